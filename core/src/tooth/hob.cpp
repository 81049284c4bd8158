// The hob that cuts a gear, as a toolmaker needs it.
#include "tooth/cutter_profile.hpp"

#include "base/solve.hpp"
#include "tooth/shape.hpp"

#include <toothform/inputs.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

#include <ranges>

namespace toothform {
namespace {

constexpr int hobProbes = 200;

/// In modules: how far a hob may miss the outline and still be said to cut it.
constexpr double hobTolerance = 1e-5;

/// The square of the distance along an outline's normal, from its nearest approach to the axis to the pitch circle.
double reachSquared(const Place& place, double pitchRadius) {
    return square(pitchRadius) - square(dot(place.point, place.tangent));
}

/// envelope() backwards, for a rack.
CurvePointer conjugateOf(const CurvePointer& outline, double pitchRadius) {
    return makeCurve([=](double t) {
        const Place place = outline->placeAt(t);
        const Point normal{place.tangent.y, -place.tangent.x};
        const double reach = std::sqrt(std::max(0.0, reachSquared(place, pitchRadius))) - dot(place.point, normal);
        const double bearing = bearingOf(place.point + reach * normal);
        const Turn turn(bearing);
        const Point point = turn(place.point);
        const Point tangent = turn(place.tangent);
        return Place{{bearing * pitchRadius + point.x, pitchRadius - point.y}, {tangent.x, -tangent.y}};
    });
}

Diagnostic notHobbable(const Gear& gear, double radius, const Message& why) {
    return onFlank(gear, error("not-hobbable", "fillet",
                               say("No hob can cut this {} fillet: it fails at a diameter of {}.", nameOf(gear.fillet),
                                   length(2 * radius)) +
                                   why + say("Make it by wire cutting, form milling or moulding, or optimise a hob."),
                               change(say("Use the trochoid"), "fillet", nameOf(FilletKind::Trochoid))));
}

/// Where a hob's side that is conjugate to this piece of a fillet does not exist, or does not rise steadily.
std::optional<Diagnostic> checkConjugate(const Gear& gear, const Curve& outline, const Curve& tool) {
    const double slack = hobTolerance * gear.normalModule;
    Point furthest = tool.at(0);
    for (int i = 0; i <= hobProbes; ++i) {
        const double t = static_cast<double>(i) / hobProbes;
        const Place place = outline.placeAt(t);
        if (reachSquared(place, gear.referenceRadius) < 0) {
            return notHobbable(
                gear, norm(place.point),
                say("Its normal there misses the reference circle, so no position of a hob touches it."));
        }
        const Point point = tool.at(t);
        if (point.x > furthest.x + slack || point.y > furthest.y + slack) {
            return notHobbable(gear, norm(place.point), say("The hob's profile would have to fold back on itself."));
        }
        furthest = {std::min(furthest.x, point.x), std::min(furthest.y, point.y)};
    }
    return std::nullopt;
}

/// Where the hob's tip, which touches each point of the fillet once, cuts into the tooth at another moment.
std::optional<Diagnostic> checkRecut(const Gear& gear, const std::vector<CurvePointer>& tip) {
    std::vector<Point> points;
    for (const CurvePointer& piece : tip) {
        for (int i = 0; i <= hobProbes; ++i) {
            points.push_back(piece->at(static_cast<double>(i) / hobProbes));
        }
    }
    const double r = gear.referenceRadius;
    Minimum deepest{0, 0};
    for (int i = 1; i < hobProbes; ++i) {
        const double radius = std::lerp(gear.rootRadius, gear.tipRadius, square(static_cast<double>(i) / hobProbes));
        const FlankPoint flank = flankAt(gear, radius);
        for (const Point point : points) {
            if (const double height = r - point.y; height < radius) {
                const double aside = std::sqrt(square(radius) - square(height));
                const double bearing = point.x / r - std::abs(std::atan2(aside, height) - aside / r);
                const double gap = (bearing - bearingOf(flank.point)) * dot(flank.point, flank.tangent);
                deepest = gap < deepest.value ? Minimum{radius, gap} : deepest;
            }
        }
    }
    if (-deepest.value <= hobTolerance * gear.normalModule) {
        return std::nullopt;
    }
    return notHobbable(gear, deepest.at,
                       say("The hob that forms the rest would cut {} too deep there.", length(-deepest.value)));
}

/// One side of the hob's tooth, in the frame of a ToolFlank.
struct HobSide {
    std::vector<CurvePointer> tip;
    std::vector<CutterPart> parts; ///< of the lines
    std::vector<Place> lines;      ///< each steeper to the axis than the last; the side is the least x that any has

    static double xOf(const Place& line, double depth) {
        return line.point.x + (depth - line.point.y) * line.tangent.x / line.tangent.y;
    }

    double xAt(double depth) const {
        return std::ranges::min(lines | std::views::transform([=](const Place& line) { return xOf(line, depth); }));
    }

