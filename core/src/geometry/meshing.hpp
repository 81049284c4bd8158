// The pair in motion. The gear's axis is at the origin and the mate's on the y axis. The gear drives, turning
// clockwise, with the +x flanks of its teeth. A roll length is a distance along the line of action, as in Pair.
// In an internal pair the mate's axis is on +y if the gear is the ring, and on −y if the mate is, so that the pitch
// point is always on +y. Whichever way the gear must then turn to drive with those flanks, it does so as the roll
// length goes from contactStart, which is always the lesser, to contactEnd, or back.
#pragma once

#include <toothform/pair.hpp>

namespace toothform {

/// Turns are anticlockwise, from the position in which a gear has a tooth centred on +y.
struct Pose {
    double gearTurn = 0;
    Point mateCentre;
    double mateTurn = 0;
};

/// With the gear's middle tooth touching the mate at this roll length.
Pose poseAt(const Pair& pair, double rollLength);

Point pointOfAction(const Pair& pair, double rollLength);

/// The roll lengths of the pitch point, and of the point where the line touches the mate's base circle.
double pitchRollLength(const Pair& pair);
double mateFootRollLength(const Pair& pair);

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
