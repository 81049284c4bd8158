// What a Gear keeps behind its opaque pointer: the recipe that made it, and the exact curves of half a tooth.
#pragma once

#include "geometry/curve.hpp"

#include <toothform/design.hpp>

namespace toothform {

/// All that decides the shape of one gear.
struct Recipe {
    double normalModule = 0;
    double normalPressureAngle = 0;
    GearInputs inputs;
    double allowance = 0;
    double tipShortening = 0; ///< on the radius; a given tip diameter is left as it is

    /// For an ellipse whose inputs give no start. It is moved to the nearest that exists; absent, the circle's is used.
    std::optional<double> preferredStart = std::nullopt;

    double helixAngle = 0;
    Hand hand = Hand::Right;
    std::optional<double> virtualTeeth = std::nullopt; ///< takes the place of the count, for a virtual spur gear
};

struct Segment {
    Region region;
    CurvePointer curve;
};

struct Shape {
    Recipe recipe;
    std::vector<Segment> segments; ///< from the middle of the space to the middle of the tip
    bool pointed = false;
};

/// The curves that join the root circle to the involute. Each kind of fillet is one function that returns this.
struct Fillet {
    std::vector<CurvePointer> curves; ///< from the root up; the radius only rises along them
    double formRadius = 0;            ///< where the involute takes over
    double startRadius = 0;           ///< where the rounding ends: lower, if the flank continues radially
    std::optional<SemiAxes> axes = std::nullopt;
};

} // namespace toothform
