// The pair at one moment of its turning, and the sliding along its path of contact.
#pragma once

#include "ui/draw/figure.hpp"
#include "ui/draw/plot.hpp"

#include <toothform/pair.hpp>

namespace toothform::ui {

/// `rollLength` is where the gear's middle tooth touches, as in poseAt().
Figure pairFigure(const Pair& pair, double rollLength, bool whole, Units units);

Plot slidingPlot(const Pair& pair, double rollLength, Units units, const Theme& theme);

/// The roll lengths at which teeth touch at that moment.
std::vector<double> contactsAt(const Pair& pair, double rollLength);

} // namespace toothform::ui
