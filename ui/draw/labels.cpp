#include "ui/draw/labels.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"

#include <QFontMetricsF>
#include <QPainter>
#include <QtMath>

#include <algorithm>

namespace toothform::ui {

std::vector<Place> placesAround(QPointF point, QPointF direction, double gap) {
    std::vector<Place> places;
    const double first = std::atan2(direction.y(), direction.x());
    for (const double further : {0, 18, 40}) {
        for (const double turn : {0, -40, 40, -80, 80, -130, 130, 180}) {
            const double bearing = first + qDegreesToRadians(turn);
            const QPointF out(std::cos(bearing), std::sin(bearing));
            const QPointF side = out / std::max(std::abs(out.x()), std::abs(out.y()));
            places.push_back(
                {point + (gap + further) * out, side, gap + further > 14 ? std::optional(point) : std::nullopt});
        }
    }
    return places;
}

Labels::Labels(const QRectF& bounds, const QFont& font, const QColor& paper)
    : bounds_(bounds), font_(font), paper_(paper) {}

QSizeF Labels::sizeOf(const QString& marked) const {
    return {markedWidth(font_, marked) + 8, 2 * QFontMetricsF(font_).capHeight() + 1};
}

void Labels::avoid(const QPolygonF& line) {
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QLineF edge(line[i - 1], line[i]);
        const int steps = static_cast<int>(std::min(edge.length() / 8, 200.0)) + 1;
        for (int step = 0; step < steps; ++step) {
            avoided_.push_back(edge.pointAt(static_cast<double>(step) / steps));
        }
    }
}

void Labels::add(const QString& marked, const QColor& colour, const std::vector<Place>& places) {
    QRectF box({}, sizeOf(marked));
    for (const bool choosy : {true, false}) {
        for (const Place& place : places) {
            box.moveCenter(place.anchor + QPointF(place.side.x() * box.width(), place.side.y() * box.height()) / 2);
            if (bounds_.contains(box) &&
                std::ranges::none_of(taken_, [&](const QRectF& r) { return r.intersects(box); }) &&
                !(choosy && std::ranges::any_of(avoided_, [&](QPointF point) { return box.contains(point); }))) {
                taken_.push_back(box.adjusted(-1, -0.5, 1, 0.5));
                labels_.push_back({marked, colour, box, place});
                return;
            }
        }
    }
}

void Labels::paint(QPainter& painter) const {
    painter.setFont(font_);
    for (const Label& label : labels_) {
        if (label.place.leader) {
            painter.setPen(stroke(label.colour, 0.8));
            painter.drawLine(label.place.anchor, *label.place.leader);
        }
    }
    for (const Label& label : labels_) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(faded(paper_, 0.88));
        painter.drawRoundedRect(label.box, 3, 3);
        painter.setPen(label.colour);
        drawMarked(painter, label.box.adjusted(4, 0, 0, -1), label.marked);
    }
}

} // namespace toothform::ui
