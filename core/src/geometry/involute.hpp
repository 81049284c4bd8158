// The involute of the base circle, placed on a gear. Everything here is in the transverse plane.
#pragma once

#include "geometry/curve.hpp"

namespace toothform {

/// inv a = tan a − a
double inv(double angle);

/// The angle in [0, π/2) whose involute function is `value`; 0 for a negative value.
double inverseInv(double value);

/// αk, from cos αk = rb/rk; 0 on and inside the base circle.
double pressureAngleAt(const Gear& gear, double radius);

/// The length of the tangent from the base circle to this radius, rb tan αk.
double rollLengthAt(const Gear& gear, double radius);
double radiusAtRollLength(const Gear& gear, double rollLength);

/// Half the angle that an involute tooth spans at this radius.
double involuteHalfAngle(const Gear& gear, double radius);

/// Where the involute's half angle has this value; the base radius if it never has.
double radiusAtHalfAngle(const Gear& gear, double halfAngle);

/// The unit tangent of the involute flank at this radius, pointing towards the tip.
Point involuteTangent(const Gear& gear, double radius);

CurvePointer makeInvolute(const Gear& gear, double fromRadius, double toRadius);

} // namespace toothform
