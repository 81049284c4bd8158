// The free-form fillet with the least peak stress that the mate's tip leaves room for.
#pragma once

#include "model/evaluation.hpp"

#include <toothform/stress.hpp>

namespace toothform {

struct OptimiserOptions {
    double tipMargin = 0.05;     ///< in modules, added to the mate's tip radius
    bool freeRoot = false;       ///< whether the root circle may move
    double leastClearance = 0.1; ///< in modules, between a freed root and the mate's tip
};

struct Trial {
    Gear gear;         ///< at its upper allowance
    RootStress stress; ///< it may lack the field
};

struct Optimum {
    Design design;  ///< with the fillet stored in it
    Trial best;     ///< on a fresh fine mesh
    Trial baseline; ///< the fully rounded trochoid, likewise
    double reductionPercent = 0;
};

/// The same design gives the same answer each time. `improved` is called on the calling thread: first with the
/// baseline, then with each better shape.
Result<Optimum> optimiseRoot(const Evaluation& evaluation, const OptimiserOptions& options,
                             const Progress& progress = {}, const std::function<void(const Trial&)>& improved = {});

} // namespace toothform
