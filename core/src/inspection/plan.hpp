// The allowances and the instruments' settings, which depend on each other.
#pragma once

#include "inspection/gauge.hpp"

namespace toothform {

struct Plan {
    Allowances allowances;
    Gauge gauge;
    Cuts cuts;
};

Result<Plan> planInspection(const Gear& gear, const Tolerance& tolerance, const Instruments& instruments,
                            bool inchWires);

} // namespace toothform
