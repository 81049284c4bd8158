// Places on the +x fillet, searched for on its exact curves. A sharp corner is no fillet, and has none.
#pragma once

#include <toothform/gear.hpp>

namespace toothform {

struct FilletPoint {
    Point point;
    Point tangent;     ///< unit, towards the tip
    double radius = 0; ///< of curvature
};

/// The point nearest to the root at which the tangent makes this angle with the tooth's axis.
std::optional<FilletPoint> filletPointAtSlope(const Gear& gear, double slope);

struct ParabolaContact {
    Point point;
    bool tangent = true; ///< false if it meets the fillet's upper end, because it would touch the flank above
};

/// Where the widest parabola that hangs from `vertex`, on the axis, and stays inside the fillets meets them.
std::optional<ParabolaContact> inscribedParabola(const Gear& gear, Point vertex);

/// The least radius of curvature; 0 for a sharp corner.
double leastFilletRadius(const Gear& gear);

} // namespace toothform
