#pragma once

#include "model/evaluation.hpp"

#include <string_view>

namespace toothform {

/// The value in force for an optional input, whether it was given or left out; absent if there is none.
Value valueInForce(const Evaluation& evaluation, std::string_view key);

} // namespace toothform
