#include "inspection/chords.hpp"

#include "geometry/involute.hpp"
#include "geometry/plane.hpp"
#include "geometry/shape.hpp"
#include "geometry/solve.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

/// ψb of the involute that passes through this point.
double baseHalfAngleThrough(const Gear& gear, Point point) {
    return bearingOf(point) + inv(pressureAngleAt(gear, norm(point)));
}

} // namespace

Point chordContact(const Gear& gear, Method method) {
    const double half = gear.transverseThickness / 2;
    if (method == Method::Chord) {
        return polar(gear.referenceRadius, half / gear.referenceRadius);
    }
    // Where the basic rack touches: (s/2) cos α from the pitch point, along the line of action.
    const double alpha = gear.transversePressureAngle;
    return Point{0, gear.referenceRadius} + polar(half * std::cos(alpha), pi / 2 - alpha);
}

std::optional<Touch> chordTouch(const Gear& gear, Method method, double allowance) {
    const Point nominal = chordContact(gear, method);
    if (nominal.x <= 0 || nominal.y <= 0) {
        return std::nullopt;
    }
    const double psi = baseHalfAngleAt(gear, allowance);
    const auto excess = [&](double x) { return baseHalfAngleThrough(gear, {x, nominal.y}) - psi; };
    const double least = std::sqrt(std::max(0.0, square(gear.baseRadius) - square(nominal.y)));
    const double most = nominal.x + 2 * pi * gear.transverseModule;
    if (!(excess(least) < 0 && excess(most) > 0)) {
        return std::nullopt;
    }
    const Point contact{allowance == 0 ? nominal.x : findRoot(excess, least, most), nominal.y};
    // Each flank moves by (Δs/2) cos α along its normal, which leans from the line of the jaws by αk less the bearing.
    const double lean = pressureAngleAt(gear, norm(contact)) - bearingOf(contact);
    return Touch{2 * contact.x, norm(contact), std::cos(gear.normalPressureAngle) / std::cos(lean)};
}

std::optional<double> chordAllowance(const Gear& gear, Method method, double reading) {
    const Point contact{reading / 2, chordContact(gear, method).y};
    if (contact.x <= 0 || norm(contact) < gear.baseRadius) {
        return std::nullopt;
    }
    return (baseHalfAngleThrough(gear, contact) - baseHalfAngleAt(gear, 0)) * gear.normalModule * gear.teeth;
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
