#include "geometry/flank.hpp"

#include "geometry/involute.hpp"
#include "geometry/plane.hpp"
#include "geometry/shape.hpp"

namespace toothform {

FlankPoint flankAt(const Gear& gear, double radius) {
    radius = std::clamp(radius, gear.rootRadius, gear.tipRadius);
    const double tiny = 1e-14 * gear.tipRadius;
    if (radius < gear.formRadius - tiny) {
        for (const Segment& segment : gear.shape->segments) {
            if (segment.region == Region::Fillet && norm(segment.curve->at(1)) >= radius) {
                // The fillet is tangent to the root circle, so a search there would turn rounding into a visible error.
                const double t = radius <= gear.rootRadius + tiny ? 0 : parameterAtRadius(*segment.curve, radius);
                return {segment.curve->at(t), segment.curve->tangent(t), Region::Fillet};
            }
        }
    }
    return {polar(radius, std::max(0.0, involuteHalfAngle(gear, radius))), involuteTangent(gear, radius),
            Region::Involute};
}

std::optional<Thickness> thicknessAt(const Gear& gear, double radius) {
    const double slack = 1e-12 * gear.tipRadius;
    if (!(radius >= gear.rootRadius - slack && radius <= gear.tipRadius + slack)) {
        return std::nullopt;
    }
    const FlankPoint flank = flankAt(gear, radius);
    const double arc = 2 * radius * bearingOf(flank.point);
    return Thickness{.radius = radius,
                     .region = flank.region,
                     .transverseArc = arc,
                     .normalArc = arc,
                     .normalChord = 2 * flank.point.x,
                     .chordHeight = gear.tipRadius - flank.point.y,
                     .profileAngle = std::atan2(cross(flank.point, flank.tangent), dot(flank.point, flank.tangent))};
}

std::optional<InvoluteThickness> involuteThicknessAt(const Gear& gear, double radius) {
    if (!(radius >= gear.baseRadius * (1 - 1e-14))) {
        return std::nullopt;
    }
    const double arc = 2 * radius * involuteHalfAngle(gear, radius);
    return InvoluteThickness{pressureAngleAt(gear, radius), arc, arc};
}

} // namespace toothform
