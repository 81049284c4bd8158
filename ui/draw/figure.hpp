// A picture as a value. The same one goes to the canvas, to a file and on to a sheet.
#pragma once

#include "ui/draw/sketch.hpp"

namespace toothform::ui {

/// A point of a figure that can be dragged.
struct Handle {
    Point at;
    std::function<void(Point)> moveTo;
};

struct Figure {
    Extent extent{{-1, -1}, {1, 1}};   ///< what "fit" shows
    QMarginsF margins{16, 16, 16, 32}; ///< room round it, in pixels
    std::function<void(Sketch&)> draw = [](Sketch&) {};
    std::vector<Handle> handles{};

    /// Text for the point under the cursor; empty for none.
    std::function<QString(Point)> probe{};

    void paint(QPainter& painter, const QRectF& box, const Theme& theme) const {
        Sketch sketch(painter, Viewport::fitting(extent, box, margins), theme);
        draw(sketch);
    }
};

} // namespace toothform::ui
