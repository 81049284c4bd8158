// The point at which an elliptical fillet leaves the flank, which can be dragged.
#pragma once

#include "ui/draw/figure.hpp"

#include <toothform/evaluation.hpp>

namespace toothform::ui {

/// What gives the gear an ellipse with the nearest start that clears the mate. Empty if none does.
std::vector<Change> ellipseStartingAt(const Evaluation& evaluation, double radius);

/// Draws the handle, on the gear's +x flank once that has turned by `turn`. `moveTo` is given a radius.
void addEllipseHandle(Figure& figure, const Gear& gear, double turn, std::function<void(double)> moveTo);

} // namespace toothform::ui
