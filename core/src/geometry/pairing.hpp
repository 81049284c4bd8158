// What a design says about its mate, and the shifts that suit a centre distance.
#pragma once

#include "model/record.hpp"

#include <toothform/inspection.hpp>
#include <toothform/pair.hpp>

namespace toothform {

/// Whether anything is set for a mate or for the centre distance.
bool hasMate(const Design& design);

/// makePair() for the design's gear once that is made, and without that gear's own diagnostics.
Result<Pair> pairWith(const Design& design, const Gear& gear);

/// The mate's own tolerance, or else the gear's fit at the mate's size, or else the gear's allowances.
Result<Allowances> mateAllowances(const Design& design, const Gear& mate, const Allowances& ofGear);

enum class ShiftOn { Gear, Mate, Both };

/// The shifts that leave no backlash, at nominal thickness, at the design's centre distance. Both shares the change
/// equally.
Result<std::vector<Change>> shiftsForCentreDistance(const Design& design, ShiftOn which);

Record describe(const Pair& pair);

} // namespace toothform
