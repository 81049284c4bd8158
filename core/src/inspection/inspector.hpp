// From a design and its gear to all that the inspector needs.
#pragma once

#include <toothform/inspection.hpp>

namespace toothform {

/// `gear` is the design's, at nominal thickness. A measurement's problem is among the diagnostics only if the design
/// sets that instrument.
Result<Inspection> inspect(const Design& design, const Gear& gear);

} // namespace toothform
