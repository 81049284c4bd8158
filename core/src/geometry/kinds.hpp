// What lets one formula serve external and internal, spur and helical gears.
// A ring, too, has a tooth centred on +y, with its +x flank at a positive bearing. Its Shape runs from the middle of
// the space on the root circle to the middle of the tip, so the radius falls along it.
#pragma once

#include "model/units.hpp"

#include <toothform/gear.hpp>

#include <algorithm>
#include <cmath>

namespace toothform {

/// The sign of a step from the root towards the tip: 1 on an external gear and −1 on a ring.
inline double senseOf(const Gear& gear) {
    return gear.internal ? -1 : 1;
}

inline bool isHelical(const Gear& gear) {
    return gear.helixAngle != 0;
}

inline double innerRadius(const Gear& gear) {
    return std::min(gear.rootRadius, gear.tipRadius);
}

inline double outerRadius(const Gear& gear) {
    return std::max(gear.rootRadius, gear.tipRadius);
}

/// π/z, also on a virtual gear whose tooth count is not whole.
inline double halfPitchAngle(const Gear& gear) {
    const bool whole = gear.referenceRadius == gear.transverseModule * gear.teeth / 2;
    return whole ? pi / gear.teeth : pi * gear.transverseModule / (2 * gear.referenceRadius);
}

/// βk, on the cylinder of this radius.
inline double helixAngleAt(const Gear& gear, double radius) {
    return std::atan(std::tan(gear.helixAngle) * radius / gear.referenceRadius);
}

/// The names of the hands, in their order.
const std::vector<std::string>& handWords();

/// The spur gear, or spur ring, of zn = z/(cos²βb cos β) teeth that stands for the normal section, with the same
/// addendum, allowance, rim and kind of fillet. Its `teeth` is rounded, but its geometry is not. A spur gear is its
/// own.
Result<Gear> virtualSpurGear(const Gear& gear);

} // namespace toothform
