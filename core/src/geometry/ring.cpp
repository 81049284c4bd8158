#include "geometry/ring.hpp"

#include "geometry/generate.hpp"
#include "geometry/pinion_cutter.hpp"
#include "model/messages.hpp"

#include <algorithm>
#include <cmath>

namespace toothform {
namespace {

/// In modules. ISO 6336-3 raises the root stress of a ring whose rim is thinner.
constexpr double soundRingRim = 3.5;

/// In modules. Less than this is rounding, not a fault of the cut.
constexpr double harmless = 1e-9;

Result<RingCut> cutWith(const Gear& ring, const GearInputs& inputs, int teeth) {
    const double m = ring.normalModule;
    const double shift = inputs.ring.cutterShift.value_or(0);
    const auto sharp = PinionCutter::of(ring, teeth, shift);
    if (!sharp) {
        return fail(
            error("cutter-does-not-mesh", "cutter-teeth",
                  say("A cutter with {} teeth and a shift of {} does not mesh inside a ring with {} teeth and a "
                      "shift of {}: it is too large for the ring, or its teeth do not suit the spaces.",
                      count(teeth), number(shift), count(ring.teeth), number(ring.shift))));
    }
    const double full = sharp->fullRadius();
    if (full < 0) {
        return fail(error("pointed-cutter", "cutter-teeth",
                          say("Pointed cutter: with {} teeth and a shift of {}, its flanks meet before they reach the "
                              "ring's root diameter, {}.",
                              count(teeth), number(shift), length(2 * ring.rootRadius))));
    }
    const Result<double> radius = fittingCutterRadius(inputs.cutterRadius, full / m);
    if (!radius) {
        return fail(radius.diagnostics);
    }
    const PinionCutter cutter = sharp->rounded(*radius * m);
    if (cutter.filletFolds()) {
        return fail(error("fillet-folds", "cutter-radius",
                          say("A cutter with {} teeth and a tip radius of {} modules cuts back into its own fillet.",
                              count(teeth), number(*radius))));
    }
    return {RingCut{teeth, *radius * m, cutter.fillet()}, {}};
}

/// The counts to try, best first: those near two thirds of the ring's, or near 50 on a large ring.
std::vector<int> cutterCounts(const Gear& ring) {
    std::vector<int> counts{3};
    for (int teeth = 4; teeth < std::min(ring.teeth, 300); teeth += teeth < 50 ? 1 : teeth / 10) {
        counts.push_back(teeth);
    }
    const int usual = std::min(2 * ring.teeth / 3, 50);
    std::ranges::stable_sort(counts, {}, [=](int teeth) { return std::abs(teeth - usual); });
    return counts;
}

/// How far a cutter trims the tips, and then how much of the involute it leaves ungenerated, in modules.
using Faults = std::pair<double, double>;

Faults faultsOf(const Gear& ring, const PinionCutter& cutter) {
    const auto beyond = [&](double size) { return std::max(0.0, size / ring.normalModule - harmless); };
    return {beyond(cutter.trimming(ring)), beyond(cutter.generatedRadius() - ring.tipRadius)};
}

struct CutterChoice {
    int teeth;
    Faults faults;
};

CutterChoice cleanestCutter(const Gear& ring, const GearInputs& inputs) {
    const std::vector<int> counts = cutterCounts(ring);
    CutterChoice best{counts.front(), {HUGE_VAL, HUGE_VAL}};
    for (const int teeth : counts) {
        const Result<RingCut> cut = cutWith(ring, inputs, teeth);
        if (!cut || cut->fillet.formRadius <= ring.tipRadius) {
            continue;
        }
        const auto sharp = PinionCutter::of(ring, teeth, inputs.ring.cutterShift.value_or(0));
        const Faults faults = faultsOf(ring, sharp.value().rounded(cut->cutterTipRadius));
        if (faults < best.faults) {
            best = {teeth, faults};
        }
        if (faults == Faults{}) {
            break;
        }
    }
    return best;
}

/// Adds the cure for a fault of the cut: another cutter if one is clean, or else shorter teeth.
Diagnostic cutterWarning(const Gear& ring, const char* code, const Message& what) {
    const GearInputs& inputs = ring.shape->recipe.inputs;
    if (const CutterChoice other = cleanestCutter(ring, inputs); other.faults == Faults{}) {
        return warning(
            code, "cutter-teeth", what + say("A cutter with {} teeth cuts it cleanly.", count(other.teeth)),
            change(say("Use {} teeth", count(other.teeth)), "cutter-teeth", static_cast<double>(other.teeth)));
    }
    const PinionCutter cutter = PinionCutter::of(ring);
    const double step = 10 * lengthStep(ring);
    for (Gear shorter = ring; shorter.tipRadius < ring.referenceRadius - ring.normalModule * ring.shift;) {
        const double diameter = roundUp(2 * shorter.tipRadius + step / 2, step);
        shorter.tipRadius = diameter / 2;
        if (shorter.tipRadius < ring.formRadius && faultsOf(shorter, cutter) == Faults{}) {
            return warning(code, "tip-diameter", what + say("A tip diameter of {} avoids it.", length(diameter)),
                           change(say("Bore to {}", length(diameter)), "tip-diameter", diameter));
        }
    }
    return warning(code, "shift", what + say("Use more teeth on the ring, or less shift."));
}

} // namespace

Result<RingCut> cutRing(const Gear& ring, const Gear& nominal, const GearInputs& inputs) {
    if (inputs.ring.cutterTeeth) {
        return cutWith(ring, inputs, *inputs.ring.cutterTeeth);
    }
    Result<RingCut> cut = cutWith(ring, inputs, cleanestCutter(nominal, inputs).teeth);
    if (!cut && ring.allowance != 0) {
        return cutWith(ring, inputs, cleanestCutter(ring, inputs).teeth);
    }
    return cut;
}

Remedy soundRimDiameter(const Gear& ring) {
    const double diameter = roundUp(2 * (ring.rootRadius + soundRingRim * ring.normalModule), 10 * lengthStep(ring));
    return change(say("Use {}", length(diameter)), "rim-diameter", diameter);
}

Diagnostics ringAdvice(const Gear& ring) {
    const double m = ring.normalModule;
    Diagnostics found;
    if (ring.tipRadius <= ring.baseRadius) {
        const double diameter = roundUp(2 * ring.baseRadius + lengthStep(ring) / 2, lengthStep(ring));
        found.push_back(
            warning("tip-inside-base-circle", "tip-diameter",
                    say("The ring's tip would lie inside its base circle, where there is no involute, so it "
                        "is cut back to the base diameter, {}. Use a larger tip diameter, more teeth or less "
                        "shift.",
                        length(2 * ring.baseRadius)),
                    change(say("Bore to {}", length(diameter)), "tip-diameter", diameter)));
    }
    const PinionCutter cutter = PinionCutter::of(ring);
    const auto [trimmed, ungenerated] = faultsOf(ring, cutter);
    if (trimmed > 0) {
        found.push_back(
            cutterWarning(ring, "cutter-trims-tips",
                          say("A cutter with {} teeth is so large that it trims the ring's tips as it is fed "
                              "in. The outline shows them whole.",
                              count(ring.cutterTeeth))));
    }
    if (ungenerated > 0) {
        found.push_back(cutterWarning(
            ring, "flank-not-generated",
            say("A cutter with {} teeth generates the ring's involute only outside a diameter "
                "of {}. The outline shows it on to the tip, at {}.",
                count(ring.cutterTeeth), length(2 * cutter.generatedRadius()), length(2 * ring.tipRadius))));
    }
    if (ring.rimRadius - ring.rootRadius < (soundRingRim - harmless) * m) {
        found.push_back(
            warning("thin-rim", "rim-diameter",
                    say("Thin rim: {} is left behind the teeth. With less than {} ({} modules) the rim bends "
                        "and weakens the root. Use a larger rim diameter.",
                        length(ring.rimRadius - ring.rootRadius), length(soundRingRim * m), number(soundRingRim)),
                    soundRimDiameter(ring)));
    }
    return found;
}

} // namespace toothform
