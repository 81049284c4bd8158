#include "geometry/layout.hpp"

#include "geometry/generate.hpp"
#include "geometry/involute.hpp"
#include "geometry/pairing.hpp"
#include "model/messages.hpp"
#include "model/parameter.hpp"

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

Diagnostic teethTooThin(const Gear& gear, const GearInputs& mate) {
    const double least = shiftSumFor(gear, mate.teeth, 0);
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

} // namespace

bool hasMate(const Design& design) {
    return design.mate != MateInputs() || design.centreDistance;
}

GearInputs mateInputs(const Design& design) {
    const GearInputs& gear = design.gear;
    if (!hasMate(design)) {
        return gear;
    }
    const MateInputs& mate = design.mate;
    GearInputs inputs = gear;
    inputs.teeth = mate.teeth.value_or(gear.teeth);
    inputs.shift = mate.shift.value_or(0);
    inputs.addendum = mate.addendum.value_or(gear.addendum);
    inputs.clearance = mate.clearance.value_or(gear.clearance);
    if (mate.cutterRadius.kind != CutterRadius::Kind::Automatic) {
        inputs.cutterRadius = mate.cutterRadius;
    }
    inputs.tipDiameter = mate.tipDiameter;
    inputs.faceWidth = mate.faceWidth ? mate.faceWidth : gear.faceWidth;
    inputs.bore = mate.bore;
    return inputs;
}

double shiftSumFor(const Gear& gear, int mateTeeth, double workingPressureAngle) {
    return (gear.teeth + mateTeeth) * (inv(workingPressureAngle) - inv(gear.transversePressureAngle)) /
           (2 * std::tan(gear.normalPressureAngle));
}

Result<Layout> layoutOf(const Design& design, const Gear& gear) {
    const GearInputs mate = mateInputs(design);
    const int teeth = gear.teeth + mate.teeth;
    const double shifts = gear.shift + mate.shift;
    const double referenceRadii = gear.transverseModule * teeth / 2;
    const double baseRadii = referenceRadii * std::cos(gear.transversePressureAngle);
    const double tightInv = inv(gear.transversePressureAngle) + 2 * std::tan(gear.normalPressureAngle) * shifts / teeth;

    // Shifts that cancel give the standard distance and angle to the last digit.
    Layout layout;
    layout.workingPressureAngle = shifts == 0 ? gear.transversePressureAngle : inverseInv(tightInv);
    layout.tightCentreDistance = shifts == 0 ? referenceRadii : baseRadii / std::cos(layout.workingPressureAngle);
    layout.centreDistance = design.centreDistance.value_or(layout.tightCentreDistance);
    if (!design.centreDistance && tightInv <= 0) {
        return fail(teethTooThin(gear, mate));
    }
    if (design.centreDistance && layout.centreDistance <= baseRadii) {
        return fail(baseCirclesOverlap(layout.centreDistance, baseRadii,
                                       tightInv > 0 ? layout.tightCentreDistance : referenceRadii, gear));
    }
    if (layout.centreDistance != layout.tightCentreDistance) {
        layout.workingPressureAngle = std::acos(baseRadii / layout.centreDistance);
        layout.backlash = 2 * baseRadii * (inv(layout.workingPressureAngle) - tightInv);
    }
    layout.tipShortening = std::max(0.0, referenceRadii + shifts * gear.normalModule - layout.centreDistance);
    return {layout, {}};
}

Result<Gear> generateGear(const Design& design, Generator generator) {
    const Recipe recipe{design.normalModule, design.normalPressureAngle, design.gear};
    const Result<Gear> full = design.shortenTips ? generate(recipe) : Result<Gear>();
    if (!full) {
        return generator(recipe);
    }
    const Result<Layout> layout = layoutOf(design, *full);
    if (!layout) {
        return fail(layout.diagnostics);
    }
    return generateShortened(recipe, layout->tipShortening, generator);
}

Result<Gear> generateMate(const Design& design, const Layout& layout, Generator generator) {
    return generateShortened({design.normalModule, design.normalPressureAngle, mateInputs(design)},
                             design.shortenTips ? layout.tipShortening : 0, generator);
}

Diagnostics aboutMate(Diagnostics diagnostics) {
    const auto rename = [](std::string& key) {
        if (findParameter("mate-" + key)) {
            key.insert(0, "mate-");
        }
    };
    for (Diagnostic& diagnostic : diagnostics) {
        rename(diagnostic.parameter);
        diagnostic.message = say("Mate:") + diagnostic.message;
        if (diagnostic.remedy) {
            for (Change& one : diagnostic.remedy->changes) {
                rename(one.parameter);
            }
        }
    }
    return diagnostics;
}

} // namespace toothform
