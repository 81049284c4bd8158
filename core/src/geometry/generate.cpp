#include "geometry/generate.hpp"

#include "geometry/fillet.hpp"
#include "geometry/involute.hpp"
#include "geometry/kinds.hpp"
#include "geometry/plane.hpp"
#include "geometry/rack.hpp"
#include "geometry/ring.hpp"
#include "geometry/solve.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

/// Lets a full radius that was copied to three decimals pass as what it means.
constexpr double cutterRadiusSlack = 5e-4;

/// In modules. A shorter piece of outline is rounding noise, and a narrower neck is no tooth.
constexpr double negligible = 1e-7;

Result<double> cutterRadiusOf(const Recipe& recipe) {
    const GearInputs& inputs = recipe.inputs;
    const double alpha = recipe.normalPressureAngle;
    const double dedendum = inputs.addendum + inputs.clearance;
    const double full = fullCutterRadius(alpha, dedendum);
    if (full < 0) {
        const double steepest = roundDown(std::atan(pi / 4 / dedendum) / degree, 0.1) * degree;
        return fail(error("pointed-cutter", "pressure-angle",
                          say("Pointed cutter: at {} its flanks meet before they reach the depth of {} modules. Use a "
                              "pressure angle of {} or "
                              "less, or an addendum plus clearance of {} or less.",
                              angle(alpha), number(dedendum), angle(steepest),
                              number(roundDown(pi / 4 / std::tan(alpha), 0.001))),
                          change(say("Use {}", angle(steepest)), "pressure-angle", steepest)));
    }
    return fittingCutterRadius(inputs.cutterRadius, full);
}

double standardTipRadius(const Gear& gear, const Recipe& recipe) {
    const GearInputs& inputs = recipe.inputs;
    const double sense = senseOf(gear);
    return gear.referenceRadius + sense * gear.normalModule * (inputs.addendum + inputs.shift) -
           sense * recipe.tipShortening;
}

Gear dimensionsOf(const Recipe& recipe) {
    const GearInputs& inputs = recipe.inputs;
    const double m = recipe.normalModule;
    Gear gear;
    gear.teeth = inputs.teeth;
    gear.normalModule = m;
    gear.transverseModule = m / std::cos(recipe.helixAngle);
    gear.normalPressureAngle = gear.transversePressureAngle = recipe.normalPressureAngle;
    gear.helixAngle = recipe.helixAngle;
    gear.hand = recipe.hand;
    if (isHelical(gear)) {
        gear.transversePressureAngle = std::atan(std::tan(gear.normalPressureAngle) / std::cos(gear.helixAngle));
        gear.baseHelixAngle = std::asin(std::sin(gear.helixAngle) * std::cos(gear.normalPressureAngle));
    }
    gear.shift = inputs.shift;
    gear.allowance = recipe.allowance;
    gear.internal = inputs.internal;
    gear.faceWidth = inputs.faceWidth.value_or(10 * m);
    if (!gear.internal) {
        gear.bore = inputs.bore;
    }
    gear.fillet = inputs.fillet;

    const double r = gear.transverseModule * recipe.virtualTeeth.value_or(gear.teeth) / 2;
    const double fed = generatingShift(gear);
    gear.referenceRadius = r;
    gear.baseRadius = r * std::cos(gear.transversePressureAngle);
    gear.tipRadius = inputs.tipDiameter ? *inputs.tipDiameter / 2 : standardTipRadius(gear, recipe);
    gear.rootRadius = r - senseOf(gear) * m * (inputs.addendum + inputs.clearance - fed);
    if (inputs.fillet == FilletKind::Optimized && inputs.optimizedFillet) {
        gear.rootRadius += m * inputs.optimizedFillet->rootRise;
    }
    gear.normalThickness = m * (pi / 2 + 2 * fed * std::tan(gear.normalPressureAngle));
    gear.transverseThickness = gear.normalThickness * gear.transverseModule / m;
    if (gear.internal) {
        const double usual = r + m * (inputs.addendum + inputs.clearance - inputs.shift + usualRim);
        gear.rimRadius = inputs.ring.rimDiameter.value_or(2 * usual) / 2;
    }

    // A tooth ends where its flanks meet, and a ring's at its base circle at the latest.
    const double apex = radiusAtHalfAngle(gear, 0);
    gear.tipRadius = gear.internal ? std::max(gear.tipRadius, apex) : std::min(gear.tipRadius, apex);
    return gear;
}

bool cutsThrough(const Gear& gear, const Fillet& fillet) {
    return std::ranges::any_of(fillet.curves, [&](const CurvePointer& curve) {
        const double narrowest = findMinimum([&](double t) { return bearingOf(curve->at(t)); }, 0, 1, 16).value;
        return narrowest * gear.referenceRadius < negligible * gear.normalModule;
    });
}

Diagnostic cutThrough(const Gear& gear) {
    return error("tooth-cut-through", "shift",
                 say("Tooth cut through: with {} teeth and a shift of {}, the cuts on its two sides meet.",
                     count(gear.teeth), number(gear.shift)));
}

