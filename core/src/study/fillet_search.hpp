// The search for the fillet with the least stress: a few rounds, each on one mesh that follows the shape.
#pragma once

#include "study/fillet_space.hpp"

namespace toothform {

/// `start` clears the mate, and so does the answer. `found` is told of each shape that is the best of its round so far.
Result<Coordinates> searchFillets(const FilletSpace& space, Coordinates start, const Progress& progress,
                                  const std::function<void(const Trial&)>& found);

Diagnostic cancelledOptimisation();

} // namespace toothform
