// What a Gear keeps behind its opaque pointer: the recipe that made it, its cutter, and the exact curves of a tooth.
// Each side is held as if it were on +x, with its own tool and its own datum, so one code serves both.
#pragma once

#include "tooth/operation.hpp"

#include <toothform/design.hpp>

namespace toothform {

/// The teeth of the wheel that stands for a rack. Its flanks depart from straight lines by some 1e-7 modules, and its
/// radii keep their last digit at 2e-9 modules: a larger wheel would lose more by rounding than it gains.
inline constexpr int rackWheelTeeth = 20'000'000;

/// A tip relief that is cut into the outline.
struct ReliefCut {
    double amount = 0;
    double startRadius = 0;

    bool operator==(const ReliefCut&) const = default;
};

/// All that decides the shape of one gear.
struct Recipe {
    double normalModule = 0;
    double normalPressureAngle = 0;
    GearInputs inputs;
    double allowance = 0;
    double tipShortening = 0; ///< on the radius; a given tip diameter is left as it is

    /// For an ellipse whose inputs give no start. It is moved to the nearest that exists; absent, the circle's is used.
    PerSide<std::optional<double>> preferredStart{};

    double helixAngle = 0;
    Hand hand = Hand::Right;
    std::optional<double> coastPressureAngle = std::nullopt;
    std::optional<double> virtualTeeth = std::nullopt; ///< takes the place of the count, for a virtual spur gear
    int pinionTeeth = 0;                               ///< of a rack's pinion
    bool broached = false;                             ///< as a splined hub is, so that no cutter trims its tips
    PerSide<ReliefCut> relief{};
    bool herringbone = false;
};

struct Segment {
    Region region;
    CurvePointer curve;
    double endRadius; ///< at t = 1
};

struct Flank {
    Gear datum;                    ///< its involute and its form circle; it has no shape of its own
    std::vector<Segment> segments; ///< from the middle of the bottom land to the middle of the tip land
};

struct Tooth {
    PerSide<Flank> flanks;
    bool symmetric = true;
    bool pointed = false;
};

struct Shape {
    Recipe recipe;
    Operation cutting;
    Tooth tooth;
};

/// Of the +x side.
inline const std::vector<Segment>& segmentsOf(const Gear& gear) {
    return gear.shape->tooth.flanks[gear.side].segments;
}

/// The dimensions of the other side, from these alone.
Gear otherDatum(Gear datum);

/// The datum of the involute that a rack's straight flank cuts, given two of its points in the tool's plane.
Gear datumOfLine(Gear datum, Point deeper, Point higher);

CurvePointer makeInvolute(const Gear& gear, double fromRadius, double toRadius);

/// Where the two involutes meet; the greater base radius if they do not.
double apexRadius(const Gear& gear);

/// A tooth of this gear with these sides, in the order of toothOutline().
std::vector<Vertex> outlineOf(const Gear& gear, double chordError, const PerSide<std::vector<Segment>>& segments);

} // namespace toothform
