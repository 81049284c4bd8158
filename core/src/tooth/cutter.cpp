#include "base/solve.hpp"
#include "tooth/cutter_profile.hpp"
#include "tooth/shape.hpp"

#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

#include <ranges>

namespace toothform {
namespace {

/// In modules: how finely a cutter is sampled, and how near to the outline its cut must lie to be part of it.
constexpr double cutterChordError = 2e-4;
constexpr double onOutline = 6e-4;

/// The working flank and the foot of one side of a pinion-type cutter, from its axis.
struct PinionSide {
    const ToolFlank& tool;
    Point axis;

    double radiusAt(double t) const { return norm(tool.working->at(t) - axis); }
    double placeOf(double radius) const {
        return findRoot([&](double t) { return radiusAt(t) - radius; }, 0, 1);
    }
    double halfAngleAt(double radius) const { return -bearingOf(tool.working->at(placeOf(radius)) - axis); }

    CutterProfile curvesTo(double root, double endAngle) const {
        CutterProfile curves{{CutterPart::Tip, tool.tip.back()},
                             {CutterPart::Flank, partOf(tool.working, 0, placeOf(root))}};
        curves.push_back(
            {CutterPart::Foot, makeLine(curves.back().curve->at(1), axis + polar(root, -halfAngleAt(root)))});
        curves.push_back({CutterPart::RootLand, makeArc(axis, root, -halfAngleAt(root), -endAngle)});
        return curves;
    }
};

CutterProfile pinionCutterProfile(const Gear& ring) {
    const Operation& cutting = ring.shape->cutting;
    const Rolling& rolling = cutting.rolling[ring.side];
    const Point axis{0, -1 / rolling.curvature};
    const PinionSide left{cutting.tool[ring.side], axis};
    const PinionSide right{cutting.tool[otherSide(ring.side)], axis};
    // Its spaces reach a quarter of a module beyond the ring's tips, or to where their sides meet.
    const auto space = [&](double radius) {
        return 2 * pi / ring.cutterTeeth - left.halfAngleAt(radius) - right.halfAngleAt(radius);
    };
    const double highest = std::min(left.radiusAt(0), right.radiusAt(0));
    double root =
        std::clamp(ring.tipRadius - rolling.radius - axis.y - 0.25 * ring.normalModule, 0.1 * highest, highest);
    root = space(root) >= 0 ? root : findRoot(space, root, highest);

    CutterProfile profile;
    const auto add = [&](const CutterCurve& one, double hand) {
        if (norm(one.curve->at(1) - one.curve->at(0)) > 1e-7 * ring.normalModule) {
            profile.push_back({one.part, makeCurve([=, curve = one.curve](double t) {
                                   const auto [point, tangent] = curve->placeAt(hand > 0 ? t : 1 - t);
                                   return Place{{-hand * point.x, -point.y}, {-tangent.x, -hand * tangent.y}};
                               })});
        }
    };
    const CutterProfile falling = left.curvesTo(root, left.halfAngleAt(root) + space(root) / 2);
    for (const CutterCurve& curve : std::views::reverse(falling)) {
        add(curve, -1);
    }
    const Point corner = left.tool.tip.front()->at(0) - axis;
    add({CutterPart::TipLand,
         makeArc(axis, norm(corner), -bearingOf(corner), bearingOf(right.tool.tip.front()->at(0) - axis))},
        1);
    for (const CutterCurve& curve : right.curvesTo(root, right.halfAngleAt(root) + space(root) / 2)) {
        add(curve, 1);
    }
    return profile;
}

/// Both teeth beside the space that is cut, as the cutter leaves them.
std::vector<Point> outlineAsCut(const Gear& gear) {
    std::vector<Vertex> tooth = hobbedOutline(gear, cutterChordError * gear.normalModule);
    tooth = tooth.empty() ? toothOutline(gear, cutterChordError * gear.normalModule) : tooth;
    std::vector<Point> points;
    for (const Turn turn : {Turn(-2 * halfPitchAngle(gear)), Turn(0)}) {
        std::ranges::transform(tooth, std::back_inserter(points), turn, &Vertex::point);
    }
    return points;
}

/// The longest stretch of a piece's envelope that no other cut removes.
std::vector<Point> traceOf(const CurvePointer& piece, const Cutter& cutter, const Gear& gear,
                           const std::vector<Point>& outline) {
    const CurvePointer tool = makeCurve([&](double t) {
        const auto [point, tangent] = piece->placeAt(1 - t);
        return Place{{cutter.stretch * point.x, -point.y}, unit({-cutter.stretch * tangent.x, tangent.y})};
    });
    Rolling rolling = gear.shape->cutting.rolling[gear.side];
    rolling.bearing = cutter.spaceBearing;
    const CurvePointer cut = envelope(tool, rolling);
    constexpr int steps = 120;
    std::vector<Point> longest;
    std::vector<Point> stretch;
    for (int i = 0; i <= steps; ++i) {
        const Point point = cut->at(1.0 * i / steps);
        const auto near = [&](Point a, Point b) { return distanceToEdge(point, a, b) < onOutline * gear.normalModule; };
        if (std::ranges::adjacent_find(outline, near) == outline.end()) {
            stretch.clear();
        } else if (stretch.push_back(point); stretch.size() > std::max<std::size_t>(longest.size(), 1)) {
            longest = stretch;
        }
    }
    return longest;
}

Diagnostics aboutCutter(const Gear& gear) {
    Diagnostics found;
    if (gear.internal) {
        found.push_back(
            note("cutter-section", "internal",
                 say("This is one of the {} teeth of the pinion-type cutter, in its transverse section. Its "
                     "axis is at y = {}.",
                     count(gear.cutterTeeth), length(1 / gear.shape->cutting.rolling[gear.side].curvature))));
    } else if (isHelical(gear)) {
        found.push_back(note("cutter-section", "helix-angle", say("The hob is drawn in its normal section.")));
    }
    if (gear.herringbone) {
        found.push_back(
            warning("herringbone-not-hobbed", "herringbone",
                    say("A hob or a single cutter needs a groove between the two helices to run out in, and these "
                        "teeth have none. Cut them with two opposed cutters or an end mill, or join two halves.")));
    }
    const GearInputs& inputs = inputsOf(gear);
    if (gear.internal && (inputs.tipBreak.round.value_or(0) > 0 || inputs.tipBreak.chamfer.value_or(0) > 0)) {
        found.push_back(
            warning("round-not-hobbed", inputs.tipBreak.round ? "tip-round" : "tip-chamfer",
                    say("This cutter does not break the ring's tips, which needs an operation of its own.")));
    } else if (inputs.tipBreak.round.value_or(0) > 0) {
        found.push_back(warning("round-not-hobbed", "tip-round",
                                say("This hob does not cut the tip round, which needs an operation of its own. A hob "
                                    "can cut a chamfer.")));
    }
    return found;
}

double reachOf(const Cutter& cutter, const Gear& gear) {
    const auto cuts = [&](double travel) {
        return std::ranges::any_of(cutter.pieces, [&](const CutterPiece& piece) {
            return senseOf(gear) * (gear.tipRadius - norm(cutter.onGear(piece.profile.front(), travel))) > 0;
        });
    };
    const double most =
        std::min(30 * gear.normalModule, pi * (gear.internal ? cutter.pitchRadius : cutter.gearPitchRadius / 2));
    double reach = 2 * gear.normalModule;
    while (reach < most && (cuts(reach) || cuts(-reach))) {
        reach += gear.normalModule / 4;
    }
    // On a large gear the last of the roll only carries the cutter away.
    return std::min(reach, 2.5 * std::abs(gear.tipRadius - gear.rootRadius) /
                               std::sin(2 * std::min(gear.normalPressureAngle, gear.otherPressureAngle)));
}

} // namespace

Point Cutter::onGear(Point point, double travel, int tooth) const {
    const Turn toGear(-spaceBearing - travel / gearPitchRadius);
    if (teeth == 0) {
        const double pitch = 2 * spaceBearing * gearPitchRadius;
        return toGear({stretch * point.x + tooth * pitch - travel, gearPitchRadius + point.y});
    }
    const Turn own(travel / pitchRadius - 2 * pi * tooth / teeth);
    return toGear(Point{0, gearPitchRadius - pitchRadius} + own({point.x, pitchRadius - point.y}));
}

Result<CutterProfile> cutterProfile(const Gear& gear) {
    if (gear.internal && gear.shape->recipe.broached) {
        return fail(error("hub-is-broached", "cutter",
                          say("A splined hub is broached, so its tool has the hub's own outline. Export that.")));
    }
    Result<CutterProfile> profile =
        gear.internal ? Result<CutterProfile>{pinionCutterProfile(gear), {}} : hobProfile(gear);
    append(profile.diagnostics, profile ? aboutCutter(gear) : Diagnostics());
    return profile;
}

Result<Cutter> cutterOf(const Gear& gear) {
    const Result<CutterProfile> profile = cutterProfile(gear);
    if (!profile) {
        return fail(profile.diagnostics);
    }
    const Rolling& rolling = gear.shape->cutting.rolling[gear.side];
    Cutter cutter;
    cutter.teeth = gear.cutterTeeth;
    cutter.pitchRadius = gear.internal ? 1 / rolling.curvature : 0;
    cutter.gearPitchRadius = rolling.radius;
    cutter.spaceBearing = gear.internal ? rolling.bearing : halfPitchAngle(gear);
    cutter.stretch = gear.internal ? 1 : gear.transverseModule / gear.normalModule;
    const std::vector<Point> outline = outlineAsCut(gear);
    double sharpest = 0;
    for (const auto& [part, curve] : *profile) {
        cutter.pieces.push_back(
            {part, sample(*curve, cutterChordError * gear.normalModule),
             part == CutterPart::RootLand ? std::vector<Point>() : traceOf(curve, cutter, gear, outline)});
        if (part == CutterPart::Tip) {
            sharpest = std::max(
                sharpest,
                -findLeastValley([&, tip = curve](double t) { return -curvatureAt(*tip, t); }, 0, 1, 60).value);
        }
    }
    cutter.leastTipRadius = gear.fillet == FilletKind::Trochoid
                                ? std::min(gear.cutterTipRadius, reversed(gear).cutterTipRadius)
                            : sharpest > 0 ? 1 / sharpest
                                           : 0;
    cutter.reach = reachOf(cutter, gear);
    return {std::move(cutter), profile.diagnostics};
}

} // namespace toothform
