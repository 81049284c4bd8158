#include "tooth/generate.hpp"

#include <toothform/plane.hpp>
#include <toothform/tooth.hpp>

namespace toothform {

Gear asToleranced(Gear gear) {
    gear.faceWidth = helixWidth(gear);
    gear.herringbone = false;
    if (isRack(gear)) {
        gear.teeth = gear.pinionTeeth;
        gear.referenceRadius = gear.transverseModule * gear.teeth / 2;
        gear.tipRadius = gear.referenceRadius + gear.normalModule;
    }
    return gear;
}

Result<Gear> virtualSpurGear(const Gear& gear) {
    if (!isHelical(gear)) {
        return {gear, {}};
    }
    const double ratio = 1 / (square(std::cos(gear.baseHelixAngle)) * std::cos(gear.helixAngle));
    const double teeth = gear.teeth * ratio;
    // Every circle keeps its distance from the reference circle.
    const double growth = gear.normalModule * teeth / 2 - gear.referenceRadius;

    Recipe recipe = recipeOf(gear);
    GearInputs& inputs = recipe.inputs;
    recipe.helixAngle = 0;
    recipe.virtualTeeth = teeth;
    inputs.hub = {};
    inputs.teeth = inputs.rack ? inputs.teeth : static_cast<int>(std::lround(teeth));
    inputs.tipDiameter = 2 * (gear.tipRadius + growth);
    for (const Side side : bothSides) {
        recipe.preferredStart[side].value() += growth;
    }
    if (gear.bore) {
        inputs.bore = *gear.bore + 2 * growth;
    }
    if (gear.internal) {
        inputs.ring.rimDiameter = 2 * (gear.rimRadius + growth);
        inputs.ring.cutterTeeth = static_cast<int>(std::lround(gear.cutterTeeth * ratio));
    }
    Result<Gear> spur = regenerate(gear, recipe);
    if (!spur && gear.internal) {
        // The cutter's tip is narrower in the normal section, and may not hold the rounding of the transverse one.
        inputs.cutterRadius = inputs.coastCutterRadius = {};
        inputs.ring.cutterTeeth.reset();
        return regenerate(gear, recipe);
    }
    return spur;
}

} // namespace toothform
