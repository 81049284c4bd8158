// The geometry of one tooth, in the transverse plane, for external and internal, spur and helical gears alike.
// A ring, too, has a tooth centred on +y, with its +x flank at a positive bearing.
#pragma once

#include <toothform/gear.hpp>
#include <toothform/inspection.hpp>
#include <toothform/units.hpp>

#include <algorithm>
#include <cmath>

namespace toothform {

/// The sign of a step from the root towards the tip: 1 on an external gear and −1 on a ring.
inline double senseOf(const Gear& gear) {
    return gear.internal ? -1 : 1;
}

inline bool isHelical(const Gear& gear) {
    return gear.helixAngle != 0;
}

/// The face width of one helix: on a herringbone gear, half of the whole.
inline double helixWidth(const Gear& gear) {
    return gear.faceWidth / (gear.herringbone ? 2 : 1);
}

inline bool isRack(const Gear& gear) {
    return gear.rackTeeth > 0;
}

/// The teeth that the part has.
inline int toothCount(const Gear& gear) {
    return isRack(gear) ? gear.rackTeeth : gear.teeth;
}

/// The radius from which users measure: 0 on a gear, and on a rack that of its back, or of its reference line if it has
/// no pitch height.
inline double levelDatum(const Gear& gear) {
    return isRack(gear) ? gear.referenceRadius - gear.pitchHeight : 0;
}

/// The radius itself on a gear, and a height on a rack.
inline double levelOf(const Gear& gear, double radius) {
    return radius - levelDatum(gear);
}

inline const char* levelWord(const Gear& gear) {
    return isRack(gear) ? "height" : "radius";
}

/// A circle as a drawing gives it: by its diameter, or on a rack by its height.
inline Amount sizeOf(const Gear& gear, double radius) {
    return {isRack(gear) ? levelOf(gear, radius) : 2 * radius, Quantity::Length};
}

inline const char* sizeWord(const Gear& gear) {
    return isRack(gear) ? "height" : "diameter";
}

/// Each is absent on the kind of member that has the other.
inline Value diameterOf(const Gear& gear, double radius) {
    return isRack(gear) ? Value() : Value(2 * radius);
}
inline Value heightOf(const Gear& gear, double radius) {
    return isRack(gear) ? Value(levelOf(gear, radius)) : Value();
}

/// The dimensions by which tables of tolerances are entered: the gear's own, with the width of one helix, and for a
/// rack those of its pinion.
Gear asToleranced(Gear gear);

inline double innerRadius(const Gear& gear) {
    return std::min(gear.rootRadius, gear.tipRadius);
}

inline double outerRadius(const Gear& gear) {
    return std::max(gear.rootRadius, gear.tipRadius);
}

/// π/z, also on a virtual gear whose tooth count is not whole.
inline double halfPitchAngle(const Gear& gear) {
    const bool whole = gear.referenceRadius == gear.transverseModule * gear.teeth / 2;
    return whole ? pi / gear.teeth : pi * gear.transverseModule / (2 * gear.referenceRadius);
}

/// Both flanks then unwind from one base circle.
inline bool hasEqualPressureAngles(const Gear& gear) {
    return gear.normalPressureAngle == gear.otherPressureAngle;
}

/// tan α + tan αc: how much thicker the tooth gets for each unit by which the cutter is drawn back.
inline double flankSlopes(const Gear& gear) {
    return std::tan(gear.normalPressureAngle) + std::tan(gear.otherPressureAngle);
}

/// Whether each flank, with its fillet, is the other's mirror image.
bool isSymmetric(const Gear& gear);

/// Whether the flanks meet, and leave no tip land.
bool isPointed(const Gear& gear);

/// The same gear, turned over so that its other flank is on the +x side.
Gear reversed(const Gear& gear);

inline Gear seenFrom(const Gear& gear, Side side) {
    return gear.side == side ? gear : reversed(gear);
}

/// The gear and, if its flanks differ, the gear reversed. What holds for each of these holds for the whole tooth.
std::vector<Gear> flanksOf(const Gear& gear);

/// The diagnostic, with the name of the flank on the +x side if the two differ.
Diagnostic onFlank(const Gear& gear, Diagnostic diagnostic);

/// The inputs that it was made from, with a mate's inherited ones filled in.
const GearInputs& inputsOf(const Gear& gear);

/// Whether the root is what a rolling cutter leaves: a trochoid, or the cut of an optimised hob.
bool isGenerated(const GearInputs& inputs);

inline bool isGenerated(const Gear& gear) {
    return isGenerated(inputsOf(gear));
}

/// The radius from which to the tip both flanks are involutes.
double commonFormRadius(const Gear& gear);

/// The bearing at which the outline of one pitch begins: the middle of the bottom land beside the +x flank.
double spaceBearing(const Gear& gear);

/// βk, on the cylinder of this radius.
inline double helixAngleAt(const Gear& gear, double radius) {
    return std::atan(std::tan(gear.helixAngle) * radius / gear.referenceRadius);
}

/// The spur gear, or spur ring, of zn = z/(cos²βb cos β) teeth that stands for the normal section, with the same
/// addendum, allowance, rim and kind of fillet. Its `teeth` is rounded, but its geometry is not. A spur gear is its
/// own.
Result<Gear> virtualSpurGear(const Gear& gear);

/// inv a = tan a − a
double inv(double angle);

/// The angle in [0, π/2) whose involute function is `value`; 0 for a negative value.
double inverseInv(double value);

/// αk, from cos αk = rb/rk; 0 on and inside the base circle.
double pressureAngleAt(const Gear& gear, double radius);

/// The length of the tangent from the base circle to this radius, rb tan αk.
double rollLengthAt(const Gear& gear, double radius);
double radiusAtRollLength(const Gear& gear, double rollLength);

/// The bearing of the involute at this radius: on a symmetric tooth, half the angle that it spans.
double involuteHalfAngle(const Gear& gear, double radius);

/// inv αk + inv αk′: what both flanks have unwound on the circle where this one has the pressure angle αk.
double involuteSum(const Gear& gear, double pressureAngle);

/// The αk for that sum, or leastPressureAngle() if it is too small.
double inverseInvoluteSum(const Gear& gear, double sum);

/// αk on the greater of the two base circles, outside which both flanks can be involutes.
double leastPressureAngle(const Gear& gear);

/// The unit tangent of the involute flank at this radius, pointing towards the tip.
Point involuteTangent(const Gear& gear, double radius);

/// The radius at which the involute has this pressure angle.
double radiusAtPressureAngle(const Gear& gear, double pressureAngle);

struct FlankPoint {
    Point point;   ///< on the +x side of the tooth
    Point tangent; ///< unit, towards the tip
    Region region = Region::Involute;
};

/// The radius is held to the tooth, between root and tip.
FlankPoint flankAt(const Gear& gear, double radius);

/// The point of the −x flank on the same circle.
Point oppositePointAt(const Gear& gear, double radius);

/// The transverse profile of an external gear's rack cutter across `teeth` teeth on each side, once the gear has
/// turned anticlockwise by `roll`, seen from the gear.
std::vector<Point> rackCutterProfile(const Gear& gear, double roll, int teeth);

/// The centre of the tip radius beside the gear's +x flank, in the same view.
Point rackCutterTipCentre(const Gear& gear, double roll);

/// The normal arc on the tip circle as it would be without a chamfer or a round.
double tipThickness(const Gear& gear);

/// toothOutline() as the hob leaves it for grinding; empty if it leaves no stock.
std::vector<Vertex> hobbedOutline(const Gear& gear, double chordError);

/// The same gear, with the same tip, cut to this deviation of its arc thickness.
Result<Gear> withAllowance(const Gear& gear, double allowance);

enum class State { Nominal, Upper, Mean, Lower };

/// "nominal", "upper", "mean" or "lower"; any other word is Nominal.
State stateNamed(std::string_view word);

double allowanceAt(const Allowances& allowances, State state);

/// One gear of a pair: its tooth and blank at nominal thickness, and its tolerance.
struct Member {
    Gear gear;
    Allowances allowances;

    /// The nominal gear, if it cannot be cut to that thickness.
    Gear cutTo(State state) const;
};

} // namespace toothform
