#include "inspection/span.hpp"

#include <toothform/plane.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

namespace toothform {
namespace {

/// How far past the contact an anvil's rim must be able to go, in modules.
constexpr double anvilReach = 0.1;

/// Wk = m cos α ((k − 1)π + z inv α) + s cos α
double spanOf(const Gear& gear, int teeth, double allowance) {
    return gear.normalModule * std::cos(gear.normalPressureAngle) *
           ((teeth - 1) * pi + gear.teeth * baseHalfAngleAt(gear, allowance));
}

/// The k, not rounded, whose anvils touch at this radius.
double teethTouchingAt(const Gear& gear, double radius) {
    const double roll = rollLengthAt(gear, radius) / (gear.baseRadius * square(baseHelixCosine(gear)));
    return 1 + gear.teeth * (roll - baseHalfAngleAt(gear, 0)) / pi;
}

/// An anvil's face is tangent to a convex flank and leans away from the next tooth, so only its rim can strike metal.
bool rimFouls(const Gear& cut, double contactRadius) {
    const Point rim{rollLengthAt(cut, contactRadius), cut.baseRadius - anvilReach * cut.normalModule};
    const double radius = norm(rim);
    if (radius >= cut.formRadius) {
        return false;
    }
    const double fromLastTooth = bearingOf(rim) - (rim.x / cut.baseRadius - baseHalfAngleAt(cut, 0));
    return radius <= cut.rootRadius || fromLastTooth < bearingOf(flankAt(cut, radius).point);
}

std::optional<Diagnostic> flankFault(const Cuts& cuts, int teeth) {
    for (const Gear& cut : cuts) {
        const auto touch = spanTouch(cut, teeth, 0);
        if (!touch) {
            return warning("span-no-contact", "span-teeth",
                           say("The anvils cannot close on the flanks of a gear with {} teeth.", count(cut.teeth)));
        }
        if (auto off = offInvolute(cut, touch->radius, "The anvils would touch")) {
            return warning("span-off-involute", "span-teeth", std::move(*off));
        }
        if (rimFouls(cut, touch->radius)) {
            return warning("span-anvil-fouls", "span-teeth",
                           say("The anvils' rims strike the fillet less than {} past the contact.",
                               length(anvilReach * cut.normalModule)));
        }
    }
    return std::nullopt;
}

std::optional<Diagnostic> faceFault(const Cuts& cuts, int teeth) {
    const Gear& thickest = *std::ranges::max_element(cuts, {}, &Gear::allowance);
    const double needed = faceWidthForSpan(thickest, spanOf(thickest, teeth, 0));
    if (!isHelical(thickest) || thickest.faceWidth >= needed) {
        return std::nullopt;
    }
    const double wider = roundUp(needed, 0.1);
    return warning("span-face-too-narrow", "face-width",
                   say("The anvils lie askew across the teeth and need a face width of {}, but the gear's is {}.",
                       length(needed), length(thickest.faceWidth)),
                   change(say("Widen the face to {}", length(wider)), "face-width", wider));
}

std::optional<Diagnostic> faultOf(const Cuts& cuts, int teeth) {
    if (auto fault = flankFault(cuts, teeth)) {
        return fault;
    }
    return faceFault(cuts, teeth);
}

std::vector<int> validTeeth(const Cuts& cuts) {
    const Gear& gear = cuts.front();
    const double most = std::min(teethTouchingAt(gear, gear.tipRadius), gear.teeth - 1.0);
    std::vector<int> valid;
    for (int k = std::max(1, static_cast<int>(teethTouchingAt(gear, gear.formRadius))); k <= most; ++k) {
        if (!faultOf(cuts, k)) {
            valid.push_back(k);
        }
    }
    return valid;
}

} // namespace

std::optional<Touch> spanTouch(const Gear& gear, int teeth, double allowance) {
    const double span = spanOf(gear, teeth, allowance);
    if (teeth < 1 || teeth >= gear.teeth || !(span > 0)) {
        return std::nullopt;
    }
    return Touch{span, radiusAtRollLength(gear, span * baseHelixCosine(gear) / 2), std::cos(gear.normalPressureAngle)};
}

double spanAllowance(const Gear& gear, int teeth, double reading) {
    return (reading - spanOf(gear, teeth, 0)) / std::cos(gear.normalPressureAngle);
}

double faceWidthForSpan(const Gear& gear, double span) {
    // bM, in mm: the length of the line on which an anvil has to touch.
    const double contactLine = 1.2 + 0.018 * span;
    // Both anvils must lie on one helix.
    return (gear.herringbone ? 2 : 1) *
           (span * std::sin(gear.baseHelixAngle) + contactLine * std::cos(gear.baseHelixAngle));
}

int bestSpanTeeth(const Gear& gear, const Cuts& cuts) {
    // The nudge settles a tie, as at 18 teeth and 20°, upwards whatever the rounding error.
    const auto nearest = static_cast<int>(std::lround(teethTouchingAt(gear, measuringRadius(gear)) + 1e-9));
    const std::vector<int> valid = validTeeth(cuts);
    return valid.empty() ? std::clamp(nearest, 1, gear.teeth - 1)
                         : std::ranges::min(valid, {}, [=](int k) { return std::abs(k - nearest); });
}

std::optional<Diagnostic> spanProblem(const Gear& gear, const Cuts& cuts, int teeth) {
    auto problem = faultOf(cuts, teeth);
    if (!problem) {
        return std::nullopt;
    }
    problem->message = say("The span with k = {} is not valid.", count(teeth)) + problem->message;
    const std::vector<int> valid = validTeeth(cuts);
    if (valid.empty()) {
        problem->message = problem->message + say("No k works on this gear.");
        return problem;
    }
    problem->message = problem->message + (valid.size() == 1 ? say("Only k = {} works.", count(valid.front()))
                                                             : say("Any k from {} to {} works.", count(valid.front()),
                                                                   count(valid.back())));
    const int best = bestSpanTeeth(gear, cuts);
    problem->remedy = change(say("Use k = {}", count(best)), "span-teeth", static_cast<double>(best));
    return problem;
}

} // namespace toothform
