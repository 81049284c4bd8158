#include "design/members.hpp"

#include "inspection/plan.hpp"
#include "pair/layout.hpp"
#include "tooth/grinding.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/material.hpp>
#include <toothform/meshing.hpp>
#include <toothform/text.hpp>

namespace toothform {
namespace {

Tolerance onTheArc(const Allowances& allowances) {
    return {"", allowances.upper, allowances.lower};
}

/// The inputs that make a mate of this gear, beside a gear that has the inputs `other`.
MateInputs asMate(const GearInputs& inputs, const Gear& gear, const GearInputs& other) {
    MateInputs mate;
    mate.teeth = inputs.teeth;
    mate.shift = inputs.shift;
    mate.addendum = inputs.addendum;
    mate.clearance = inputs.depth == Depth() ? std::optional(inputs.clearance) : std::nullopt;
    mate.depth = inputs.depth;
    mate.thickness = inputs.thickness;
    mate.tipBreak = inputs.tipBreak;
    if (inputs.grinding != other.grinding) {
        mate.grinding = {inputs.grinding.protuberance.value_or(0), protuberanceAngleOf(inputs, gear),
                         inputs.grinding.stock.value_or(0)};
    }
    mate.tipDiameter = inputs.tipDiameter;
    mate.faceWidth = gear.faceWidth;
    mate.bore = inputs.bore;
    mate.hub = inputs.hub;
    mate.fillet = inputs.fillet;
    mate.filletStart = inputs.filletStart;
    mate.optimizedFillet = inputs.optimizedFillet;
    mate.internal = inputs.internal;
    mate.ring = inputs.ring;
    mate.rack = inputs.rack;
    mate.pitchHeight = inputs.pitchHeight;
    mate.modification = inputs.modification;
    // On a mate, an automatic radius means the gear's.
    if (inputs.cutterRadius != other.cutterRadius || inputs.coastCutterRadius != other.coastCutterRadius) {
        mate.cutterRadius = {CutterRadius::Kind::Given, gear.cutterTipRadius / gear.normalModule};
        mate.coastCutterRadius = {CutterRadius::Kind::Given, reversed(gear).cutterTipRadius / gear.normalModule};
        mate.ring.cutterTeeth = gear.internal ? gear.cutterTeeth : inputs.ring.cutterTeeth;
    }
    return mate;
}

MaterialInputs spelledOut(const GearMaterial& material) {
    return {material.understood ? std::optional(material.materialClass) : std::nullopt,
            material.hardness,
            material.contactLimit,
            material.bendingLimit,
            material.yieldStrength,
            material.roughness,
            material.rootRoughness};
}

/// A mate inherits from its gear, so once either names a material, both are given in full.
void swapMaterials(const Design& design, Design& swapped) {
    const GearMaterial gear = materialOf(design, Role::Gear);
    const GearMaterial mate = materialOf(design, Role::Mate);
    if (design.mate.material != MaterialInputs() || !gear.text.empty() || !mate.text.empty()) {
        swapped.gear.material = spelledOut(mate);
        swapped.mate.material = spelledOut(gear);
        swapped.title.material = mate.understood ? swapped.title.material : mate.text;
        swapped.mate.title.material = gear.understood ? "" : gear.text;
    }
    if (gear.elasticity != mate.elasticity || statesModulus(design.elasticity)) {
        swapped.elasticity = mate.elasticity;
        swapped.elasticity.steelsModulusGiven = mate.elasticity.youngsModulus == Elasticity().youngsModulus;
        swapped.mate.youngsModulus = gear.elasticity.youngsModulus;
        swapped.mate.poissonsRatio = gear.elasticity.poissonsRatio;
    }
}

void swapDuty(const Pair& pair, Design& swapped) {
    if (!hasRack(pair) && pair.gear.teeth != pair.mate.teeth) {
        const Range limits = parameter("speed").limits;
        swapped.load.speed = std::clamp(swapped.load.speed.value_or(usualSpeed) * pair.gear.teeth / pair.mate.teeth,
                                        limits.least, limits.most);
    }
    Overrides turned;
    for (const auto& [key, value] : overridesIn(swapped.duty.overrides).value.value_or(Overrides())) {
        turned[key.starts_with("gear.") ? replaced(key, "gear.", "mate.") : replaced(key, "mate.", "gear.")] = value;
    }
    swapped.duty.overrides = overridesText(turned);
}

} // namespace

Design withMembersSwapped(const Evaluation& evaluation) {
    const Design& design = evaluation.design;
    const MateInputs& mate = design.mate;
    const Pair& pair = *evaluation.pair;
    Design swapped = design;
    swapped.hand = isHelical(pair.mate) ? pair.mate.hand : design.hand;
    swapped.gear = givenMateInputs(design);
    swapped.spline.clear();
    swapped.mate = asMate(design.gear, pair.gear, swapped.gear);
    swapped.mate.tolerance = onTheArc(pair.allowances);

    if (mate.tolerance != Tolerance()) {
        swapped.tolerance = mate.tolerance;
    } else if (hasOwnFigures(design.tolerance)) {
        swapped.tolerance = onTheArc(pair.mateAllowances);
    } else {
        swapped.tolerance.method = mate.tolerance.method;
    }
    swapped.accuracy = mateAccuracy(design);
    swapped.mate.accuracy = design.accuracy;
    swapped.instruments = mateInstruments(design);
    swapped.readings = mate.readings;
    swapped.title = mate.title;
    swapped.title.date = design.title.date;
    swapped.title.inspector = design.title.inspector;
    swapMaterials(design, swapped);
    swapDuty(pair, swapped);
    swapped.load.radius = mate.loadRadius;
    if (design.load.misalignment && isInternal(pair)) {
        swapped.load.misalignment = 0 - *design.load.misalignment; // the mate is seen from its other face
    }
    if (design.load.torque && !hasRack(design)) {
        // Both carry the same force. The bound keeps the largest torque on a pinion within the input's limits.
        const Range limits = parameter("torque").limits;
        swapped.load.torque =
            std::clamp(*design.load.torque * pair.mate.teeth / pair.gear.teeth, limits.least, limits.most);
    }
    return swapped;
}

Design withMateGiven(const Evaluation& evaluation) {
    Design design = evaluation.design;
    if (!hasMate(design) && evaluation.pair) {
        design.mate = asMate(givenMateInputs(design), evaluation.pair->mate, design.gear);
        // What the mate has from the gear anyway stays unsaid.
        for (const char* key : {"mate-addendum", "mate-clearance", "mate-face-width"}) {
            design = changed(design, {{key, {}}});
        }
    }
    return design;
}

Diagnostics asGiven(Role role, Diagnostics diagnostics) {
    for (Diagnostic& one : diagnostics) {
        if (role == Role::Mate) {
            one = withTwinInputs(std::move(one));
            one.message = one.parameter.starts_with("mate-") ? say("Mate:") + one.message : one.message;
        }
    }
    return diagnostics;
}

Design withMemberEdited(Design given, Role role, const Design& before, const Design& after) {
    if (role == Role::Gear) {
        return after;
    }
    for (const Parameter& input : parameters()) {
        const Value value = input.binding.get(after);
        const bool differs = value != input.binding.get(before) || input.stated(after) != input.stated(before);
        // Of two inputs that state the same number, only the one in use is carried over.
        if (differs && (input.stated(after) || input.kind != Parameter::Kind::Number ||
                        twinOf(input.key) != input.key || input.key == "helix-angle")) {
            parameter(twinOf(input.key)).binding.set(given, value);
        }
    }
    given.mate.optimizedFillet = after.gear.optimizedFillet;
    if (after.readings != before.readings) {
        given.mate.readings = after.readings;
    }
    return given;
}

} // namespace toothform
