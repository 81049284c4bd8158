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

} // namespace

std::vector<double> columnWidths(const Grid& grid, const QFont& font, double total) {
    std::vector<double> widths;
    const QFont small = scaled(font, smallPrint);
    for (const Heading& heading : grid.headings) {
        double widest = std::max(markedWidth(small, heading.label), markedWidth(small, heading.detail));
        for (std::size_t row = 0; row < std::min<std::size_t>(grid.rows.size(), 40); ++row) {
            widest = std::max(widest, widthOfCell(grid.rows[row][widths.size()], font));
        }
        widths.push_back(widest + 2 * cellPadding);
    }
    const double spare = std::max(0.0, total - std::accumulate(widths.begin(), widths.end(), 0.0));
    for (double& width : widths) {
        width += spare / static_cast<double>(widths.size());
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
        drawMarked(painter, inner, cell.text, cell.kind == Cell::Kind::Figure ? Qt::AlignRight : Qt::AlignLeft);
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
    drawMarked(painter, inner, heading.label, side);
    drawMarked(painter, inner.translated(0, line - 1), heading.detail, side);
    painter.setFont(usual);
}

int headingLines(const Grid& grid) {
    return std::ranges::all_of(grid.headings, &QString::isEmpty, &Heading::detail) ? 1 : 2;
}

} // namespace toothform::ui
