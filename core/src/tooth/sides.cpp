// A tooth seen from either side.
#include "tooth/generate.hpp"

#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

namespace toothform {

bool isSymmetric(const Gear& gear) {
    return gear.shape->tooth.symmetric;
}

bool isPointed(const Gear& gear) {
    return gear.shape->tooth.pointed;
}

const GearInputs& inputsOf(const Gear& gear) {
    return gear.shape->recipe.inputs;
}

bool isGenerated(const GearInputs& inputs) {
    return inputs.fillet == FilletKind::Trochoid ||
           (inputs.fillet == FilletKind::Optimized && inputs.optimizedFillet && inputs.optimizedFillet->hobbed);
}

Gear reversed(const Gear& gear) {
    Gear other = gear.shape->tooth.flanks[otherSide(gear.side)].datum;
    other.shape = gear.shape;
    other.faceWidth = gear.faceWidth;
    other.hand = gear.hand;
    other.herringbone = gear.herringbone;
    return other;
}

std::vector<Gear> flanksOf(const Gear& gear) {
    return isSymmetric(gear) ? std::vector{gear} : std::vector{gear, reversed(gear)};
}

Diagnostic onSide(Side side, Diagnostic diagnostic) {
    diagnostic.message = say(side == Side::Drive ? "Drive flank:" : "Coast flank:") + diagnostic.message;
    return diagnostic;
}

Diagnostic onFlank(const Gear& gear, Diagnostic diagnostic) {
    return isSymmetric(gear) ? diagnostic : onSide(gear.side, std::move(diagnostic));
}

double commonFormRadius(const Gear& gear) {
    const auto& [drive, coast] = gear.shape->tooth.flanks;
    return senseOf(gear) * std::max(senseOf(gear) * drive.datum.formRadius, senseOf(gear) * coast.datum.formRadius);
}

double spaceBearing(const Gear& gear) {
    return isSymmetric(gear) ? halfPitchAngle(gear) : bearingOf(segmentsOf(gear).front().curve->at(0));
}

} // namespace toothform
