#include "geometry/flank.hpp"

#include "geometry/involute.hpp"
#include "geometry/kinds.hpp"
#include "geometry/plane.hpp"
#include "geometry/shape.hpp"

namespace toothform {

FlankPoint flankAt(const Gear& gear, double radius) {
    radius = std::clamp(radius, innerRadius(gear), outerRadius(gear));
    const double sense = senseOf(gear);
    const double tiny = 1e-14 * outerRadius(gear);
    if (sense * radius < sense * gear.formRadius - tiny) {
        for (const Segment& segment : gear.shape->segments) {
            if (segment.region == Region::Fillet && sense * norm(segment.curve->at(1)) >= sense * radius) {
                // The fillet is tangent to the root circle, so a search there would turn rounding into a visible error.
                const double t =
                    sense * radius <= sense * gear.rootRadius + tiny ? 0 : parameterAtRadius(*segment.curve, radius);
                return {segment.curve->at(t), segment.curve->tangent(t), Region::Fillet};
            }
        }
    }
    return {polar(radius, std::max(0.0, involuteHalfAngle(gear, radius))), involuteTangent(gear, radius),
            Region::Involute};
}

std::optional<Thickness> thicknessAt(const Gear& gear, double radius) {
    const double slack = 1e-12 * outerRadius(gear);
    if (!(radius >= innerRadius(gear) - slack && radius <= outerRadius(gear) + slack)) {
        return std::nullopt;
    }
    const FlankPoint flank = flankAt(gear, radius);
    const double arc = 2 * radius * bearingOf(flank.point);
    const double sense = senseOf(gear);
    const double cosine = std::cos(helixAngleAt(gear, radius));
    Point end = flank.point;
    if (isHelical(gear)) {
        // The normal section cuts the cylinder in an ellipse, whose radius of curvature at the tooth is rk/cos²βk.
        const double curved = radius / square(cosine);
        end = polar(curved, arc * cosine / (2 * curved)) - Point{0, curved - radius};
    }
    return Thickness{.radius = radius,
                     .region = flank.region,
                     .transverseArc = arc,
                     .normalArc = arc * cosine,
                     .normalChord = 2 * end.x,
                     .chordHeight = sense * (gear.tipRadius - end.y),
                     .profileAngle =
                         std::atan2(cross(flank.point, flank.tangent), sense * dot(flank.point, flank.tangent))};
}

std::optional<InvoluteThickness> involuteThicknessAt(const Gear& gear, double radius) {
    if (!(radius >= gear.baseRadius * (1 - 1e-14))) {
        return std::nullopt;
    }
    const double arc = 2 * radius * involuteHalfAngle(gear, radius);
    return InvoluteThickness{pressureAngleAt(gear, radius), arc, arc * std::cos(helixAngleAt(gear, radius))};
}

} // namespace toothform
