#include "tooth/generate.hpp"

#include "base/solve.hpp"
#include "tooth/fillet.hpp"
#include "tooth/grinding.hpp"
#include "tooth/rack_cutter.hpp"
#include "tooth/ring.hpp"
#include "tooth/tip_break.hpp"

#include <toothform/plane.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

#include <span>
#include <toothform/hub.hpp>

namespace toothform {
namespace {

/// In modules. A shorter piece of outline is rounding noise, and a narrower neck is no tooth.
constexpr double negligible = 1e-7;

/// In modules, from the root to the back of a rack that is given no pitch height, which then comes to 9 modules.
constexpr double usualRackBody = 7.75;

double standardTipRadius(const Gear& gear, const Recipe& recipe) {
    const GearInputs& inputs = recipe.inputs;
    const double sense = senseOf(gear);
    return gear.referenceRadius + sense * gear.normalModule * (inputs.addendum + inputs.shift) -
           sense * recipe.tipShortening;
}

/// xE = x + As/(m (tan α + tan αc)): an allowance is cut by feeding the cutter further in.
double generatingShift(const Gear& gear) {
    return gear.shift + gear.allowance / (gear.normalModule * flankSlopes(gear));
}

/// Enters what follows from the pressure angle of the +x flank.
void setAngles(Gear& gear) {
    const auto transverse = [&](double normal) {
        return isHelical(gear) ? std::atan(std::tan(normal) / std::cos(gear.helixAngle)) : normal;
    };
    gear.transversePressureAngle = transverse(gear.normalPressureAngle);
    gear.baseHelixAngle =
        isHelical(gear) ? std::asin(std::sin(gear.helixAngle) * std::cos(gear.normalPressureAngle)) : 0;
    gear.baseRadius = gear.referenceRadius * std::cos(gear.transversePressureAngle);
    gear.otherBaseRadius = gear.referenceRadius * std::cos(transverse(gear.otherPressureAngle));
    gear.halfThickness = gear.transverseModule * (pi / 4 + generatingShift(gear) * std::tan(gear.normalPressureAngle));
}

Gear dimensionsOf(const Recipe& recipe) {
    const GearInputs& inputs = recipe.inputs;
    const double m = recipe.normalModule;
    Gear gear;
    gear.teeth = inputs.rack ? rackWheelTeeth : inputs.teeth;
    gear.normalModule = m;
    gear.transverseModule = m / std::cos(recipe.helixAngle);
    gear.normalPressureAngle = recipe.normalPressureAngle;
    gear.otherPressureAngle = recipe.coastPressureAngle.value_or(recipe.normalPressureAngle);
    gear.helixAngle = recipe.helixAngle;
    gear.hand = recipe.hand;
    gear.herringbone = recipe.herringbone && isHelical(gear);
    gear.shift = inputs.shift;
    gear.allowance = recipe.allowance;
    gear.internal = inputs.internal;
    gear.faceWidth = inputs.faceWidth.value_or(10 * m);
    if (!gear.internal && !inputs.rack) {
        gear.bore = inputs.bore;
    }
    gear.fillet = inputs.fillet;

    const double r = gear.transverseModule * recipe.virtualTeeth.value_or(gear.teeth) / 2;
    const double fed = generatingShift(gear);
    gear.referenceRadius = r;
    setAngles(gear);
    gear.tipRadius = inputs.tipDiameter ? *inputs.tipDiameter / 2 : standardTipRadius(gear, recipe);
    gear.rootRadius = r - senseOf(gear) * m * (inputs.addendum + inputs.clearance - fed);
    if (inputs.fillet == FilletKind::Optimized && inputs.optimizedFillet) {
        gear.rootRadius += m * inputs.optimizedFillet->rootRise;
    }
    gear.normalThickness = m * (pi / 2 + fed * flankSlopes(gear));
    gear.transverseThickness = gear.normalThickness * gear.transverseModule / m;
    if (gear.internal) {
        const double usual = r + m * (inputs.addendum + inputs.clearance - inputs.shift + usualRim);
        gear.rimRadius = inputs.ring.rimDiameter.value_or(2 * usual) / 2;
    }

    if (inputs.rack) {
        gear.rackTeeth = inputs.teeth;
        gear.pinionTeeth = recipe.pinionTeeth;
        gear.pitchHeight = inputs.pitchHeight.value_or(0);
        const double usual = m * (inputs.addendum + inputs.clearance - inputs.shift + usualRackBody);
        gear.rimRadius = r - (gear.pitchHeight > 0 ? gear.pitchHeight : usual);
    }

    // A tooth ends where its flanks meet, and a ring's at its base circle at the latest.
    const double apex = apexRadius(gear);
    gear.tipRadius = gear.internal ? std::max(gear.tipRadius, apex) : std::min(gear.tipRadius, apex);
    return gear;
}

bool cutsThrough(const Gear& gear) {
    const double tiny = negligible * gear.normalModule;
    const auto reachesAxis = [&](const Gear& side) {
        return side.hollow && std::ranges::any_of(segmentsOf(side), [&](const Segment& segment) {
                   const auto bearing = [&](double t) { return bearingOf(segment.curve->at(t)); };
                   return segment.region == Region::Fillet &&
                          findMinimum(bearing, 0, 1, 16).value * gear.referenceRadius < tiny;
               });
    };
    const auto width = [&](double radius) {
        return bearingOf(flankAt(gear, radius).point) - bearingOf(oppositePointAt(gear, radius));
    };
    // One side of an asymmetric tooth may cross the axis, if the other stays clear.
    return std::ranges::any_of(flanksOf(gear), reachesAxis) &&
           (isSymmetric(gear) ||
            findMinimum(width, gear.rootRadius, commonFormRadius(gear), 32).value * gear.referenceRadius < tiny);
}

bool hasProtuberance(const GearInputs& inputs) {
    return isGround(inputs) && inputs.grinding.protuberance.value_or(0) > 0;
}

Diagnostic cutThrough(const Gear& gear, const Recipe& recipe) {
    if (Recipe plain = recipe; hasProtuberance(plain.inputs)) {
        plain.inputs.grinding.protuberance.reset();
        if (generate(plain)) {
            return error("tooth-cut-through", "protuberance",
                         say("Tooth cut through: a protuberance of {} hollows its two sides until they meet. A usual "
                             "one is about {}.",
                             length(recipe.inputs.grinding.protuberance.value_or(0)), length(0.04 * gear.normalModule)),
                         change(say("Remove the protuberance"), "protuberance", 0.0));
        }
    }
    return error("tooth-cut-through", "shift",
                 say("Tooth cut through: with {} teeth and a shift of {}, the cuts on its two sides meet.",
                     count(toothCount(gear)), number(gear.shift)));
}

/// Enters the number of the cutter's teeth in `ring`.
Result<Operation> pinionCutterFor(Gear& ring, Recipe recipe) {
    if (ring.fillet != FilletKind::Trochoid) {
        return fail(error("fillet-not-for-ring", "fillet",
                          say("The {} fillet does not apply to an internal gear: a ring has the root that its "
                              "pinion-type cutter leaves. Use the trochoid, and shape it with the cutter's tip radius.",
                              nameOf(ring.fillet)),
                          change(say("Use the trochoid"), "fillet", nameOf(FilletKind::Trochoid))));
    }
    recipe.allowance = 0;
    const Result<RingCut> cut = cutRing(ring, dimensionsOf(recipe), recipe.inputs);
    if (!cut) {
        return fail(cut.diagnostics);
    }
    ring.cutterTeeth = cut->cutterTeeth;
    Operation cutting = cut->cutting;
    if (recipe.broached) {
        cutting.tipCuts = {};
    }
    return {std::move(cutting), {}};
}

/// Enters the particulars of this side's cut in `datum`.
Result<Fillet> cutSide(Gear& datum, const Shape& shape) {
    const ToolFlank& tool = shape.cutting.tool[datum.side];
    datum.cutterTipRadius = tool.roundRadius;
    if (!datum.internal) {
        // The rack undercuts once its straight flank reaches past the foot of the line of action.
        const double foot = datum.referenceRadius * square(std::sin(datum.transversePressureAngle));
        const double excess =
            (tool.roundCentre.y + tool.roundRadius * std::sin(datum.normalPressureAngle) - foot) / datum.normalModule;
        datum.minShift = datum.shift + excess;
        datum.undercut = isGenerated(shape.recipe.inputs) && excess > 1e-12;
    }
    Result<Fillet> fillet = filletFor(datum, shape.recipe, shape.cutting);
    if (fillet) {
        datum.formRadius = fillet->formRadius;
        datum.filletStartRadius = fillet->startRadius;
        datum.filletAxes = fillet->axes;
        datum.notched = fillet->notched;
        datum.undercut = datum.undercut && !datum.notched;
        datum.hollow = datum.undercut || (isGround(shape.recipe.inputs) && !datum.notched);
        datum.tipFormRadius = tipFormRadiusOf(datum, shape.recipe.inputs.tipBreak);
    }
    return fillet;
}

bool leavesInvolute(const Gear& gear, double tipRadius) {
    return senseOf(gear) * (tipRadius - gear.formRadius) > 100 * negligible * gear.normalModule;
}

Diagnostic noInvolute(const Gear& gear, const Recipe& recipe, double apex) {
    if (Recipe plain = recipe; hasProtuberance(plain.inputs)) {
        plain.inputs.grinding.protuberance.reset();
        if (generate(plain)) {
            return error("no-involute", "protuberance",
                         say("A protuberance of {} leaves no involute flank: its hollow reaches the tip. Use less, or "
                             "a smaller ramp angle.",
                             length(recipe.inputs.grinding.protuberance.value_or(0))),
                         change(say("Remove the protuberance"), "protuberance", 0.0));
        }
    }
    if (recipe.inputs.tipDiameter && leavesInvolute(gear, apex)) {
        Diagnostic problem = error(
            "no-involute", "tip-diameter",
            say("A tip diameter of {} leaves no involute flank. It must {} the form diameter, {}.",
                length(2 * gear.tipRadius), gear.internal ? "be less than" : "exceed", length(2 * gear.formRadius)));
        if (leavesInvolute(gear, standardTipRadius(gear, recipe))) {
            problem.remedy = change(say("Use the standard tip"), "tip-diameter", {});
        }
        return problem;
    }
    return error("no-involute", "shift",
                 say("A shift of {} leaves no involute flank: the fillet reaches a {} of {}, and the tooth ends at {}.",
                     number(gear.shift), sizeWord(gear), sizeOf(gear, gear.formRadius), sizeOf(gear, gear.tipRadius)));
}

/// The lands are parted in their middles.
std::vector<Segment> segmentsOn(Side side, const Tooth& tooth, const PerSide<Fillet>& fillets,
                                const PerSide<std::vector<CurvePointer>>& tips) {
    const Gear& gear = tooth.flanks[side].datum;
    const auto foot = [&](Side of) { return bearingOf(fillets[of].curves.front()->at(0)); };
    const auto corner = [&](Side of) {
        return tips[of].empty() ? involuteHalfAngle(tooth.flanks[of].datum, gear.tipRadius)
                                : tips[of].back()->bearingAt(1);
    };
    const Side other = tooth.symmetric ? side : otherSide(side);
    std::vector<Segment> segments;
    segments.reserve(4);
    const auto add = [&](Region region, const CurvePointer& curve) {
        const Point end = curve->at(1);
        if (region == Region::Involute || norm(end - curve->at(0)) > negligible * gear.normalModule) {
            segments.push_back({region, curve, norm(end)});
        }
    };
    add(Region::BottomLand,
        makeLand(gear.rootRadius, halfPitchAngle(gear) + (foot(side) - foot(other)) / 2, foot(side)));
    for (const CurvePointer& curve : fillets[side].curves) {
        add(Region::Fillet, curve);
    }
    add(Region::Involute, makeInvolute(gear, gear.formRadius, gear.tipFormRadius));
    for (const CurvePointer& broken : tips[side]) {
        add(Region::TipBreak, broken);
    }
    add(Region::TipLand, makeLand(gear.tipRadius, corner(side), (corner(side) - corner(other)) / 2));
    return segments;
}

bool hasLikeSides(const Gear& gear, const Shape& shape) {
    const auto& stored = shape.recipe.inputs.optimizedFillet;
    return hasEqualPressureAngles(gear) && shape.recipe.relief.drive == shape.recipe.relief.coast &&
           (gear.fillet == FilletKind::Trochoid
                ? shape.cutting.tool.drive.roundRadius == shape.cutting.tool.coast.roundRadius
                : gear.fillet != FilletKind::Optimized || !stored ||
                      (stored->coastBends.empty() && stored->driveShare == 0.5));
}

/// Ends the involutes where a ring's cutter or a relief trims them.
std::optional<Diagnostic> trimTips(Tooth& tooth, const PerSide<std::vector<CurvePointer>>& tips, const Shape& shape) {
    const double relief = shape.recipe.relief.drive.amount;
    if (shape.cutting.tipCuts.drive.empty() && shape.cutting.tipCuts.coast.empty() && relief == 0) {
        return std::nullopt;
    }
    double land = 0;
    bool involutes = true;
    for (const Side side : bothSides) {
        Gear& datum = tooth.flanks[tooth.symmetric ? Side::Drive : side].datum;
        datum.tipFormRadius = tips[side].empty() ? datum.tipRadius : norm(tips[side].front()->at(0));
        land += tips[side].empty() ? involuteHalfAngle(datum, datum.tipRadius) : tips[side].back()->bearingAt(1);
        involutes = involutes && leavesInvolute(datum, datum.tipFormRadius);
    }
    if (land >= 0 && involutes) {
        return std::nullopt;
    }
    if (relief > 0) {
        return error("relief-too-large", "tip-relief",
                     say("A tip relief of {} leaves the tooth no tip. A usual one is below {}: check its unit.",
                         deviation(relief), deviation(0.02 * tooth.flanks.drive.datum.normalModule)),
                     change(say("Remove the relief"), "tip-relief", {}));
    }
    return error("cutter-removes-teeth", "cutter-teeth",
                 say("A cutter with {} teeth trims so much from this ring's teeth that they have no {} left.",
                     count(tooth.flanks.drive.datum.cutterTeeth), involutes ? "tip" : "involute"));
}

/// Fills in the tooth of a shape that has its recipe and its cutter.
std::optional<Diagnostic> cutTooth(const Gear& gear, Shape& shape) {
    Tooth& tooth = shape.tooth;
    tooth.symmetric = hasLikeSides(gear, shape);
    PerSide<Fillet> fillets;
    for (const Side side : std::span(bothSides).first(tooth.symmetric ? 1 : 2)) {
        Gear& datum = tooth.flanks[side].datum = side == Side::Drive ? gear : otherDatum(gear);
        Result<Fillet> fillet = cutSide(datum, shape);
        if (!fillet) {
            return tooth.symmetric ? fillet.diagnostics.front() : onSide(side, fillet.diagnostics.front());
        }
        fillets[side] = std::move(*fillet.value);
    }
    const TipBreak& tip = shape.recipe.inputs.tipBreak;
    const PerSide<Gear> datums{tooth.flanks.drive.datum,
                               tooth.flanks[tooth.symmetric ? Side::Drive : Side::Coast].datum};
    // A tooth with no involute at all has a better error to come.
    if (auto problem = leavesInvolute(datums.drive, gear.tipRadius) && leavesInvolute(datums.coast, gear.tipRadius)
                           ? checkTipBreak(datums, tip)
                           : std::nullopt) {
        return problem;
    }
    const PerSide<std::vector<CurvePointer>> tips = perSide(tooth.symmetric, [&](Side side) {
        std::vector<CurvePointer> cuts = shape.cutting.tipCuts[side];
        if (const ReliefCut& relief = shape.recipe.relief[side]; relief.amount > 0) {
            Gear datum = datums[side];
            const std::vector<CurvePointer> plain = tipCurvesOf(datum, tip, cuts);
            datum.tipFormRadius = plain.empty() ? datum.tipRadius : norm(plain.front()->at(0));
            cuts.push_back(reliefCurveOf(datum, relief));
        }
        return tipCurvesOf(datums[side], tip, cuts);
    });
    if (auto problem = trimTips(tooth, tips, shape)) {
        return problem;
    }
    tooth.flanks.drive.segments = segmentsOn(Side::Drive, tooth, fillets, tips);
    if (tooth.symmetric) {
        tooth.flanks.coast = tooth.flanks.drive;
        tooth.flanks.coast.datum.side = Side::Coast;
    } else {
        tooth.flanks.coast.segments = segmentsOn(Side::Coast, tooth, fillets, tips);
    }
    return std::nullopt;
}

} // namespace

Gear otherDatum(Gear datum) {
    datum.side = otherSide(datum.side);
    if (!hasEqualPressureAngles(datum)) {
        std::swap(datum.normalPressureAngle, datum.otherPressureAngle);
        setAngles(datum);
    }
    return datum;
}

Result<Gear> generate(const Recipe& recipe) {
    Gear gear = dimensionsOf(recipe);
    Result<Operation> cutting = gear.internal ? pinionCutterFor(gear, recipe) : rackCutterFor(gear, recipe);
    if (!cutting) {
        return fail(cutting.diagnostics);
    }
    if (gear.rootRadius <= 0.01 * gear.normalModule && !gear.internal) {
        return fail(cutThrough(gear, recipe));
    }
    const auto shape = std::make_shared<Shape>(Shape{recipe, std::move(*cutting.value), {}});
    if (auto problem = cutTooth(gear, *shape)) {
        return fail(*problem);
    }
    const double apex = apexRadius(gear);
    shape->tooth.pointed =
        gear.tipRadius == apex && (!gear.internal || apex > std::max(gear.baseRadius, gear.otherBaseRadius));
    gear = shape->tooth.flanks.drive.datum;
    gear.shape = shape;
    // A ramp that runs on past the tip takes the "fillet" across the axis up there, where there is no tooth to cut.
    if ((!hasProtuberance(recipe.inputs) || leavesInvolute(gear, gear.tipRadius)) && cutsThrough(gear)) {
        return fail(cutThrough(gear, recipe));
    }
    for (const Gear& flank : flanksOf(gear)) {
        if (!leavesInvolute(flank, gear.tipRadius)) {
            return fail(onFlank(flank, noInvolute(flank, recipe, apex)));
        }
    }
    const double tiny = negligible * gear.normalModule;
    if (gear.bore && *gear.bore >= 2 * gear.rootRadius - tiny) {
        return fail(error("bore-too-large", "bore",
                          say("A bore of {} cuts into the teeth. It must be less than the root diameter, {}.",
                              length(*gear.bore), length(2 * gear.rootRadius))));
    }
    if (auto problem = checkHub(gear)) {
        return fail(*problem);
    }
    if (isRack(gear) && gear.rimRadius >= gear.rootRadius - 1e-3 * gear.normalModule) {
        return fail(
            error("rack-too-thin", "pitch-height",
                  say("A pitch height of {} puts the rack's back in its teeth. It must exceed the dedendum, {}.",
                      length(gear.pitchHeight), length(gear.referenceRadius - gear.rootRadius)),
                  change(say("Remove the pitch height"), "pitch-height", {})));
    }
    if (gear.internal && gear.rimRadius <= gear.rootRadius + tiny) {
        return fail(error("rim-too-small", "rim-diameter",
                          say("A rim diameter of {} cuts into the teeth. It must exceed the root diameter, {}.",
                              length(2 * gear.rimRadius), length(2 * gear.rootRadius)),
                          soundRimDiameter(gear)));
    }

    return {std::move(gear), {}};
}

Recipe recipeOf(const Gear& gear) {
    Recipe recipe = gear.shape->recipe;
    recipe.inputs.filletStart.reset();
    recipe.preferredStart = perSide(
        false, [&](Side side) { return std::optional(gear.shape->tooth.flanks[side].datum.filletStartRadius); });
    return recipe;
}

Result<Gear> regenerate(const Gear& gear, const Recipe& recipe) {
    Result<Gear> made = generate(recipe);
    if (made && gear.side != made->side) {
        made.value = reversed(*made);
    }
    return made;
}

double lengthStep(const Gear& gear) {
    return thirdFigureOf(gear.normalModule);
}

} // namespace toothform
