// The two figures that balancedShifts() makes equal.
#pragma once

#include "study/shift_map.hpp"

namespace toothform {

struct RootFigures {
    double gear = 0;
    double mate = 0;
};

/// The specific sliding at each root, or each peak stress under the same force at the gear's own highest point of
/// single tooth contact.
Result<RootFigures> rootFigures(const Design& design, Balance what, const Progress& progress = {});

} // namespace toothform
