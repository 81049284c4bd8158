// The span over k teeth, or base tangent length.
#pragma once

#include "inspection/gauge.hpp"

namespace toothform {

std::optional<Touch> spanTouch(const Gear& gear, int teeth, double allowance);
double spanAllowance(const Gear& gear, int teeth, double reading);

/// The valid k that touches nearest to d + 2xm; if none is valid, the nearest of all.
int bestSpanTeeth(const Gear& gear, const Cuts& cuts);

std::optional<Diagnostic> spanProblem(const Gear& gear, const Cuts& cuts, int teeth);

} // namespace toothform
