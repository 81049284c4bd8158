#include "geometry/involute.hpp"

#include "geometry/kinds.hpp"
#include "geometry/plane.hpp"
#include "geometry/solve.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

double baseHalfAngle(const Gear& gear) {
    return gear.transverseThickness / (2 * gear.referenceRadius) + senseOf(gear) * inv(gear.transversePressureAngle);
}

/// In terms of the roll angle tan αk, in which the curve is smooth down to the base circle.
class Involute final : public Curve {
public:
    Involute(const Gear& gear, double fromRadius, double toRadius)
        : sense_(senseOf(gear)), baseRadius_(gear.baseRadius), baseHalfAngle_(baseHalfAngle(gear)),
          fromRoll_(rollLengthAt(gear, fromRadius) / baseRadius_), toRoll_(rollLengthAt(gear, toRadius) / baseRadius_) {
    }

    Point at(double t) const override {
        const double roll = sense_ * std::lerp(fromRoll_, toRoll_, t);
        const Point foot = polar(baseRadius_, baseHalfAngle_ - roll);
        return foot - roll * perpendicular(foot);
    }

    Point tangent(double t) const override {
        return polar(sense_, baseHalfAngle_ - sense_ * std::lerp(fromRoll_, toRoll_, t));
    }

private:
    double sense_;
    double baseRadius_;
    double baseHalfAngle_;
    double fromRoll_;
    double toRoll_;
};

} // namespace

double inv(double angle) {
    return std::tan(angle) - angle;
}

double inverseInv(double value) {
    if (value <= 0) {
        return 0;
    }
    // inv a exceeds both a³/3 and tan a − π/2, which gives two upper bounds.
    const double above = std::min(std::cbrt(3 * value), std::atan(value + pi / 2));
    return findRoot([=](double a) { return inv(a) - value; }, 0, above);
}

double rollLengthAt(const Gear& gear, double radius) {
    return std::sqrt(std::max(0.0, (radius - gear.baseRadius) * (radius + gear.baseRadius)));
}

double radiusAtRollLength(const Gear& gear, double rollLength) {
    return std::hypot(gear.baseRadius, rollLength);
}

double pressureAngleAt(const Gear& gear, double radius) {
    return std::atan2(rollLengthAt(gear, radius), gear.baseRadius);
}

double involuteHalfAngle(const Gear& gear, double radius) {
    return baseHalfAngle(gear) - senseOf(gear) * inv(pressureAngleAt(gear, radius));
}

double radiusAtHalfAngle(const Gear& gear, double halfAngle) {
    return gear.baseRadius / std::cos(inverseInv(senseOf(gear) * (baseHalfAngle(gear) - halfAngle)));
}

Point involuteTangent(const Gear& gear, double radius) {
    return Involute(gear, radius, radius).tangent(0);
}

CurvePointer makeInvolute(const Gear& gear, double fromRadius, double toRadius) {
    return std::make_shared<Involute>(gear, fromRadius, toRadius);
}

} // namespace toothform
