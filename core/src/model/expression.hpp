// Numbers as people type them: 1,5   0.432in   -20um   25.4/12   1 1/2in   (1/2)in + 0.1mm   sqrt(2)*pi
#pragma once

#include <toothform/diagnostic.hpp>

#include <string_view>

namespace toothform {

/// The value in the core's units. A term without a unit is in the unit that `units` shows for the quantity.
/// A unit belongs to its whole product, so 1/2in is half an inch.
Result<double> parseNumber(std::string_view text, Quantity quantity, Units units = Units::Metric);

} // namespace toothform
