// The fillet that a recipe asks for.
#pragma once

#include "geometry/shape.hpp"

#include <toothform/diagnostic.hpp>

namespace toothform {

/// `gear` has its dimensions, but no form radius and no curves yet.
Result<Fillet> filletFor(const Gear& gear, const Recipe& recipe);

/// The names of the kinds, in their order.
const std::vector<std::string>& filletWords();
const std::string& nameOf(FilletKind kind);

/// The step to which a suggested start radius is rounded.
double startStep(const Gear& gear);

} // namespace toothform
