#include "ui/draw/grid_drawing.hpp"

#include "ui/draw/marked_text.hpp"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <numeric>

namespace toothform::ui {
namespace {

constexpr double cellPadding = 6;

double widthOfCell(const Cell& cell, const QFont& usual) {
    const QFont font = cell.tone == Tone::Normal || cell.tone == Tone::Muted ? usual : bold(usual);
    // Long typed text is cut short rather than allowed to push the figures off the page.
    return cell.kind == Cell::Kind::Typed ? QFontMetricsF(font).horizontalAdvance(cell.text.left(24)) + 1
                                          : markedWidth(font, cell.text);
}

double widthOfHeading(const Heading& heading, const QFont& font) {
    return std::max(markedWidth(font, heading.label), markedWidth(font, heading.detail));
}

/// With the last words of its label moved down before the detail, as far as that makes it narrower.
Heading narrowed(Heading heading, const QFont& font) {
    while (!heading.detail.isEmpty() && heading.label.contains(' ')) {
        const Heading next{heading.label.section(' ', 0, -2), heading.label.section(' ', -1) + ' ' + heading.detail,
                           heading.figures};
        if (widthOfHeading(next, font) >= widthOfHeading(heading, font)) {
            break;
        }
        heading = next;
    }
    return heading;
}

void drawCondensed(QPainter& painter, const QRectF& box, const QString& marked, Qt::Alignment side) {
    const double width = markedWidth(painter.font(), marked);
    if (width <= box.width() + 2) {
        drawMarked(painter, box, marked, side);
        return;
    }
    painter.save();
    painter.translate(box.topLeft());
    painter.scale(std::max(box.width() / width, 0.6), 1);
    drawMarked(painter, QRectF(0, 0, width, box.height()), marked, side);
    painter.restore();
}

double sumOf(const std::vector<double>& widths) {
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

} // namespace

std::vector<double> columnWidths(const Grid& grid, const QFont& font, double total, double condensing) {
    const QFont small = scaled(font, smallPrint);
    std::vector<double> figures(grid.headings.size());
    std::vector<double> words = figures;
    std::vector<double> widths;
    for (std::size_t column = 0; column < grid.headings.size(); ++column) {
        for (std::size_t row = 0; row < std::min<std::size_t>(grid.rows.size(), 40); ++row) {
            const Cell& cell = grid.rows[row][column];
            double& widest = (cell.kind == Cell::Kind::Label ? words : figures)[column];
            widest = std::max(widest, widthOfCell(cell, font));
        }
        widths.push_back(std::max({figures[column], words[column], widthOfHeading(grid.headings[column], small)}) +
                         2 * cellPadding);
    }
    const double spare = std::max(0.0, total - sumOf(widths));
    for (double& width : widths) {
        width += spare / static_cast<double>(widths.size());
    }
    // Short of room, the headings wrap first, and then the words are condensed. Figures stay as they are.
    for (const double share : {1.0, condensing}) {
        const double excess = sumOf(widths) - total;
        if (excess < 0.01) {
            break;
        }
        std::vector<double> slack;
        for (std::size_t column = 0; column < widths.size(); ++column) {
            const double text = std::max(words[column], widthOfHeading(narrowed(grid.headings[column], small), small));
            slack.push_back(widths[column] - std::max(figures[column], share * text) - 2 * cellPadding);
        }
        const double taken = excess / std::max(excess, sumOf(slack));
        for (std::size_t column = 0; column < widths.size(); ++column) {
            widths[column] -= taken * slack[column];
        }
    }
    return widths;
}

void drawCell(QPainter& painter, const QRectF& box, const Cell& cell, const Theme& theme) {
    const QFont usual = painter.font();
    if (cell.tone != Tone::Normal && cell.tone != Tone::Muted) {
        painter.setFont(bold(usual));
    }
    painter.setPen(theme.colour(cell.tone));
    const QRectF inner = box.adjusted(cellPadding, 0, -cellPadding, 0);
    if (cell.kind == Cell::Kind::Typed) {
        const QFontMetricsF metrics(painter.font());
        painter.drawText(QPointF(inner.left(), inner.center().y() + metrics.capHeight() / 2),
                         metrics.elidedText(cell.text.simplified(), Qt::ElideRight, inner.width()));
    } else {
        drawCondensed(painter, inner, cell.text, cell.kind == Cell::Kind::Figure ? Qt::AlignRight : Qt::AlignLeft);
    }
    painter.setFont(usual);
}

void drawHeading(QPainter& painter, const QRectF& box, const Heading& heading, const Theme& theme) {
    const QFont usual = painter.font();
    const Qt::Alignment side = heading.figures ? Qt::AlignRight : Qt::AlignLeft;
    const double line = 1.75 * QFontMetricsF(usual).capHeight();
    QRectF inner(box.left() + cellPadding, box.top() + 1, box.width() - 2 * cellPadding, line);
    painter.setFont(scaled(usual, smallPrint));
    painter.setPen(theme.muted);
    const bool fits = widthOfHeading(heading, painter.font()) <= inner.width() + 2;
    const Heading shown = fits ? heading : narrowed(heading, painter.font());
    drawCondensed(painter, inner, shown.label, side);
    drawCondensed(painter, inner.translated(0, line - 1), shown.detail, side);
    painter.setFont(usual);
}

int headingLines(const Grid& grid) {
    return std::ranges::all_of(grid.headings, &QString::isEmpty, &Heading::detail) ? 1 : 2;
}

} // namespace toothform::ui
