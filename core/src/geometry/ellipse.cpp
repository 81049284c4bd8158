#include "geometry/ellipse.hpp"

#include "geometry/involute.hpp"
#include "geometry/kinds.hpp"
#include "geometry/plane.hpp"
#include "geometry/solve.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

/// The least rise over half the width. A flatter ellipse is a straight root with a sharp corner.
constexpr double flattest = 0.02;

/// The most that k = h tan φ/u may be. At ½ the ellipse opens into a parabola.
constexpr double mostOpen = 0.499;

/// Up to this lean the two bounds above each change sign only once along the flank.
constexpr double mostLean = 84 * degree;

/// In modules: what the highest start leaves of the involute.
constexpr double leastInvolute = 1e-3;

/// A point of the flank, seen from the bottom of the space.
struct Start {
    double across; ///< u, from the axis of the space
    double rise;   ///< h, along that axis
    double lean;   ///< φ, between the flank and that axis
};

Start startAt(const Gear& gear, double radius) {
    const double fromAxis = halfPitchAngle(gear) - involuteHalfAngle(gear, radius);
    return {radius * std::sin(fromAxis), radius * std::cos(fromAxis) - gear.rootRadius,
            fromAxis + pressureAngleAt(gear, radius)};
}

/// u = a sin θ and h = b (1 − cos θ), from θ = 0 at the bottom of the space.
class Ellipse final : public Curve {
public:
    Ellipse(const Gear& gear, SemiAxes axes, double sweep)
        : toGear_(-halfPitchAngle(gear)), rootRadius_(gear.rootRadius), axes_(axes), sweep_(sweep) {}

    Point at(double t) const override {
        return toGear_(
            {-axes_.across * std::sin(t * sweep_), rootRadius_ + 2 * axes_.radial * square(std::sin(t * sweep_ / 2))});
    }

    Point tangent(double t) const override {
        return toGear_(unit({-axes_.across * std::cos(t * sweep_), axes_.radial * std::sin(t * sweep_)}));
    }

private:
    Turn toGear_;
    double rootRadius_;
    SemiAxes axes_;
    double sweep_;
};

class RadialLine final : public Curve {
public:
    RadialLine(double bearing, double from, double to) : direction_(polar(1, bearing)), from_(from), to_(to) {}
    Point at(double t) const override { return std::lerp(from_, to_, t) * direction_; }
    Point tangent(double /*t*/) const override { return direction_; }

private:
    Point direction_;
    double from_;
    double to_;
};

} // namespace

std::optional<Interval> ellipseStarts(const Gear& gear) {
    // Along the involute, the lean grows by the roll angle.
    const double roll = mostLean - startAt(gear, gear.baseRadius).lean;
    const double top =
        std::min(gear.tipRadius - leastInvolute * gear.normalModule, radiusAtRollLength(gear, roll * gear.baseRadius));
    const auto aboveFlat = [&](double radius) {
        const Start s = startAt(gear, radius);
        return s.rise - flattest * s.across;
    };
    const auto belowOpen = [&](double radius) {
        const Start s = startAt(gear, radius);
        return mostOpen * s.across * std::cos(s.lean) - s.rise * std::sin(s.lean);
    };
    if (roll <= 0 || top <= gear.rootRadius || aboveFlat(top) <= 0 ||
        startAt(gear, gear.rootRadius).across < leastInvolute * gear.normalModule) {
        return std::nullopt;
    }
    const double least = findRoot(aboveFlat, gear.rootRadius, top);
    return Interval{least, belowOpen(top) >= 0 ? top : findRoot(belowOpen, least, top)};
}

std::optional<double> circleStart(const Gear& gear, const Interval& starts) {
    // On a circle, h/u = (1 − sin φ)/cos φ.
    const auto aboveCircle = [&](double radius) {
        const Start s = startAt(gear, radius);
        return s.rise * std::cos(s.lean) - s.across * (1 - std::sin(s.lean));
    };
    if (aboveCircle(starts.most) < 0) {
        return std::nullopt;
    }
    return findRoot(aboveCircle, starts.least, starts.most);
}

Fillet ellipseFillet(const Gear& gear, double start) {
    // Tangency asks for tan φ = (a/b) cot θ, which gives cos θ = k/(1 − k).
    const Start s = startAt(gear, start);
    const double k = s.rise * std::tan(s.lean) / s.across;
    const double cosine = k / (1 - k);
    const double sweep = std::acos(cosine);
    const SemiAxes axes{s.across / std::sin(sweep), s.rise / (1 - cosine)};

    Fillet fillet{{std::make_shared<Ellipse>(gear, axes, sweep)}, std::max(start, gear.baseRadius), start, axes};
    if (start < gear.baseRadius) {
        fillet.curves.push_back(std::make_shared<RadialLine>(involuteHalfAngle(gear, start), start, gear.baseRadius));
    }
    return fillet;
}

} // namespace toothform
