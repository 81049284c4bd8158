#include "strength/load_case.hpp"

#include "geometry/flank.hpp"
#include "geometry/generate.hpp"
#include "geometry/pairing.hpp"
#include "geometry/plane.hpp"
#include "inspection/tolerance.hpp"
#include "model/messages.hpp"

namespace toothform {
namespace {

constexpr double usualForce = 100;

/// A rim three teeth deep, where the gear is large enough for that, rounded to a figure that is easy to state.
double solidBore(const Gear& gear) {
    const double depth = std::max(gear.tipRadius - gear.rootRadius, 2 * gear.normalModule);
    const double rim = std::min(3 * depth, gear.rootRadius * 2 / 3);
    return roundDown(2 * (gear.rootRadius - rim), std::pow(10.0, std::floor(std::log10(rim)) - 1));
}

std::optional<LoadCase::Contact> contactOf(const Result<Pair>& pair, const Gear& gear) {
    if (!pair || pair->contactRatio <= 0) {
        return std::nullopt;
    }
    // The pair is at nominal thickness; an allowance can move either end of the involute.
    return LoadCase::Contact{pair->contactRatio, std::clamp(pair->hpstcRadius, gear.formRadius, gear.tipRadius),
                             pair->workingPressureAngle};
}

std::optional<Diagnostic> checkRadius(const Gear& gear, double radius) {
    // The slack passes an end of the involute that is typed back as a field shows it.
    const double slack = std::min(1e-6 * gear.tipRadius, lengthStep(gear));
    if (radius >= gear.formRadius - slack && radius <= gear.tipRadius + slack) {
        return std::nullopt;
    }
    const bool isDiameter = radius >= 2 * gear.formRadius && radius <= 2 * gear.tipRadius;
    return error("load-off-flank", "load-radius",
                 say("The load radius is {}, but the involute runs from radius {} to {}.", length(radius),
                     length(roundUp(gear.formRadius, 1e-4)), length(roundDown(gear.tipRadius, 1e-4))) +
                     say(isDiameter ? "If that is a diameter, give half of it." : "Give a radius in that range."),
                 change(say("Load at the HPSTC"), "load-radius", {}));
}

/// What the evaluation has kept back about the copy that stands in for a mate. None of it rules the stress out.
Diagnostics aboutCopy(const Evaluation& evaluation) {
    Diagnostics found = hasMate(evaluation.design) ? Diagnostics() : evaluation.pair.diagnostics;
    for (Diagnostic& diagnostic : found) {
        diagnostic.severity = std::min(diagnostic.severity, Severity::Warning);
    }
    return found;
}

} // namespace

double forceOf(const Load& load, const Gear& gear) {
    return load.torque ? *load.torque / gear.baseRadius : load.force.value_or(usualForce);
}

Result<LoadCase> loadCaseOf(const Evaluation& evaluation) {
    const Design& design = evaluation.design;
    const Result<Gear> gear = withAllowance(evaluation.gear, evaluation.inspection.allowances.upper);
    if (!gear) {
        return fail(gear.diagnostics);
    }
    if (auto problem = design.load.radius ? checkRadius(*gear, *design.load.radius) : std::nullopt) {
        return fail(*problem);
    }

    LoadCase load;
    load.gear = *gear;
    load.contact = contactOf(evaluation.pair, *gear);
    load.radius = std::clamp(design.load.radius.value_or(load.contact ? load.contact->hpstcRadius : gear->tipRadius),
                             gear->formRadius, gear->tipRadius);
    const FlankPoint flank = flankAt(*gear, load.radius);
    load.point = flank.point;
    load.direction = perpendicular(flank.tangent);
    load.force = forceOf(design.load, *gear);
    load.bore = gear->bore.value_or(solidBore(*gear));
    load.elasticity = design.elasticity;

    Diagnostics found = aboutCopy(evaluation);
    if (!load.contact && !design.load.radius) {
        found.push_back(warning("load-at-tip", "load-radius",
                                say("The flanks of the pair never touch, so the load is put at the tip. Give another "
                                    "mate, or a load radius.")));
    }
    if (!gear->bore) {
        found.push_back(note("bore-chosen", "bore",
                             say("No bore is given, so the stress model is held on a bore of {}.", length(load.bore))));
    }
    return {std::move(load), std::move(found)};
}

} // namespace toothform
