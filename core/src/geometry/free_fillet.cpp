#include "geometry/free_fillet.hpp"

#include "geometry/fillet.hpp"
#include "geometry/involute.hpp"
#include "geometry/kinds.hpp"
#include "geometry/plane.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"

#include <boost/math/quadrature/gauss.hpp>

#include <complex>

namespace toothform {
namespace {

/// In modules. With a shorter leg, the corner holds no curve.
constexpr double shortestLeg = 1e-3;

/// Leaves the origin along +x and ends along +y. Its parameter is in proportion to its length.
class QuarterTurn {
public:
    explicit QuarterTurn(std::vector<double> bends) : bends_(std::move(bends)) {
        double total = 0;
        for (std::size_t i = 0; i + 1 < bends_.size(); ++i) {
            total += (bends_[i] + bends_[i + 1]) / 2;
        }
        for (double& bend : bends_) {
            bend *= pi / 2 / total;
        }
        for (std::size_t i = 0; i + 1 < bends_.size(); ++i) {
            knots_.push_back(pointIn(i, 1));
            headings_.push_back(headingIn(i, 1));
        }
    }

    Point at(double t) const { return pointIn(stepOf(t), t * steps() - static_cast<double>(stepOf(t))); }

    Point tangent(double t) const {
        const double heading = headingIn(stepOf(t), t * steps() - static_cast<double>(stepOf(t)));
        return {std::cos(heading), std::sin(heading)};
    }

private:
    double steps() const { return static_cast<double>(bends_.size() - 1); }
    std::size_t stepOf(double t) const { return static_cast<std::size_t>(std::clamp(t * steps(), 0.0, steps() - 1)); }

    double headingIn(std::size_t step, double s) const {
        return headings_[step] + s * std::lerp(bends_[step], bends_[step + 1], s / 2);
    }

    Point pointIn(std::size_t step, double s) const {
        const auto direction = [&](double share) { return std::polar(1.0, headingIn(step, share * s)); };
        const std::complex<double> mean = boost::math::quadrature::gauss<double, 7>::integrate(direction, 0.0, 1.0);
        return knots_[step] + s * Point{mean.real(), mean.imag()};
    }

    std::vector<double> bends_;
    std::vector<double> headings_{0.0};
    std::vector<Point> knots_{Point{}};
};

class StretchedTurn final : public Curve {
public:
    /// The legs run from `bottom` to the corner, and from there to the start.
    StretchedTurn(const std::vector<double>& bends, Point bottom, Point rootLeg, Point flankLeg)
        : turn_(bends), bottom_(bottom), across_((1 / turn_.at(1).x) * rootLeg), up_((1 / turn_.at(1).y) * flankLeg) {}

    Point at(double t) const override { return bottom_ + stretched(turn_.at(t)); }
    Point tangent(double t) const override { return unit(stretched(turn_.tangent(t))); }

private:
    Point stretched(Point point) const { return point.x * across_ + point.y * up_; }

    QuarterTurn turn_;
    Point bottom_;
    Point across_;
    Point up_;
};

Failure withoutFreeFillet(const char* code, const Message& cause) {
    return fail(error(code, "fillet", cause + say("Use the trochoid, then optimise the root."),
                      change(say("Use the trochoid"), "fillet", nameOf(FilletKind::Trochoid))));
}

} // namespace

double startDepthAt(const Gear& gear, double radius) {
    return (gear.referenceRadius - radius) / gear.normalModule + gear.shift;
}

Result<Fillet> freeFillet(const Gear& gear, const std::optional<OptimizedFillet>& stored) {
    if (!stored) {
        return withoutFreeFillet("no-optimized-fillet", say("The design holds no optimised fillet yet."));
    }
    const double m = gear.normalModule;
    const double radius = std::max(gear.baseRadius, gear.referenceRadius + m * (gear.shift - stored->startDepth));
    const Point bottom = polar(gear.rootRadius, halfPitchAngle(gear));
    const Point chord = polar(radius, involuteHalfAngle(gear, radius)) - bottom;
    const Point alongRoot = perpendicular(unit(bottom));
    const Point alongFlank = involuteTangent(gear, radius);
    const double sine = cross(alongFlank, alongRoot);
    const double rootLeg = cross(alongFlank, chord) / sine;
    const double flankLeg = cross(chord, alongRoot) / sine;
    if (!(sine > 0 && rootLeg > shortestLeg * m && flankLeg > shortestLeg * m && radius < gear.tipRadius)) {
        return withoutFreeFillet("optimized-fillet-misfit",
                                 say("The optimised fillet was made for another tooth. On this one it cannot join the "
                                     "root, at a radius of {}, to the flank at {}.",
                                     length(gear.rootRadius), length(radius)));
    }
    const auto curve =
        std::make_shared<StretchedTurn>(stored->bends, bottom, rootLeg * alongRoot, flankLeg * alongFlank);
    return {Fillet{{curve}, radius, radius}, {}};
}

} // namespace toothform
