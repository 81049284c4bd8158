// The bore of a gear, with its keyway on +y, under a tooth, and its flat on −y.
#pragma once

#include <toothform/gear.hpp>

namespace toothform {

struct Keyway {
    double width = 0;
    double depth = 0; ///< from the bore's circle
};

/// DIN 6885-1 has bores of 6 to 500 mm, and ANSI B17.1 of 5/16 to 11 inches. A bore on a limit has the smaller key.
std::optional<Keyway> standardKeyway(KeywayStandard standard, double bore);

/// Each is absent on a gear that has no bore.
std::optional<Keyway> keywayOf(const Gear& gear);
std::optional<double> boreFlatOf(const Gear& gear);

inline bool hasShapedBore(const Gear& gear) {
    return keywayOf(gear) || boreFlatOf(gear);
}

/// From the axis to the bore's farthest point, which may be a keyway's corner.
double boreReach(const Gear& gear);

/// It ends where the next one starts.
struct BoreEdge {
    Point start;
    double sweep = 0; ///< the angle of an arc about the axis; 0 for a line
};

/// Anticlockwise, and empty without a bore. A round bore is two halves.
std::vector<BoreEdge> boreEdges(const Gear& gear);

/// The same as a polygon.
std::vector<Point> boreOutline(const Gear& gear, double chordError);

/// The error, if the keyway or the flat cannot be made.
std::optional<Diagnostic> checkHub(const Gear& gear);

/// For an analysis that takes the bore as round: the note that says so, if it is not.
Diagnostics aboutRoundBore(const Gear& gear);

} // namespace toothform
