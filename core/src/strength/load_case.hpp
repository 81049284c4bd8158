// What the finite elements and the standards both start from.
#pragma once

#include "model/evaluation.hpp"

namespace toothform {

struct LoadCase {
    Gear gear;         ///< at its upper allowance
    double radius = 0; ///< of the load, on the involute
    Point point;       ///< on the middle tooth's +x flank
    Point direction;   ///< unit, into the tooth
    double force = 0;
    double bore = 0; ///< the design's, or one that leaves a solid rim
    Elasticity elasticity;

    /// Of the pair; absent if the gear meshes with nothing.
    struct Contact {
        double ratio = 0;
        double hpstcRadius = 0;
        double workingPressureAngle = 0;
    };
    std::optional<Contact> contact;
};

/// Along the flank's normal, in N: as given, or from the torque, or 100.
double forceOf(const Load& load, const Gear& gear);

/// Its notes say where a copy of the gear stands in for the mate, and which bore was chosen.
Result<LoadCase> loadCaseOf(const Evaluation& evaluation);

} // namespace toothform
