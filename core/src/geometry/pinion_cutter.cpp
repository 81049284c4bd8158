#include "geometry/pinion_cutter.hpp"

#include "geometry/involute.hpp"
#include "geometry/kinds.hpp"
#include "geometry/plane.hpp"
#include "geometry/solve.hpp"

namespace toothform {
namespace {

class RingTrochoid final : public Curve {
public:
    RingTrochoid(const PinionCutter& cutter, double lastLean) : cutter_(cutter), lastLean_(lastLean) {}
    Point at(double t) const override { return cutter_.cutPoint(t * lastLean_); }
    Point tangent(double t) const override { return cutter_.cutTangent(t * lastLean_); }

private:
    PinionCutter cutter_;
    double lastLean_;
};

double heldToUnit(double sine) {
    return std::clamp(sine, -1.0, 1.0);
}

} // namespace

std::optional<PinionCutter> PinionCutter::of(const Gear& ring, int teeth, double shift) {
    const double mt = ring.transverseModule;
    const double radius = mt * teeth / 2;
    const double thickness = mt * (pi / 2 + 2 * shift * std::tan(ring.normalPressureAngle));
    const double space = pi * mt - ring.transverseThickness;
    if (radius >= ring.referenceRadius) {
        return std::nullopt;
    }
    // The cutter's tooth fills the ring's space on the cutting pitch circles.
    const double working =
        inv(ring.transversePressureAngle) + (space - thickness) / (2 * (ring.referenceRadius - radius));
    if (working <= 0) {
        return std::nullopt;
    }
    PinionCutter cutter;
    cutter.ratio_ = radius / ring.referenceRadius;
    cutter.spaceBearing_ = halfPitchAngle(ring);
    cutter.baseRadius_ = cutter.ratio_ * ring.baseRadius;
    cutter.baseHalfAngle_ = thickness / (2 * radius) + inv(ring.transversePressureAngle);
    cutter.workingAngle_ = inverseInv(working);
    cutter.pitchRadius_ = cutter.baseRadius_ / std::cos(cutter.workingAngle_);
    cutter.centreDistance_ = cutter.pitchRadius_ / cutter.ratio_ - cutter.pitchRadius_;
    cutter.tipRadius_ = ring.rootRadius - cutter.centreDistance_;
    return cutter.tipRadius_ > cutter.baseRadius_ ? std::optional(cutter) : std::nullopt;
}

PinionCutter PinionCutter::of(const Gear& ring) {
    const double shift = ring.shape->recipe.inputs.ring.cutterShift.value_or(0);
    return of(ring, ring.cutterTeeth, shift).value().rounded(ring.cutterTipRadius);
}

PinionCutter PinionCutter::rounded(double radius) const {
    PinionCutter cutter = *this;
    cutter.rounding_ = radius;
    return cutter;
}

double PinionCutter::flankLean() const {
    return std::asin(heldToUnit(baseRadius_ / centreRadius()));
}

// The centre of the rounding lies on the involute that runs ρ inside the flank.
double PinionCutter::centreHalfAngle() const {
    return baseHalfAngle_ - rounding_ / baseRadius_ - inv(pi / 2 - flankLean());
}

double PinionCutter::fullRadius() const {
    const auto halfLand = [this](double radius) { return rounded(radius).centreHalfAngle(); };
    const double most = tipRadius_ - baseRadius_;
    if (halfLand(0) < 0) {
        return -1;
    }
    return halfLand(most) >= 0 ? most : findRoot(halfLand, 0, most);
}

// A point of the cutter cuts at the moment when its normal passes through the pitch point.
PinionCutter::Contact PinionCutter::contact(double lean) const {
    const double slant = std::asin(heldToUnit(centreRadius() * std::sin(lean) / pitchRadius_));
    return {spaceBearing_ + ratio_ * (slant - lean - centreHalfAngle()), slant,
            rounding_ + centreRadius() * std::cos(lean) - pitchRadius_ * std::cos(slant)};
}

Point PinionCutter::cutPoint(double lean) const {
    const Contact c = contact(lean);
    return polar(pitchRadius_ + centreDistance_, c.bearing) + polar(c.reach, c.bearing - c.slant);
}

Point PinionCutter::cutTangent(double lean) const {
    const Contact c = contact(lean);
    return perpendicular(polar(1, c.bearing - c.slant));
}

bool PinionCutter::filletFolds() const {
    if (centreRadius() >= pitchRadius_) {
        return false;
    }
    // The speed of the cut point along its tangent, per unit of lean.
    const auto speed = [this](double lean) {
        const Contact c = contact(lean);
        const double slanting = centreRadius() * std::cos(lean) / (pitchRadius_ * std::cos(c.slant));
        return c.reach * (slanting - ratio_ * (slanting - 1)) - pitchRadius_ * (slanting - 1) * std::cos(c.slant);
    };
    return findMinimum(speed, 0, flankLean(), 32).value < 0;
}

Fillet PinionCutter::fillet() const {
    const double formRadius = norm(cutPoint(flankLean()));
    return {{std::make_shared<RingTrochoid>(*this, flankLean())}, formRadius, formRadius};
}

double PinionCutter::generatedRadius() const {
    return std::hypot(baseRadius_ / ratio_, centreDistance_ * std::sin(workingAngle_));
}

double PinionCutter::trimming(const Gear& ring) const {
    const double ra = ring.tipRadius;
    if (tipRadius_ >= ra) {
        return pi * ring.transverseModule;
    }
    const double halfSpace = spaceBearing_ - involuteHalfAngle(ring, ra);
    // A point of the cutter crosses the ring's tip circle at δ0 from the line of centres, seen from its own axis, and
    // at δ seen from the ring's. δ0 grows with the feed, and the point is furthest ahead where dδ/dδ0 = z0/z.
    const auto clearance = [&](double lean) {
        const Point point = polar(centreRadius(), centreHalfAngle()) + polar(rounding_, centreHalfAngle() + lean);
        const double q = norm(point);
        const double a = centreDistance_;
        const double atDepth = std::acos(heldToUnit((ra * ra - a * a - q * q) / (2 * a * q)));
        const double worst =
            std::asin(std::sqrt(std::clamp((1 - square(ratio_ * ra / q)) / (1 - square(ratio_)), 0.0, 1.0)));
        const double own = std::min(atDepth, worst);
        return halfSpace - std::asin(q * std::sin(own) / ra) + ratio_ * (own - bearingOf(point));
    };
    return -ra * findMinimum(clearance, 0, flankLean()).value;
}

} // namespace toothform
