// The gear tooth caliper: the chord on the reference circle, and the constant chord. `method` is one of those two.
#pragma once

#include "inspection/gauge.hpp"

namespace toothform {

/// Where the +x jaw touches the nominal tooth.
Point chordContact(const Gear& gear, Method method);

/// The jaws stay at the nominal height, so on a thinner tooth they touch another point of the flank.
std::optional<Touch> chordTouch(const Gear& gear, Method method, double allowance);
std::optional<double> chordAllowance(const Gear& gear, Method method, double reading);

std::optional<Diagnostic> chordProblem(const Gear& gear, const Cuts& cuts, Method method);

} // namespace toothform
