#include "geometry/meshing.hpp"

#include "geometry/involute.hpp"
#include "geometry/plane.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

constexpr double mostSliding = 1000;

/// The turn that brings the +x flank of the middle tooth on to the line of action at this roll length.
double turnAt(const Gear& gear, double workingPressureAngle, double rollLength) {
    return involuteHalfAngle(gear, gear.baseRadius) + workingPressureAngle - rollLength / gear.baseRadius;
}

/// ζ = 1 − v2/v1, from the speeds at which the contact moves along each flank.
double slidingOf(double own, double other) {
    return own > 0 ? std::clamp(1 - other / own, -mostSliding, mostSliding) : -mostSliding;
}

} // namespace

Pose poseAt(const Pair& pair, double rollLength) {
    // Turned by half a circle about the pitch point, the mate stands to the line of action as the gear does.
    return {.gearTurn = turnAt(pair.gear, pair.workingPressureAngle, rollLength),
            .mateCentre = {0, pair.centreDistance},
            .mateTurn = pi + turnAt(pair.mate, pair.workingPressureAngle, mateFootRollLength(pair) - rollLength)};
}

Point pointOfAction(const Pair& pair, double rollLength) {
    return Turn(pair.workingPressureAngle)({rollLength, pair.gear.baseRadius});
}

double pitchRollLength(const Pair& pair) {
    return pair.workingRadius * std::sin(pair.workingPressureAngle);
}

double mateFootRollLength(const Pair& pair) {
    return pair.centreDistance * std::sin(pair.workingPressureAngle);
}

std::vector<ContactZone> contactZones(const Pair& pair) {
    // Each base pitch from the start opens with one pair more than the whole part of the contact ratio.
    const int whole = static_cast<int>(pair.contactRatio);
    const double extra = (pair.contactRatio - whole) * pair.basePitch;
    std::vector<ContactZone> zones;
    const auto add = [&](double from, double to, int pairs) {
        if (to - from <= 1e-12 * pair.basePitch) {
            return;
        }
        if (!zones.empty() && zones.back().pairs == pairs) {
            zones.back().to = to;
        } else {
            zones.push_back({zones.empty() ? from : zones.back().to, to, pairs});
        }
    };
    for (int i = 0; i <= whole; ++i) {
        const double from = pair.contactStart + i * pair.basePitch;
        add(from, i == whole ? pair.contactEnd : from + extra, whole + 1);
        if (i < whole) {
            add(from + extra, from + pair.basePitch, whole);
        }
    }
    return zones;
}

Sliding specificSliding(const Pair& pair, double rollLength) {
    const double onGear = rollLength / pair.gear.teeth;
    const double onMate = (mateFootRollLength(pair) - rollLength) / pair.mate.teeth;
    return {slidingOf(onGear, onMate), slidingOf(onMate, onGear)};
}

} // namespace toothform