    /// From the tip land up to the depth `top`.
    CutterProfile curvesTo(double top) const {
        CutterProfile curves;
        for (const CurvePointer& curve : tip) {
            curves.push_back({CutterPart::Tip, curve});
        }
        std::vector<double> corners{top};
        const double start = tip.back()->at(1).y;
        for (std::size_t a = 0; a < lines.size(); ++a) {
            for (std::size_t b = a + 1; b < lines.size(); ++b) {
                const auto apart = [&](double depth) { return xOf(lines[a], depth) - xOf(lines[b], depth); };
                const double depth = apart(0) / (apart(0) - apart(1));
                if (depth > top && depth < start && xOf(lines[a], depth) < xAt(depth) + 1e-9 * (start - top)) {
                    corners.push_back(depth);
                }
            }
        }
        std::ranges::sort(corners, std::greater());
        for (const double depth : corners) {
            const Point from = curves.back().curve->at(1);
            const auto line =
                std::ranges::min_element(lines, {}, [&](const Place& one) { return xOf(one, (from.y + depth) / 2); });
            curves.push_back(
                {parts.at(static_cast<std::size_t>(line - lines.begin())), makeLine(from, {xAt(depth), depth})});
        }
        return curves;
    }
};

Result<HobSide> hobSideOf(const Gear& gear) {
    const ToolFlank& tool = gear.shape->cutting.tool[gear.side];
    HobSide side;
    // A piece may be too short to give its direction precisely, but the flank's is known.
    const Place flank{tool.working->at(0), polar(-1, gear.transversePressureAngle)};
    if (tool.ramp) {
        side.lines.push_back(tool.tip.back()->placeAt(1));
        side.parts.push_back(CutterPart::Ramp);
    }
    side.lines.push_back(flank);
    side.parts.push_back(CutterPart::Flank);
    if (tool.topping) {
        side.lines.push_back(tool.topping->placeAt(0));
        side.parts.push_back(CutterPart::Topping);
    }
    if (isGenerated(gear)) {
        side.tip = tool.tip;
        return {std::move(side), {}};
    }
    for (const Segment& segment : segmentsOf(gear)) {
        if (segment.region == Region::Fillet) {
            side.tip.push_back(conjugateOf(segment.curve, gear.referenceRadius));
            if (auto problem = checkConjugate(gear, *segment.curve, *side.tip.back())) {
                return fail(*problem);
            }
        }
    }
    if (auto problem = checkRecut(gear, side.tip)) {
        return fail(*problem);
    }
    return {std::move(side), {}};
}

} // namespace

Result<CutterProfile> hobProfile(const Gear& gear) {
    const Result<HobSide> left = hobSideOf(gear);
    const Result<HobSide> right = isSymmetric(gear) ? left : hobSideOf(reversed(gear));
    if (!left || !right) {
        return fail(!left ? left.diagnostics : right.diagnostics);
    }
    // The hob's spaces reach a quarter of a module beyond the gear's tips, or to where their sides meet.
    const double m = gear.normalModule;
    const auto width = [&](double depth) { return left->xAt(depth) + right->xAt(depth); };
    double top = gear.referenceRadius - gear.tipRadius - 0.25 * m;
    top = width(top) >= 0 ? top : findRoot(width, top, gear.referenceRadius - gear.rootRadius);

    const double shrink = m / gear.transverseModule;
    const auto placed = [&](const CurvePointer& curve, double hand) {
        return makeCurve([=](double t) {
            const auto [point, tangent] = curve->placeAt(hand > 0 ? t : 1 - t);
            return Place{{hand * (pi * m / 2 - shrink * point.x), -point.y},
                         unit({-shrink * tangent.x, -hand * tangent.y})};
        });
    };
    const Point first{shrink * (left->xAt(top) - right->xAt(top)) / 2 - pi * m / 2, -top};
    CutterProfile profile;
    Point last = first;
    const auto lineTo = [&](Point point) {
        if (norm(point - last) > 1e-7 * m) {
            profile.push_back({last.y == first.y || point.y == first.y ? CutterPart::RootLand : CutterPart::TipLand,
                               makeLine(last, point)});
        }
    };
    const auto add = [&](const CutterCurve& one, double hand) {
        if (norm(one.curve->at(1) - one.curve->at(0)) > 1e-7 * m) {
            const CurvePointer piece = placed(one.curve, hand);
            lineTo(piece->at(0));
            profile.push_back({one.part, piece});
            last = piece->at(1);
        }
    };
    const CutterProfile falling = left->curvesTo(top);
    for (const CutterCurve& curve : std::views::reverse(falling)) {
        add(curve, -1);
    }
    for (const CutterCurve& curve : right->curvesTo(top)) {
        add(curve, 1);
    }
    lineTo(first + Point{pi * m, 0});
    return {std::move(profile), {}};
}

} // namespace toothform
