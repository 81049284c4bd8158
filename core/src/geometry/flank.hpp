// Points of the real flank, found by radius.
#pragma once

#include <toothform/gear.hpp>

namespace toothform {

struct FlankPoint {
    Point point;   ///< on the +x side of the tooth
    Point tangent; ///< unit, towards the tip
    Region region = Region::Involute;
};

/// The radius is held to the tooth, between root and tip.
FlankPoint flankAt(const Gear& gear, double radius);

} // namespace toothform
