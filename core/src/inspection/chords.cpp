#include "inspection/chords.hpp"

#include "geometry/involute.hpp"
#include "geometry/plane.hpp"
#include "geometry/shape.hpp"
#include "geometry/solve.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

/// The tooth in the normal plane. That cuts the reference cylinder in an ellipse, and the tooth is taken as a spur
/// tooth on the ellipse's circle of curvature, of radius r/cos²β. Points are measured from that circle's centre.
class NormalSection {
public:
    explicit NormalSection(const Gear& gear)
        : cosHelix_(std::cos(gear.helixAngle)), radius_(gear.referenceRadius / square(cosHelix_)),
          behindAxis_(radius_ - gear.referenceRadius), alpha_(gear.normalPressureAngle),
          baseRadius_(radius_ * std::cos(alpha_)), thickness_(gear.normalThickness) {}

    double baseRadius() const { return baseRadius_; }

    Point contact(Method method) const {
        const double half = thickness_ / 2;
        if (method == Method::Chord) {
            return polar(radius_, half / radius_);
        }
        // Where the basic rack touches: (s/2) cos α from the pitch point, along the line of action.
        return Point{0, radius_} + polar(half * std::cos(alpha_), pi / 2 - alpha_);
    }

    double pressureAngleAt(Point point) const {
        const double radius = norm(point);
        return std::atan2(std::sqrt(std::max(0.0, (radius - baseRadius_) * (radius + baseRadius_))), baseRadius_);
    }

    /// The allowance at which the flank passes through this point.
    double allowanceThrough(Point point) const {
        return 2 * radius_ * (bearingOf(point) + inv(pressureAngleAt(point)) - inv(alpha_)) - thickness_;
    }

    Point fromAxis(Point point) const { return {point.x, point.y - behindAxis_}; }
    double distanceFromAxis(Point point) const { return norm({point.x * cosHelix_, fromAxis(point).y}); }

private:
    double cosHelix_;
    double radius_;
    double behindAxis_;
    double alpha_;
    double baseRadius_;
    double thickness_;
};

} // namespace

Point chordContact(const Gear& gear, Method method) {
    const NormalSection section(gear);
    return section.fromAxis(section.contact(method));
}

std::optional<Touch> chordTouch(const Gear& gear, Method method, double allowance) {
    const NormalSection section(gear);
    const Point nominal = section.contact(method);
    if (nominal.x <= 0 || nominal.y <= 0) {
        return std::nullopt;
    }
    const auto excess = [&](double x) { return section.allowanceThrough({x, nominal.y}) - allowance; };
    const double least = std::sqrt(std::max(0.0, square(section.baseRadius()) - square(nominal.y)));
    const double most = nominal.x + 2 * pi * gear.normalModule;
    if (!(excess(least) < 0 && excess(most) > 0)) {
        return std::nullopt;
    }
    const Point contact{allowance == 0 ? nominal.x : findRoot(excess, least, most), nominal.y};
    // Each flank moves by (Δs/2) cos α along its normal, which leans from the line of the jaws by αk less the bearing.
    const double lean = section.pressureAngleAt(contact) - bearingOf(contact);
    return Touch{2 * contact.x, section.distanceFromAxis(contact), std::cos(gear.normalPressureAngle) / std::cos(lean)};
}

std::optional<double> chordAllowance(const Gear& gear, Method method, double reading) {
    const NormalSection section(gear);
    const Point contact{reading / 2, section.contact(method).y};
    if (contact.x <= 0 || norm(contact) < section.baseRadius()) {
        return std::nullopt;
    }
    return section.allowanceThrough(contact);
}

std::optional<Diagnostic> chordProblem(const Gear& gear, const Cuts& cuts, Method method) {
    for (const Gear& cut : cuts) {
        const auto touch = chordTouch(gear, method, cut.allowance);
        if (!touch) {
            return warning("chord-no-contact", "",
                           say("The caliper's jaws find no involute at the height of this chord."));
        }
        if (auto off = offInvolute(cut, touch->radius, "The caliper's jaws would touch")) {
            return warning("chord-off-involute", "", std::move(*off));
        }
        if (cut.shape->pointed) {
            return warning("chord-pointed-tip", "",
                           say("The tooth comes to a point, whose height changes with its thickness, so the caliper "
                               "has no tip circle to rest on."));
        }
    }
    return std::nullopt;
}

} // namespace toothform
