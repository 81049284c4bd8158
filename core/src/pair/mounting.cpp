// Two gears at their centre distance: clearance, contact and backlash.
#include "pair/layout.hpp"

#include <toothform/meshing.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

#include <algorithm>
#include <cmath>

namespace toothform {
namespace {

void addClearances(Pair& pair) {
    const double sense = senseOf(pair.gear);
    const double mateSense = senseOf(pair.mate);
    const double distance = sense * mateSense * pair.centreDistance;
    pair.clearance = distance - sense * pair.gear.rootRadius - mateSense * pair.mate.tipRadius;
    pair.mateClearance = distance - mateSense * pair.mate.rootRadius - sense * pair.gear.tipRadius;
}

void addContact(Pair& pair) {
    const Gear& gear = pair.gear;
    // A ring's roll lengths count as negative here, so that on either kind they rise from root to tip.
    const auto rise = [](const Gear& of, double radius) { return senseOf(of) * rollLengthAt(of, radius); };
    const double line = senseOf(gear) * mateFootRollLength(pair);
    const double form = rise(gear, gear.formRadius);
    const double tip = rise(gear, gear.tipFormRadius);
    const double mateForm = line - rise(pair.mate, pair.mate.formRadius);
    const double mateTip = line - rise(pair.mate, pair.mate.tipFormRadius);

    const double low = std::min(std::max(form, mateTip), tip);
    const double high = std::max(low, std::min(tip, mateForm));
    pair.contactStart = gear.internal ? -high : low;
    pair.contactEnd = gear.internal ? -low : high;
    pair.contactRatio = (high - low) / pair.basePitch;
    // A hollow lets the mate's tip pass; any other fillet stands in its way, and is touched below the form circle.
    const double reached = std::min(gear.internal ? mateTip : std::max(mateTip, 0.0), tip);
    pair.limitRadius = radiusAtRollLength(gear, std::abs(gear.hollow ? low : reached));
    pair.hpstcRadius = radiusAtRollLength(gear, std::abs(std::min(low + pair.basePitch, high)));
}

void addBacklash(Pair& pair, double nominal, const Allowances& ofGear, const Allowances& ofMate) {
    const double cosNormal = std::cos(pair.gear.normalPressureAngle);
    const double cosBaseHelix = pi * pair.gear.normalModule * cosNormal / pair.basePitch;
    const auto normal = [&](double allowances) { return nominal * cosBaseHelix - allowances * cosNormal; };
    pair.normalBacklash = {normal(ofGear.upper + ofMate.upper), normal(ofGear.lower + ofMate.lower)};
    const double slant = cosBaseHelix * std::cos(pair.workingPressureAngle);
    pair.circumferentialBacklash = {pair.normalBacklash.least / slant, pair.normalBacklash.most / slant};
}

} // namespace

Pair mounted(const Member& first, const Member& second, const Layout& layout) {
    const Gear& gear = first.gear;
    const Gear& mate = second.gear;
    Pair pair;
    pair.gear = gear;
    pair.mate = mate;
    pair.centreDistance = layout.centreDistance;
    pair.tightCentreDistance = layout.tightCentreDistance;
    pair.workingPressureAngle = layout.workingPressureAngle;
    pair.tipShortening = layout.tipShortening;

    // A ring's teeth and radii count as negative, and with them the centre distance.
    const double sense = senseOf(gear);
    const double mateSense = senseOf(mate);
    const double distance = sense * mateSense * layout.centreDistance;
    pair.workingRadius = distance * gear.teeth / (sense * gear.teeth + mateSense * mate.teeth);
    pair.mateWorkingRadius = mateSense * (distance - sense * pair.workingRadius);
    addClearances(pair);
    pair.overlapRatio =
        std::min(helixWidth(gear), helixWidth(mate)) * std::sin(gear.helixAngle) / (pi * gear.normalModule);
    pair.basePitch = 2 * pi * gear.baseRadius / gear.teeth;
    pair.allowances = first.allowances;
    pair.mateAllowances = second.allowances;
    addContact(pair);
    addBacklash(pair, layout.backlash, pair.allowances, pair.mateAllowances);
    return pair;
}

Pair reversed(const Pair& pair) {
    Pair other = pair;
    other.gear = reversed(pair.gear);
    other.mate = reversed(pair.mate);
    if (!hasEqualPressureAngles(pair.gear)) {
        other.workingPressureAngle = pressureAngleAt(other.gear, pair.workingRadius);
        other.basePitch = 2 * pi * other.gear.baseRadius / other.gear.teeth;
        const double ratio = std::cos(other.gear.normalPressureAngle) / std::cos(pair.gear.normalPressureAngle);
        other.normalBacklash = {ratio * pair.normalBacklash.least, ratio * pair.normalBacklash.most};
    }
    addContact(other);
    return other;
}

std::vector<Pair> flanksOf(const Pair& pair) {
    return isSymmetric(pair.gear) && isSymmetric(pair.mate) ? std::vector{pair} : std::vector{pair, reversed(pair)};
}

Diagnostic onFlank(const Pair& pair, Diagnostic diagnostic) {
    return onFlank(isSymmetric(pair.gear) ? pair.mate : pair.gear, std::move(diagnostic));
}

Pair asMade(const Pair& pair, State state) {
    Pair made = pair;
    for (const auto& [gear, allowances] :
         {std::pair(&made.gear, &made.allowances), {&made.mate, &made.mateAllowances}}) {
        *gear = withAllowance(*gear, allowanceAt(*allowances, state)).value.value_or(*gear);
        *allowances = {gear->allowance, gear->allowance};
    }
    addClearances(made);
    addContact(made);
    return made;
}

} // namespace toothform
