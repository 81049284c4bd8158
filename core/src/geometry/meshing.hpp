// The pair in motion. The gear's axis is at the origin and the mate's on the y axis. The gear drives, turning
// clockwise, with the +x flanks of its teeth. A roll length is a distance along the line of action, as in Pair.
// In an internal pair the mate's axis is on +y if the gear is the ring, and on −y if the mate is, so that the pitch
// point is always on +y. A ring's +x flank winds the other way: when the gear is one, the line of action is mirrored in
// the y axis, and the contact runs from contactEnd back to contactStart, which is always the lesser.
#pragma once

#include <toothform/pair.hpp>

namespace toothform {

inline bool isInternal(const Pair& pair) {
    return pair.gear.internal || pair.mate.internal;
}

/// εγ = εα + εβ; 0 if the flanks never meet.
double totalContactRatio(const Pair& pair);

/// The ends of the path of contact: that nearest the gear's root and the mate's tip, and the other.
double rootEndOfContact(const Pair& pair);
double tipEndOfContact(const Pair& pair);

/// Turns are anticlockwise, from the position in which a gear has a tooth centred on +y.
struct Pose {
    double gearTurn = 0;
    Point mateCentre;
    double mateTurn = 0;
};

/// With the gear's middle tooth touching the mate at this roll length.
Pose poseAt(const Pair& pair, double rollLength);

Point pointOfAction(const Pair& pair, double rollLength);

/// The roll lengths of the pitch point, and of the point where the line touches the mate's base circle, which
/// is negative if the mate is a ring.
double pitchRollLength(const Pair& pair);
double mateFootRollLength(const Pair& pair);

/// The same point of the line of action, measured from the mate's base circle.
double mateRollLength(const Pair& pair, double rollLength);

/// The turn that brings the +x flank of a gear's middle tooth on to its line of action at this roll length.
double turnAt(const Gear& gear, double workingPressureAngle, double rollLength);

/// A stretch of the path of contact along which the same number of tooth pairs touch.
struct ContactZone {
    double from = 0;
    double to = 0;
    int pairs = 0;
};

/// From the start of contact to its end.
std::vector<ContactZone> contactZones(const Pair& pair);

/// ζ: how fast the flanks slide, over how fast the contact moves along each of them.
struct Sliding {
    double gear = 0;
    double mate = 0;
};

/// Finite everywhere: on a base circle, where the true value has no bound, it is held to ±1000.
Sliding specificSliding(const Pair& pair, double rollLength);

} // namespace toothform
