#include "advice/gear_advice.hpp"

#include "base/solve.hpp"
#include "pair/layout.hpp"
#include "tooth/fillet.hpp"
#include "tooth/generate.hpp"
#include "tooth/grinding.hpp"
#include "tooth/ring.hpp"
#include "tooth/tip_radii.hpp"

#include <toothform/inputs.hpp>
#include <toothform/meshing.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

#include <cmath>
#include <toothform/hub.hpp>

namespace toothform {
namespace {

/// ISO 6336-3 raises the root stress of a rim thinner than this many tooth depths.
constexpr double soundRim = 1.2;

/// In modules. A suggested value can lie exactly on its limit, and must pass there.
constexpr double rounding = 1e-9;

Remedy useShift(double shift) {
    return change(say("Use x = {}", number(shift)), "shift", shift);
}

Remedy soundBore(const Gear& gear) {
    const double bore =
        roundDown(2 * (gear.rootRadius - soundRim * (gear.tipRadius - gear.rootRadius)), 10 * lengthStep(gear));
    return bore >= parameter("bore").limits.least ? change(say("Use {}", length(bore)), "bore", bore)
                                                  : change(say("Remove the bore"), "bore", {});
}

Diagnostic undercutAdvice(const Gear& gear) {
    const double least = roundUp(gear.minShift, 0.01);
    Recipe cured = gear.shape->recipe;
    cured.inputs.shift = least;
    const Message what = say("Undercut: the cutter removes the foot of the involute.");
    if (parameter("shift").check(least) || !generate(cured)) {
        return warning("undercut", "shift",
                       what + say("The shift of {} that avoids it is more than this gear can take. Use more teeth or a "
                                  "larger pressure angle.",
                                  number(least)));
    }
    return warning("undercut", "shift", what + say("A shift of {} or more avoids it.", number(least)), useShift(least));
}

std::optional<Diagnostic> tipAdvice(const Gear& gear) {
    const double least = thinTip * gear.normalModule;
    const auto spare = [&](double radius) {
        return (senseOf(gear) * (radius - gear.tipFormRadius) > 0 && gear.tipFormRadius != gear.tipRadius
                    ? involuteThicknessAt(gear, radius)->normalArc
                    : thicknessAt(gear, radius)->normalArc) -
               least;
    };
    if (!hasThinTip(gear)) {
        return std::nullopt;
    }
    const bool pointed = isPointed(gear);
    const Message what = pointed ? say("Pointed tooth: the flanks meet at a {} of {}, and the tip is cut there.",
                                       sizeWord(gear), sizeOf(gear, gear.tipRadius))
                                 : say("Thin tip: {} is less than {} modules ({}).",
                                       length(spare(gear.tipRadius) + least), number(thinTip), length(least));
    const char* code = pointed ? "pointed-tip" : "thin-tip";
    if (isRack(gear)) {
        return warning(code, "addendum", what + say("Use a smaller addendum or pressure angle."));
    }
    const char* culprit = inputsOf(gear).tipDiameter ? "tip-diameter" : "shift";
    const Minimum widest = findMinimum([&](double r) { return -spare(r); }, std::min(gear.formRadius, gear.tipRadius),
                                       std::max(gear.formRadius, gear.tipRadius));
    const double sound = 2 * findRoot(spare, std::min(widest.at, gear.tipRadius), std::max(widest.at, gear.tipRadius));
    const double diameter = gear.internal ? roundUp(sound, lengthStep(gear)) : roundDown(sound, lengthStep(gear));
    if (widest.value >= 0 || senseOf(gear) * (diameter - 2 * widest.at) <= lengthStep(gear)) {
        return warning(code, culprit, what + say("Use more teeth or a shift nearer to zero."));
    }
    if (gear.internal) {
        return warning(code, culprit, what + say("Use a tip diameter of {} or more.", length(diameter)),
                       change(say("Bore to {}", length(diameter)), "tip-diameter", diameter));
    }
    return warning(code, culprit, what + say("Use less shift, or a tip diameter of {} or less.", length(diameter)),
                   change(say("Turn to {}", length(diameter)), "tip-diameter", diameter));
}

Diagnostics filletNotes(const Gear& gear) {
    const GearInputs& inputs = inputsOf(gear);
    const double cutterRadius = gear.cutterTipRadius / gear.normalModule;
    Diagnostics found;
    if (gear.fillet != FilletKind::Trochoid && isGenerated(gear)) {
        found.push_back(note("special-root", "fillet",
                             say("This root needs a hob with its own tip. Export the cutter for the toolmaker.")));
    } else if (gear.fillet != FilletKind::Trochoid) {
        found.push_back(note("special-root", "fillet",
                             say("A standard hob or rack does not cut this {} root. It needs a special tool, moulding "
                                 "or wire cutting.",
                                 nameOf(gear.fillet))));
    } else if (inputs.cutterRadius.kind == CutterRadius::Kind::Automatic &&
               cutterRadius < usualRadius(inputs.cutterRadius) - 1e-9) {
        found.push_back(note(
            "cutter-radius-reduced", "cutter-radius",
            say("The usual cutter tip radius of {} modules does not fit this {}, so it is {}: fully rounded.",
                number(usualRadius(inputs.cutterRadius)), gear.internal ? "cutter" : "rack", number(cutterRadius))));
    }
    if (const SemiAxes axes = gear.filletAxes.value_or(SemiAxes{1, 1});
        inputs.filletStart && axes.radial < axes.across &&
        square(axes.radial) / axes.across < 0.05 * gear.normalModule) {
        found.push_back(warning("sharp-fillet", "fillet-start",
                                say("The ellipse is so flat that it ends in a notch with a radius of {}, which raises "
                                    "the root stress. Start it higher.",
                                    length(square(axes.radial) / axes.across)),
                                change(say("Remove the start"), "fillet-start", {})));
    }
    if (inputs.filletStart && gear.fillet != FilletKind::Elliptical) {
        found.push_back(
            note("fillet-start-unused", "fillet-start",
                 say("The start radius of {} has no effect: only an elliptical fillet takes one. This {} "
                     "fillet starts at {}.",
                     length(*inputs.filletStart), nameOf(gear.fillet), length(levelOf(gear, gear.filletStartRadius))),
                 change(say("Remove the start"), "fillet-start", {})));
    }
    return found;
}

Diagnostics unusedInputs(const Gear& gear) {
    const GearInputs& inputs = inputsOf(gear);
    Diagnostics found;
    if ((gear.internal || isRack(gear)) && inputs.bore) {
        found.push_back(note("bore-unused", "bore",
                             say("The bore of {} has no effect: {} instead.", length(*inputs.bore),
                                 gear.internal ? "a ring has a rim diameter" : "a rack has a pitch height"),
                             change(say("Remove the bore"), "bore", {})));
    }
    if (inputs.hub != HubInputs() && !gear.bore) {
        found.push_back(
            warning("hub-unused", "bore", say("A keyway or a flat needs a bore, and this gear has none."),
                    Remedy{say("Remove them"),
                           {{"keyway", "none"}, {"keyway-width", {}}, {"keyway-depth", {}}, {"bore-flat", {}}}}));
    }
    if (gear.shape->recipe.herringbone && !gear.herringbone) {
        found.push_back(note("herringbone-unused", "herringbone",
                             say("Herringbone teeth need a helix angle. Without one, these are spur teeth."),
                             change(say("Remove it"), "herringbone", false)));
    }
    if (inputs.pitchHeight && !isRack(gear)) {
        found.push_back(note("pitch-height-unused", "pitch-height",
                             say("The pitch height has no effect: it applies only to a rack."),
                             change(say("Remove it"), "pitch-height", {})));
    }
    const auto ringOnly = [&](bool given, const char* key) {
        if (given && !gear.internal) {
            found.push_back(note("ring-input-unused", key,
                                 say("“{}” has no effect: it applies only to an internal gear.", parameter(key).label),
                                 change(say("Remove it"), key, {})));
        }
    };
    ringOnly(inputs.ring.rimDiameter.has_value(), "rim-diameter");
    ringOnly(inputs.ring.cutterTeeth.has_value(), "cutter-teeth");
    ringOnly(inputs.ring.cutterShift.has_value(), "cutter-shift");
    return found;
}

Diagnostics grindingAdvice(const Gear& gear) {
    const GearInputs& inputs = inputsOf(gear);
    const double stock = inputs.grinding.stock.value_or(0);
    const double protuberance = inputs.grinding.protuberance.value_or(0);
    if (!isGround(inputs) && (stock > 0 || protuberance > 0)) {
        return {warning(
            "grinding-unused", stock > 0 ? "stock" : "protuberance",
            isGenerated(gear) && !gear.internal
                ? say("The stock and the protuberance have no effect: an optimised hob cuts the finished flank.")
                : say("The stock and the protuberance have no effect: they belong to a hob, and this {} is not hobbed.",
                      gear.internal ? "ring" : "fillet"))};
    }
    if (!gear.notched && !reversed(gear).notched) {
        return {};
    }
    const double least = roundUp(stock + lengthStep(gear) / 100, lengthStep(gear));
    return {warning("grinding-notch", "protuberance",
                    say("Grinding notch: the stock, {}, exceeds the protuberance, {}, so the wheel leaves a step in "
                        "the root, which concentrates the stress. A protuberance of {} or more lets it run out.",
                        length(stock), length(protuberance), length(least)),
                    change(say("Use {}", length(least)), "protuberance", least))};
}

/// What a thinner tooth makes worse: the cutter goes deeper, and the tip grows narrower.
Diagnostics faultsOfThinnest(const Gear& gear) {
    Diagnostics found;
    for (const Gear& flank : flanksOf(gear)) {
        if (flank.undercut) {
            found.push_back(onFlank(flank, undercutAdvice(flank)));
        }
    }
    if (auto tip = tipAdvice(gear)) {
        found.push_back(std::move(*tip));
    }
    const double sound = soundRim * (gear.tipRadius - gear.rootRadius);
    if (gear.bore && gear.rootRadius - *gear.bore / 2 < sound - rounding * gear.normalModule) {
        found.push_back(warning("thin-rim", "bore",
                                say("Thin rim: {} is left under the teeth. With less than {} ({} tooth depths) the rim "
                                    "bends and weakens the root. Use a smaller bore.",
                                    length(gear.rootRadius - *gear.bore / 2), length(sound), number(soundRim)),
                                soundBore(gear)));
    }
    if (const double wall = gear.rootRadius - boreReach(gear); keywayOf(gear) && wall < sound) {
        found.push_back(
            warning("thin-rim", "keyway",
                    say("Thin rim: {} is left between the keyway and the root. With less than {} ({} tooth depths) a "
                        "crack may run from one to the other. Use a smaller bore or a shallower keyway.",
                        length(wall), length(sound), number(soundRim))));
    }
    if (const double body = gear.rootRadius - gear.rimRadius; gear.pitchHeight > 0 && body < sound) {
        const double height = roundUp(gear.pitchHeight + sound - body + lengthStep(gear) / 10, 10 * lengthStep(gear));
        found.push_back(
            warning("thin-rim", "pitch-height",
                    say("Thin rack: {} is left under the teeth. With less than {} ({} tooth depths) the bar "
                        "bends and weakens the root, unless it is held along its back.",
                        length(body), length(sound), number(soundRim)),
                    change(say("Use {}", length(height)), "pitch-height", height)));
    }
    if (auto rim = gear.internal ? ringRimAdvice(gear) : std::nullopt) {
        found.push_back(std::move(*rim));
    }
    for (Diagnostic& fault : found) {
        if (gear.allowance != 0) {
            fault.message = fault.message + say("This is the tooth as it is made, at its lower allowance of {}.",
                                                deviation(gear.allowance));
        }
    }
    return found;
}

std::optional<double> nearestWorkingShift(Recipe recipe) {
    constexpr double step = 0.05;
    const double start = roundDown(recipe.inputs.shift, step);
    for (int i = 1; i <= 400; ++i) {
        const int steps = i % 2 == 1 ? (i + 1) / 2 : -i / 2;
        recipe.inputs.shift = roundDown(start + steps * step, step);
        if (!parameter("shift").check(recipe.inputs.shift) && generate(recipe)) {
            return recipe.inputs.shift;
        }
    }
    return std::nullopt;
}

bool worksAsTrochoid(Recipe recipe) {
    recipe.inputs.fillet = FilletKind::Trochoid;
    return bool(generate(recipe));
}

/// For a ring that exists once its cutter is left to the program.
std::optional<Remedy> automaticCutter(Recipe recipe) {
    if (!recipe.inputs.internal) {
        return std::nullopt;
    }
    Remedy remedy = change(say("Use the automatic cutter"), "cutter-teeth", {});
    recipe.inputs.ring.cutterTeeth.reset();
    if (!generate(recipe)) {
        recipe.inputs.ring.cutterShift.reset();
        recipe.inputs.cutterRadius = recipe.inputs.coastCutterRadius = {};
        remedy.changes.push_back({"cutter-shift", {}});
        remedy.changes.push_back({"cutter-radius", {}});
        remedy.changes.push_back({"coast-cutter-radius", {}});
    }
    return generate(recipe) ? std::optional(remedy) : std::nullopt;
}

/// The steepest pressure angle, in half degrees, at which a real cutter reaches the root.
std::optional<double> steepestWorkingAngle(Recipe recipe) {
    for (auto halves = static_cast<int>(2 * recipe.normalPressureAngle / degree); halves >= 10; --halves) {
        recipe.normalPressureAngle = halves / 2.0 * degree;
        if (generate(recipe)) {
            return recipe.normalPressureAngle;
        }
    }
    return std::nullopt;
}

void addRemedy(Diagnostic& problem, Recipe recipe) {
    recipe.inputs.bore.reset();
    recipe.inputs.filletStart.reset();
    recipe.inputs.ring.rimDiameter.reset();
    if (problem.code == "bore-too-large") {
        problem.remedy = soundBore(*generate(recipe));
    } else if (problem.code == "no-fillet" && worksAsTrochoid(recipe)) {
        problem.message = problem.message + say("Use the cutter's trochoid, or a deeper tooth.");
        problem.remedy = change(say("Use the trochoid"), "fillet", nameOf(FilletKind::Trochoid));
    } else if (problem.parameter == "pressure-angle") {
        if (const auto steepest = steepestWorkingAngle(recipe)) {
            problem.message =
                problem.message + say("A real cutter needs some room, and has it at {}.", angle(*steepest));
            problem.remedy = change(say("Use {}", angle(*steepest)), "pressure-angle", *steepest);
        }
    } else if (auto cutter = automaticCutter(recipe)) {
        problem.message = problem.message + say("The automatic cutter gives a whole tooth.");
        problem.remedy = std::move(cutter);
    } else if (const auto shift = nearestWorkingShift(recipe)) {
        problem.message = problem.message + say("A shift of {} gives a whole tooth.", number(*shift));
        problem.remedy = useShift(*shift);
    } else if (recipe.inputs.internal) {
        problem.message =
            problem.message + say("No shift cures it: use more teeth, another cutter or a shallower tooth.");
    } else {
        problem.message =
            problem.message + say("No shift cures it: use more teeth, a larger pressure angle or a shallower tooth.");
    }
}

} // namespace

bool hasThinTip(const Gear& gear) {
    return tipThickness(gear) < (thinTip - rounding) * gear.normalModule;
}

Diagnostics adviceOn(const Member& member) {
    const Gear& gear = member.gear;
    Diagnostics found = faultsOfThinnest(member.cutTo(State::Lower));
    if (gear.internal) {
        for (const Gear& flank : flanksOf(gear)) {
            for (const Diagnostic& fault : ringAdvice(flank)) {
                found.push_back(onFlank(flank, fault));
            }
        }
    }
    append(found, grindingAdvice(gear));
    append(found, filletNotes(gear));
    append(found, unusedInputs(gear));
    return found;
}

Result<Gear> generateOrExplain(const Recipe& recipe) {
    Result<Gear> result = generate(recipe);
    if (!result && !result.diagnostics.front().remedy) {
        addRemedy(result.diagnostics.front(), recipe);
    }
    return result;
}

Result<Gear> nominalGear(const Design& design) {
    if (auto outside = checkLimits(design); !outside.empty()) {
        return fail(std::move(outside));
    }
    Result<Gear> gear = generateGear(design, generateOrExplain);
    if (gear && design.shortenTips && !hasMate(design)) {
        gear.diagnostics.push_back(note(
            "tips-shortened-for-copy", "shorten-tips",
            say("No mate is given, so the tip is shortened for {}.", gear->internal  ? "a pinion with half the teeth"
                                                                     : isRack(*gear) ? "a pinion of 20 teeth"
                                                                                     : "a copy of the gear")));
    }
    if (gear && gear->fillet == FilletKind::Elliptical && !design.gear.filletStart && !gear->internal &&
        !hasMate(design)) {
        gear.diagnostics.push_back(note("fillet-start-for-copy", "fillet-start",
                                        say("No mate is given, so the fillet's start is chosen for a copy of the gear. "
                                            "A mate with more teeth reaches deeper.")));
    }
    return gear;
}

} // namespace toothform
