// The flank tolerances of ISO 1328-1:2013.
#pragma once

#include <toothform/inspection.hpp>

namespace toothform {

/// Always has a value. A note says if the gear lies outside the standard's range.
Result<FlankTolerances> flankTolerancesOf(const Gear& gear, const Accuracy& accuracy);

} // namespace toothform
