#include "ui/draw/formula.hpp"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>

namespace toothform::ui {
namespace {

/// Puts `part` at `offset` from the box's origin; up is negative.
void place(FormulaBox& box, const FormulaBox& part, QPointF offset) {
    box.width = std::max(box.width, offset.x() + part.width);
    box.ascent = std::max(box.ascent, part.ascent - offset.y());
    box.descent = std::max(box.descent, part.descent + offset.y());
    box.draw = [before = box.draw, after = part.draw, offset](QPainter& painter, QPointF at) {
        before(painter, at);
        after(painter, at + offset);
    };
}

FormulaBox glyphs(const QString& text, double size, bool italic) {
    QFont font({"Liberation Serif", "Times New Roman", "Times"});
    font.setPixelSize(qRound(size));
    font.setItalic(italic);
    font.setHintingPreference(QFont::PreferNoHinting);
    return {QFontMetricsF(font).horizontalAdvance(text) + (italic ? 0.03 * size : 0), 0.72 * size, 0.22 * size,
            [=](QPainter& painter, QPointF at) {
                painter.setFont(font);
                painter.drawText(at, text);
            }};
}

FormulaBox fraction(const FormulaBox& top, const FormulaBox& bottom, double size) {
    const double axis = -0.27 * size;
    const double width = std::max(top.width, bottom.width) + 0.4 * size;
    FormulaBox box{width, 0, 0, [=](QPainter& painter, QPointF at) {
                       painter.fillRect(QRectF(at.x() + 0.1 * size, at.y() + axis - 0.5, width - 0.2 * size, 1),
                                        painter.pen().color());
                   }};
    place(box, top, {(width - top.width) / 2, axis - 0.14 * size - top.descent});
    place(box, bottom, {(width - bottom.width) / 2, axis + 0.16 * size + bottom.ascent});
    return box;
}

FormulaBox bracket(const FormulaBox& inner, double size, bool opening) {
    if (inner.ascent + inner.descent < 1.5 * size) {
        return glyphs(opening ? "(" : ")", size, false);
    }
    const double width = 0.5 * size;
    return {width, inner.ascent, inner.descent,
            [=, top = -inner.ascent, bottom = inner.descent](QPainter& painter, QPointF at) {
                const auto x = [&](double part) { return (opening ? part : 1 - part) * width; };
                QPainterPath path({x(0.9), top});
                path.quadTo(x(-0.6), (top + bottom) / 2, x(0.9), bottom);
                path.quadTo(x(-0.2), (top + bottom) / 2, x(0.9), top);
                painter.fillPath(path.translated(at), painter.pen().color());
            }};
}

class Typesetter {
public:
    explicit Typesetter(QString text) : text_(std::move(text)) {}

    /// Up to and including the closing mark.
    FormulaBox row(double size, QChar closing) {
        FormulaBox box;
        while (at_ < text_.size()) {
            const QChar c = text_[at_++];
            if (c == closing) {
                break;
            }
            const double rise = c == '_' ? 0.22 * size : c == '^' ? -0.38 * size : 0;
            place(box, rise == 0 ? atom(c, size) : group(0.72 * size), {box.width, rise});
        }
        return box;
    }

private:
    FormulaBox group(double size) {
        ++at_;
        return row(size, '}');
    }

    FormulaBox atom(QChar first, double size) {
        if (first == '\\') {
            at_ += 4;
            const FormulaBox top = group(size);
            return fraction(top, group(size), size);
        }
        if (first == '(') {
            const FormulaBox inner = row(size, ')');
            FormulaBox box = bracket(inner, size, true);
            place(box, inner, {box.width, 0});
            place(box, bracket(inner, size, false), {box.width, 0});
            return box;
        }
        QString run(first);
        const auto continues = [&](QChar c) {
            return first.isLetter() ? c.isLetter() : first.isDigit() && (c.isDigit() || c == '.');
        };
        while (at_ < text_.size() && continues(text_[at_])) {
            run += text_[at_++];
        }
        return glyphs(run, size, run.size() == 1 && first.isLetter());
    }

    QString text_;
    qsizetype at_ = 0;
};

} // namespace

FormulaBox typeset(const QString& formula, int pixelSize) {
    return Typesetter(formula).row(pixelSize, QChar());
}

} // namespace toothform::ui
