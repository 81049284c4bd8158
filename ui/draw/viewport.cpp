#include "ui/draw/viewport.hpp"

namespace toothform::ui {

Extent Extent::of(const std::vector<Point>& points) {
    Extent extent{points.front(), points.front()};
    for (const Point p : points) {
        extent.low = {std::min(extent.low.x, p.x), std::min(extent.low.y, p.y)};
        extent.high = {std::max(extent.high.x, p.x), std::max(extent.high.y, p.y)};
    }
    return extent;
}

Extent Extent::ofAll(const std::vector<std::vector<Point>>& paths) {
    std::vector<Point> corners;
    for (const auto& path : paths) {
        const Extent one = of(path);
        corners.insert(corners.end(), {one.low, one.high});
    }
    return of(corners);
}

Extent Extent::around(Point centre, double radius) {
    return {centre - Point{radius, radius}, centre + Point{radius, radius}};
}

Viewport Viewport::fitting(const Extent& extent, const QRectF& box, const QMarginsF& margins) {
    const QRectF inner = box.marginsRemoved(margins);
    const double scale =
        std::min(std::max(inner.width(), 10.0) / extent.size().x, std::max(inner.height(), 10.0) / extent.size().y);
    const QPointF off = (box.center() - inner.center()) / scale;
    return {box, extent.centre() + Point{off.x(), -off.y()}, scale};
}

QPointF Viewport::toPage(Point point) const {
    return box.center() + scale * QPointF(point.x - centre.x, centre.y - point.y);
}

Point Viewport::toWorld(QPointF point) const {
    const QPointF off = (point - box.center()) / scale;
    return centre + Point{off.x(), -off.y()};
}

} // namespace toothform::ui
