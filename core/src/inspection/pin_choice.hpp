// Which pins work on the real teeth, and the best of them.
#pragma once

#include "inspection/gauge.hpp"

namespace toothform {

/// The valid DIN 3977 size nearest to the ideal pin; with `inchWires`, a valid inch wire before those. Failing that a
/// special size, and if no pin is valid, the usual size for the module.
double bestPin(const Gear& gear, const Cuts& cuts, bool inchWires);

bool pinWorks(const Cuts& cuts, double pinDiameter);

std::optional<Diagnostic> pinProblem(const Gear& gear, const Cuts& cuts, double pinDiameter, bool inchWires);

} // namespace toothform