/// Enters the rack's particulars in `gear`.
Result<Fillet> cutWithRack(Gear& gear, const Recipe& recipe) {
    const auto cutterRadius = cutterRadiusOf(recipe);
    if (!cutterRadius) {
        return fail(cutterRadius.diagnostics);
    }
    const double m = gear.normalModule;
    const double r = gear.referenceRadius;
    gear.cutterTipRadius = *cutterRadius * m;
    if (gear.rootRadius <= 0.01 * m) {
        return fail(cutThrough(gear));
    }

    // The cutter undercuts once its straight flank reaches past the foot of the line of action.
    const double excess = (Rack(gear).flankEndDepth() - r * square(std::sin(gear.transversePressureAngle))) / m;
    gear.minShift = gear.shift + excess;
    gear.undercut = gear.fillet == FilletKind::Trochoid && excess > 1e-12;
    return filletFor(gear, recipe);
}

/// Enters the pinion cutter's particulars in `ring`.
Result<Fillet> cutWithPinion(Gear& ring, Recipe recipe) {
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
    ring.cutterTipRadius = cut->cutterTipRadius;
    return {cut->fillet, {}};
}

bool leavesInvolute(const Gear& gear, double tipRadius) {
    return senseOf(gear) * (tipRadius - gear.formRadius) > 100 * negligible * gear.normalModule;
}

Diagnostic noInvolute(const Gear& gear, const Recipe& recipe, double apex) {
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
    return error(
        "no-involute", "shift",
        say("A shift of {} leaves no involute flank: the fillet reaches a diameter of {}, and the tooth ends at {}.",
            number(gear.shift), length(2 * gear.formRadius), length(2 * gear.tipRadius)));
}

std::vector<Segment> segmentsOf(const Gear& gear, const Fillet& fillet) {
    std::vector<Segment> segments;
    const auto add = [&](Region region, const CurvePointer& curve) {
        if (norm(curve->at(1) - curve->at(0)) > negligible * gear.normalModule) {
            segments.push_back({region, curve});
        }
    };
    add(Region::BottomLand, makeLand(gear.rootRadius, halfPitchAngle(gear), bearingOf(fillet.curves.front()->at(0))));
    for (const CurvePointer& curve : fillet.curves) {
        add(Region::Fillet, curve);
    }
    add(Region::Involute, makeInvolute(gear, gear.formRadius, gear.tipRadius));
    add(Region::TipLand, makeLand(gear.tipRadius, involuteHalfAngle(gear, gear.tipRadius), 0));
    return segments;
}

} // namespace

Result<double> fittingCutterRadius(const CutterRadius& asked, double full) {
    if (asked.kind == CutterRadius::Kind::Given && asked.coefficient > full + cutterRadiusSlack) {
        return fail(error(
            "cutter-radius-too-large", "cutter-radius",
            say("A tip radius of {} modules does not fit on the cutter. The largest is {}, which rounds its whole tip.",
                number(asked.coefficient), number(full)),
            change(say("Round it fully"), "cutter-radius", "full")));
    }
    const double wanted = asked.kind == CutterRadius::Kind::Given ? asked.coefficient : usualCutterRadius;
    return {asked.kind == CutterRadius::Kind::Full ? full : std::min(wanted, full), {}};
}

Result<Gear> generate(const Recipe& recipe) {
    Gear gear = dimensionsOf(recipe);
    const double apex = radiusAtHalfAngle(gear, 0);
    const bool pointed = gear.tipRadius == apex && (!gear.internal || apex > gear.baseRadius);

    const Result<Fillet> fillet = gear.internal ? cutWithPinion(gear, recipe) : cutWithRack(gear, recipe);
    if (!fillet) {
        return fail(fillet.diagnostics);
    }
    gear.formRadius = fillet->formRadius;
    gear.filletStartRadius = fillet->startRadius;
    gear.filletAxes = fillet->axes;
    if (gear.undercut && cutsThrough(gear, *fillet)) {
        return fail(cutThrough(gear));
    }
    if (!leavesInvolute(gear, gear.tipRadius)) {
        return fail(noInvolute(gear, recipe, apex));
    }
    const double tiny = negligible * gear.normalModule;
    if (gear.bore && *gear.bore >= 2 * gear.rootRadius - tiny) {
        return fail(error("bore-too-large", "bore",
                          say("A bore of {} cuts into the teeth. It must be less than the root diameter, {}.",
                              length(*gear.bore), length(2 * gear.rootRadius))));
    }
    if (gear.internal && gear.rimRadius <= gear.rootRadius + tiny) {
        return fail(error("rim-too-small", "rim-diameter",
                          say("A rim diameter of {} cuts into the teeth. It must exceed the root diameter, {}.",
                              length(2 * gear.rimRadius), length(2 * gear.rootRadius)),
                          soundRimDiameter(gear)));
    }
    gear.shape = std::make_shared<Shape>(Shape{recipe, segmentsOf(gear, *fillet), pointed});
    return {std::move(gear), {}};
}

} // namespace toothform
