#include "ui/draw/legend.hpp"

#include "ui/draw/marked_text.hpp"

#include <QFontMetricsF>
#include <QPainter>

namespace toothform::ui {
namespace {

constexpr double sampleWidth = 20;

std::vector<QRectF> legendBoxes(const Legend& legend, const QFont& font, double width) {
    std::vector<QRectF> boxes;
    const double height = 2 * QFontMetricsF(font).capHeight() + 1;
    QPointF corner;
    for (const LegendItem& item : legend) {
        const double needed = sampleWidth + 5 + markedWidth(font, item.marked);
        if (corner.x() > 0 && corner.x() + needed > width) {
            corner = {0, corner.y() + height};
        }
        boxes.emplace_back(corner, QSizeF(needed, height));
        corner.rx() += needed + 14;
    }
    return boxes;
}

} // namespace

QSizeF legendSize(const Legend& legend, const QFont& font, double width) {
    QRectF all;
    for (const QRectF& box : legendBoxes(legend, font, width)) {
        all |= box;
    }
    return all.size();
}

void drawLegend(QPainter& painter, const Legend& legend, const QRectF& box, const QColor& ink) {
    const std::vector<QRectF> boxes = legendBoxes(legend, painter.font(), box.width());
    for (std::size_t i = 0; i < legend.size(); ++i) {
        const LegendItem& item = legend[i];
        const QRectF place = boxes[i].translated(box.topLeft());
        const QPointF left(place.left(), place.center().y());
        painter.setPen(item.sample == LegendItem::Sample::Line ? item.pen : QPen(Qt::NoPen));
        painter.setBrush(item.pen.color());
        if (item.sample == LegendItem::Sample::Line) {
            painter.drawLine(left, left + QPointF(sampleWidth, 0));
        } else if (item.sample == LegendItem::Sample::Fill) {
            painter.drawRect(QRectF(left.x(), left.y() - 4, sampleWidth, 8));
        } else {
            painter.drawEllipse(left + QPointF(sampleWidth - 6, 0), 4, 4);
        }
        painter.setPen(ink);
        drawMarked(painter, place.adjusted(sampleWidth + 5, 0, 0, 0), item.marked);
    }
    painter.setBrush(Qt::NoBrush);
}

} // namespace toothform::ui
