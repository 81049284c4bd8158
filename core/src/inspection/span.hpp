// The span over k teeth, or base tangent length, of an external gear. It lies along the normal to both flanks.
#pragma once

#include "inspection/gauge.hpp"

namespace toothform {

std::optional<Touch> spanTouch(const Gear& gear, int teeth, double allowance);
double spanAllowance(const Gear& gear, int teeth, double reading);

/// The face width that a helical gear needs for this span: Wk sin βb between the contacts, and room for the anvils.
double faceWidthForSpan(const Gear& gear, double span);

/// The valid k that touches nearest to d + 2xm; if none is valid, the nearest of all.
int bestSpanTeeth(const Gear& gear, const Cuts& cuts);

std::optional<Diagnostic> spanProblem(const Gear& gear, const Cuts& cuts, int teeth);

} // namespace toothform
