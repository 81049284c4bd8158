// What a design says about its mate, and the shifts that suit a centre distance.
#pragma once

#include "model/record.hpp"

#include <toothform/pair.hpp>

namespace toothform {

/// Whether anything is set for a mate or for the centre distance.
bool hasMate(const Design& design);

enum class ShiftOn { Gear, Mate, Both };

/// The shifts that leave no backlash, at nominal thickness, at the design's centre distance. Both shares the change
/// equally.
Result<std::vector<Change>> shiftsForCentreDistance(const Design& design, ShiftOn which);

Record describe(const Pair& pair);

} // namespace toothform
