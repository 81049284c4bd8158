// Drawing in the gear's millimetres, with line widths, arrows and text that keep their size at any zoom.
#pragma once

#include "ui/draw/labels.hpp"
#include "ui/draw/legend.hpp"
#include "ui/draw/theme.hpp"
#include "ui/draw/viewport.hpp"

#include <functional>

namespace toothform::ui {

class Sketch {
public:
    Sketch(QPainter& painter, const Viewport& viewport, const Theme& theme);
    Sketch(const Sketch&) = delete;
    Sketch& operator=(const Sketch&) = delete;

    /// Paints the labels, so that they lie on top.
    ~Sketch();

    const Theme& theme() const { return theme_; }
    const Viewport& viewport() const { return viewport_; }
    QPainter& painter() { return painter_; }
    Labels& labels() { return labels_; }

    /// The length in mm of so many pixels.
    double pixels(double count) const { return count / viewport_.scale; }
    bool sees(Point centre, double radius) const;

    void line(const std::vector<Point>& points, const QPen& pen);
    void fill(const std::vector<Point>& points, const QBrush& brush);
    void shape(std::vector<Point> points, const QBrush& brush, const QPen& pen);
    void dot(Point point, const QColor& colour, double radius = 3.5);

    /// Points of the arc between two bearings: fine where it is in view, and coarse elsewhere.
    std::vector<Point> arcPoints(Point centre, double radius, double from, double to) const;
    void circle(Point centre, double radius, const QPen& pen, const QBrush& brush = Qt::NoBrush);

    void arrowhead(Point tip, Point direction, const QColor& colour);
    void arrow(Point from, Point to, const QPen& pen);

    /// A line with a head at each end, and its text beside it. The heads go outside when it is short.
    void dimension(const std::vector<Point>& path, const QString& marked, const QColor& colour);

    /// Near a point, preferably towards `direction`.
    void label(Point point, Point direction, const QString& marked, const QColor& colour, double gap = 6);

    /// On a circle, as near as there is room to the left (−1) or right (1) edge of the picture.
    void labelCircle(Point centre, double radius, int edge, const QString& marked, const QColor& colour);

    /// In the bottom left corner.
    void legend(const Legend& items);
    QRectF legendBox(const Legend& items) const;

    /// Paints on top of the labels.
    void overlay(std::function<void()> paint) { overlays_.push_back(std::move(paint)); }

    /// A bar of a round length in the bottom right corner.
    void scaleBar(Units units);

private:
    QPainter& painter_;
    Viewport viewport_;
    const Theme& theme_;
    Labels labels_;
    std::vector<std::function<void()>> overlays_;
};

} // namespace toothform::ui
