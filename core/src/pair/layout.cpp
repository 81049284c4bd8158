#include "pair/layout.hpp"

#include "inputs/proportions.hpp"
#include "pair/clear_starts.hpp"
#include "tooth/generate.hpp"

#include <toothform/inputs.hpp>
#include <toothform/meshing.hpp>
#include <toothform/methods.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

#include <algorithm>
#include <cmath>

namespace toothform {
namespace {

Diagnostic baseCirclesOverlap(double centreDistance, double baseRadii, double tight, const Gear& gear) {
    const double usable = roundUp(tight + lengthStep(gear) / 1000, lengthStep(gear) / 10);
    return error("no-working-angle", "center-distance",
                 say("A centre distance of {} leaves no working pressure angle: it must exceed the sum of the base "
                     "radii, {}. These gears run at {} or more.",
                     length(centreDistance), length(baseRadii), length(usable)),
                 change(say("Use {}", length(usable)), "center-distance", usable));
}

Diagnostic baseCirclesNest(double centreDistance, double baseRadii, double tight, const Gear& gear) {
    const double usable = roundDown(tight, lengthStep(gear) / 10);
    return error("no-working-angle", "center-distance",
                 say("A centre distance of {} leaves no working pressure angle: it must exceed the difference of the "
                     "base radii, {}. These gears have no backlash left at {}.",
                     length(centreDistance), length(baseRadii), length(tight)),
                 usable > baseRadii ? change(say("Use {}", length(usable)), "center-distance", usable)
                                    : change(say("Let the shifts set it"), "center-distance", {}));
}

Diagnostic rackTooClose(double distance, double tight, const Gear& gear) {
    const double usable = roundUp(tight - lengthStep(gear) / 1000, lengthStep(gear) / 10);
    return error(
        "no-working-angle", "mounting-distance",
        say("A mounting distance of {} puts the pinion's axis in the rack's teeth. This pair runs at {} or more.",
            length(distance), length(usable)),
        change(say("Let the shifts set it"), "mounting-distance", {}));
}

Diagnostic teethTooThick(const Gear& gear, const GearInputs& mate) {
    const char* key = gear.internal ? "shift" : "mate-shift";
    const double standard = 0 - (gear.internal ? mate.shift : gear.shift);
    return error("no-working-angle", key,
                 say("Shifts that add up to {} leave no working pressure angle: the pinion jams in the ring at every "
                     "centre distance. Use a sum below {}.",
                     number(gear.shift + mate.shift), number(shiftSumFor(gear, mate, 0))),
                 change(say("Give the ring a shift of {}", number(standard)), key, standard));
}

int pinionTeethFor(int ringTeeth) {
    return std::max(ringTeeth / 2, static_cast<int>(parameter("teeth").limits.least));
}

int ringTeethFor(int pinionTeeth) {
    return std::min(3 * pinionTeeth, static_cast<int>(parameter("teeth").limits.most));
}

int usualMateTeeth(const Design& design) {
    if (design.gear.rack) {
        return GearInputs().teeth;
    }
    if (design.gear.internal) {
        return pinionTeethFor(design.gear.teeth);
    }
    return design.mate.internal ? ringTeethFor(design.gear.teeth) : design.gear.teeth;
}

Diagnostic twoRings() {
    return error("two-rings", "mate-internal", say("Two internal gears cannot mesh. Make one of them external."),
                 change(say("Make the mate external"), "mate-internal", false));
}

Diagnostic rackNeedsPinion(const Design& design) {
    return error(
        "rack-needs-pinion", design.mate.rack ? "mate-rack" : "mate-internal",
        say("A rack meshes only with an external gear, not with a ring or another rack."),
        change(say("Make the mate an external gear"), design.mate.rack ? "mate-rack" : "mate-internal", false));
}

Diagnostic ringTooSmall(const Design& design, int mateTeeth) {
    const int teeth = design.gear.teeth;
    const double usual = usualMateTeeth(design);
    Diagnostic problem = error(
        "ring-too-small", "mate-teeth",
        say("A ring of {} teeth has no room for a pinion of {}. The ring needs more teeth than the pinion: ten or "
            "more, as a rule.",
            count(std::min(teeth, mateTeeth)), count(std::max(teeth, mateTeeth))));
    if (usual != teeth) {
        problem.remedy = change(say("Give the mate {} teeth", count(usual)), "mate-teeth", usual);
    }
    return problem;
}

Diagnostic teethTooThin(const Gear& gear, const GearInputs& mate) {
    const double least = shiftSumFor(gear, mate, 0);
    const double standard = roundUp(gear.transverseModule * (gear.teeth + mate.teeth) / 2, lengthStep(gear) / 10);
    return error(
        "no-working-angle", mate.shift < gear.shift ? "mate-shift" : "shift",
        say("Shifts that add up to {} leave no working pressure angle: the teeth have backlash at every centre "
            "distance. Use a sum above {}, or give a centre distance.",
            number(gear.shift + mate.shift), number(least)),
        change(say("Set the centres {} apart", length(standard)), "center-distance", standard));
}

Result<Gear> generateShortened(Recipe recipe, double shortening, Generator generator) {
    if (shortening > 0 && generate(recipe)) {
        recipe.tipShortening = shortening;
        if (!generate(recipe)) {
            return fail(error("tip-too-short", "shorten-tips",
                              say("Shortening the tip by {} leaves no involute flank. Use smaller shifts or a larger "
                                  "centre distance, or leave the tips as they are.",
                                  length(shortening)),
                              change(say("Keep the tips"), "shorten-tips", false)));
        }
    }
    return generator(recipe);
}

/// The tip and the dimensions do not depend on where an ellipse starts.
Result<Gear> withAnyStart(Recipe recipe, double shortening) {
    recipe.inputs.filletStart.reset();
    return generateShortened(recipe, shortening, generate);
}

/// `startsOf` gives the starts on the +x side that clear the other gear. It is asked only for an ellipse that needs
/// them.
template <class StartsOf>
Result<Gear> generateClear(Recipe recipe, double shortening, Generator generator, StartsOf startsOf) {
    const auto starts = [&](Side side) {
        const Result<Gear> any = withAnyStart(recipe, shortening);
        return any ? startsOf(seenFrom(*any, side)) : std::nullopt;
    };
    if (recipe.inputs.fillet == FilletKind::Elliptical && !recipe.inputs.filletStart) {
        recipe.preferredStart = perSide(!recipe.coastPressureAngle, [&](Side side) {
            const auto clear = starts(side);
            return clear ? std::optional(clear->most) : std::nullopt;
        });
    }
    Result<Gear> gear = generateShortened(recipe, shortening, generator);
    if (!gear && gear.diagnostics.front().code == "no-ellipse" && !recipe.coastPressureAngle) {
        const auto clear = starts(Side::Drive);
        Message& message = gear.diagnostics.front().message;
        message = message + (clear ? say("From {} to {} it also clears the other gear's tip.", length(clear->least),
                                         length(clear->most))
                                   : say("None of them clears the other gear's tip."));
    }
    return gear;
}

std::optional<Interval> startsBeside(const Gear& gear, const Gear& other, const Layout& layout) {
    return clearStarts(gear, TipPath(gear, seenFrom(other, gear.side), layout.centreDistance, other.tipRadius));
}

Recipe gearRecipe(const Design& design) {
    Recipe recipe{design.normalModule, design.normalPressureAngle, plainInputs(design, design.gear)};
    recipe.helixAngle = design.helixAngle;
    recipe.hand = design.hand;
    recipe.herringbone = design.herringbone;
    recipe.broached = isSpline(design);
    recipe.coastPressureAngle = design.coastPressureAngle;
    recipe.pinionTeeth = design.gear.rack ? design.mate.teeth.value_or(usualMateTeeth(design)) : design.gear.teeth;
    return recipe;
}

/// Two external gears have opposite hands; a pinion has the hand of its ring.
Recipe mateRecipe(const Design& design) {
    Recipe recipe = gearRecipe(design);
    recipe.inputs = mateInputs(design);
    if (recipe.inputs.internal == design.gear.internal) {
        recipe.hand = design.hand == Hand::Right ? Hand::Left : Hand::Right;
    }
    return recipe;
}

} // namespace

bool hasMate(const Design& design) {
    return design.mate != MateInputs() || design.centreDistance;
}

GearInputs mateInputs(const Design& design) {
    return plainInputs(design, givenMateInputs(design));
}

GearInputs givenMateInputs(const Design& design) {
    const GearInputs& gear = design.gear;
    const MateInputs& mate = design.mate;
    GearInputs inputs = gear;
    inputs.modification = mate.modification;
    if (!hasMate(design) && !gear.internal && !gear.rack) {
        return inputs;
    }
    inputs.teeth = mate.teeth.value_or(usualMateTeeth(design));
    inputs.shift = mate.shift.value_or(hasMate(design) || gear.rack ? 0 : 0 - gear.shift);
    inputs.addendum = mate.addendum.value_or(gear.addendum);
    inputs.clearance = mate.clearance.value_or(gear.clearance);
    inputs.thickness = mate.thickness;
    inputs.tipBreak = mate.tipBreak;
    // A ring is not cut by the other member's hob.
    const Grinding shared = mate.internal || gear.internal ? Grinding() : gear.grinding;
    for (const auto one : {&Grinding::protuberance, &Grinding::protuberanceAngle, &Grinding::stock}) {
        inputs.grinding.*one = mate.grinding.*one ? mate.grinding.*one : shared.*one;
    }
    if (mate.clearance || mate.depth != Depth()) {
        inputs.depth = mate.depth;
    } else if (gear.depth.form >= Depth::Form::WholeDepth) {
        const GearInputs plain = plainInputs(design, gear);
        inputs.depth = {Depth::Form::Dedendum, plain.addendum + plain.clearance};
    }
    if (mate.cutterRadius.kind != CutterRadius::Kind::Automatic) {
        inputs.cutterRadius = mate.cutterRadius;
        inputs.coastCutterRadius = {};
    }
    if (mate.coastCutterRadius.kind != CutterRadius::Kind::Automatic) {
        inputs.coastCutterRadius = mate.coastCutterRadius;
    }
    inputs.tipDiameter = mate.tipDiameter;
    inputs.faceWidth = mate.faceWidth ? mate.faceWidth : gear.faceWidth;
    inputs.bore = mate.bore;
    inputs.hub = mate.hub;
    inputs.fillet = mate.fillet;
    inputs.filletStart = mate.filletStart;
    inputs.optimizedFillet = mate.optimizedFillet;
    inputs.internal = mate.internal;
    inputs.ring = mate.ring;
    inputs.rack = mate.rack;
    inputs.pitchHeight = mate.pitchHeight;
    return inputs;
}

Accuracy mateAccuracy(const Design& design) {
    Accuracy accuracy = design.mate.accuracy;
    if (!accuracy.grade) {
        accuracy.grade = design.accuracy.grade;
        accuracy.named = design.accuracy.named;
    }
    if (accuracy.standard == Accuracy().standard) {
        accuracy.standard = design.accuracy.standard;
    }
    return accuracy;
}

Instruments mateInstruments(const Design& design) {
    Instruments instruments = design.mate.instruments;
    if (const auto& limits = design.mate.tolerance.limits;
        instruments.pin.kind == PinSize::Kind::Automatic && !(limits && usesPins(limits->method))) {
        instruments.pin = design.instruments.pin;
    }
    return instruments;
}

int toothSum(const Gear& gear, const GearInputs& mate) {
    return (gear.internal ? -gear.teeth : gear.teeth) + (mate.rack       ? rackWheelTeeth
                                                         : mate.internal ? -mate.teeth
                                                                         : mate.teeth);
}

double shiftSumFor(const Gear& gear, const GearInputs& mate, double workingPressureAngle) {
    const double working = involuteSum(gear, std::max(workingPressureAngle, leastPressureAngle(gear)));
    return toothSum(gear, mate) * (working - involuteSum(gear, gear.transversePressureAngle)) / (2 * flankSlopes(gear));
}

Result<Layout> layoutOf(const Design& design, const Gear& gear) {
    const GearInputs mate = mateInputs(design);
    const int teeth = toothSum(gear, mate);
    const bool internal = gear.internal || mate.internal;
    if (gear.internal && mate.internal) {
        return fail(twoRings());
    }
    if (hasRack(design) && (internal || design.gear.rack == mate.rack) && !(mate.rack && mate.internal)) {
        return fail(rackNeedsPinion(design));
    }
    if (auto problem = mate.rack ? checkProportions(design, givenMateInputs(design)) : std::nullopt) {
        return fail(aboutMate({*problem}));
    }
    if (internal && teeth >= 0) {
        return fail(ringTooSmall(design, mate.teeth));
    }
    const double sense = internal ? -1 : 1;
    const double shifts = gear.shift + mate.shift;
    const double referenceRadii = gear.transverseModule * std::abs(teeth) / 2;
    const double baseRadii = referenceRadii * std::cos(gear.transversePressureAngle);
    const double closest = baseRadii / std::cos(leastPressureAngle(gear));
    const double tightSum = involuteSum(gear, gear.transversePressureAngle) + 2 * flankSlopes(gear) * shifts / teeth;
    const bool closes = tightSum > involuteSum(gear, leastPressureAngle(gear));

    // Shifts that cancel give the standard distance and angle to the last digit.
    Layout layout;
    layout.workingPressureAngle = shifts == 0 ? gear.transversePressureAngle : inverseInvoluteSum(gear, tightSum);
    layout.tightCentreDistance = shifts == 0 ? referenceRadii : baseRadii / std::cos(layout.workingPressureAngle);
    const double rackLine = hasRack(design) ? gear.transverseModule * rackWheelTeeth / 2 : 0;
    layout.centreDistance = design.centreDistance ? *design.centreDistance + rackLine : layout.tightCentreDistance;
    if (const GearInputs& rack = mate.rack ? mate : inputsOf(gear);
        hasRack(design) && layout.centreDistance - rackLine <= (rack.addendum + rack.shift) * gear.normalModule) {
        return fail(rackTooClose(layout.centreDistance - rackLine, layout.tightCentreDistance - rackLine, gear));
    }
    if (!design.centreDistance && !closes) {
        return fail(internal ? teethTooThick(gear, mate) : teethTooThin(gear, mate));
    }
    if (design.centreDistance && layout.centreDistance <= closest) {
        const auto explain = internal ? baseCirclesNest : baseCirclesOverlap;
        const double tight = closes || internal ? layout.tightCentreDistance : referenceRadii;
        return fail(explain(layout.centreDistance, closest, tight, gear));
    }
    if (layout.centreDistance != layout.tightCentreDistance) {
        layout.workingPressureAngle = std::acos(baseRadii / layout.centreDistance);
        layout.backlash = sense * baseRadii * (involuteSum(gear, layout.workingPressureAngle) - tightSum);
    }
    // Shifts take no clearance from a rack.
    if (design.centreDistance || !hasRack(design)) {
        layout.tipShortening =
            std::max(0.0, sense * referenceRadii + shifts * gear.normalModule - sense * layout.centreDistance);
    }
    return {layout, {}};
}

Result<Gear> generateGear(const Design& design, Generator generator) {
    if (auto problem = checkProportions(design, design.gear)) {
        return fail(*problem);
    }
    const Recipe recipe = gearRecipe(design);
    double shortening = 0;
    if (const Result<Gear> full = design.shortenTips ? withAnyStart(recipe, 0) : Result<Gear>()) {
        const Result<Layout> layout = layoutOf(design, *full);
        if (!layout) {
            return fail(layout.diagnostics);
        }
        shortening = layout->tipShortening;
    }
    return generateClear(recipe, shortening, generator, [&](const Gear& gear) {
        const Result<Layout> layout = layoutOf(design, gear);
        const Result<Gear> mate = layout ? withAnyStart(mateRecipe(design), shortening) : Result<Gear>();
        return mate ? startsBeside(gear, *mate, *layout) : std::nullopt;
    });
}

Result<Gear> generateMate(const Design& design, const Gear& gear, const Layout& layout, Generator generator) {
    if (auto problem = checkProportions(design, givenMateInputs(design))) {
        return fail(*problem);
    }
    return generateClear(mateRecipe(design), design.shortenTips ? layout.tipShortening : 0, generator,
                         [&](const Gear& mate) { return startsBeside(mate, gear, layout); });
}

Diagnostics aboutMate(Diagnostics diagnostics) {
    for (Diagnostic& diagnostic : diagnostics) {
        diagnostic = withTwinInputs(std::move(diagnostic));
        diagnostic.message = say("Mate:") + diagnostic.message;
    }
    return diagnostics;
}

} // namespace toothform
