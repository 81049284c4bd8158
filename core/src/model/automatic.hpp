#pragma once

#include "model/evaluation.hpp"

#include <string_view>

namespace toothform {

/// The value in force for an optional input, whether it was given or left out; absent if there is none.
Value valueInForce(const Evaluation& evaluation, std::string_view key);

/// The input's own number in `design`, or else the one in force.
std::optional<double> numberInForce(const Design& design, const Evaluation& evaluation, std::string_view key);

} // namespace toothform
