// The optimised fillet that a design holds: its numbers, their limits, and whether it still suits the pair.
#pragma once

#include "model/evaluation.hpp"

namespace toothform {

struct StoredNumber {
    std::string_view key; ///< in the design file
    double* value;
    const char* unit; ///< empty for none
    Interval limits;
};

/// All but the bends. They point into `fillet`.
std::vector<StoredNumber> numbersOf(OptimizedFillet& fillet);

std::optional<Diagnostic> checkStoredFillet(OptimizedFillet fillet);

/// The evaluation must have a pair.
FilletBasis basisOf(const Evaluation& evaluation);

/// A warning if the optimised fillet is in use, and was made for another gear, mate or centre distance.
std::optional<Diagnostic> checkUpToDate(const Evaluation& evaluation);

} // namespace toothform
