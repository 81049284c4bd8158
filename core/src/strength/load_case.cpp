#include "tooth/generate.hpp"

#include <toothform/hub.hpp>
#include <toothform/material.hpp>
#include <toothform/meshing.hpp>
#include <toothform/plane.hpp>
#include <toothform/relief.hpp>
#include <toothform/strength.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

namespace toothform {
namespace {

constexpr double usualForce = 100;

/// A rim three teeth deep, where the gear is large enough for that, rounded to a figure that is easy to state.
double solidBore(const Gear& gear) {
    const double depth = std::max(gear.tipRadius - gear.rootRadius, 2 * gear.normalModule);
    const double rim = std::min(3 * depth, gear.rootRadius * 2 / 3);
    return roundDown(2 * (gear.rootRadius - rim), std::pow(10.0, std::floor(std::log10(rim)) - 1));
}

/// From the real gear's radii to those of the gear analysed.
double radialOffset(const LoadCase& load) {
    return load.gear.referenceRadius - load.real.referenceRadius;
}

Interval involuteRadii(const Gear& gear) {
    return {std::min(gear.formRadius, gear.tipFormRadius), std::max(gear.formRadius, gear.tipFormRadius)};
}

double ontoInvolute(const Gear& gear, double radius) {
    const Interval radii = involuteRadii(gear);
    return std::clamp(radius, radii.least, radii.most);
}

/// εαn − 1 normal base pitches short of where contact ends on the tooth, as in ISO 6336-3.
double virtualHpstc(const LoadCase& load, const Pair& pair, double virtualRatio) {
    const Gear& gear = load.gear;
    const double last = radiusAtRollLength(load.real, tipEndOfContact(pair));
    const double shared = std::max(virtualRatio - 1, 0.0) * pi * gear.normalModule * std::cos(gear.normalPressureAngle);
    const double roll = rollLengthAt(gear, last + radialOffset(load)) - senseOf(gear) * shared;
    return radiusAtRollLength(gear, std::max(roll, 0.0));
}

std::optional<LoadCase::Contact> contactOf(const Result<Pair>& meshed, const LoadCase& load) {
    const auto pair = meshed ? std::optional(seenFrom(*meshed, load.real.side)) : std::nullopt;
    if (!pair || pair->contactRatio <= 0) {
        return std::nullopt;
    }
    const double ratio = pair->contactRatio / square(std::cos(load.real.baseHelixAngle));
    const double hpstc = isHelical(load.real) ? virtualHpstc(load, *pair, ratio) : pair->hpstcRadius;
    // The pair is at nominal thickness; an allowance can move either end of the involute.
    return LoadCase::Contact{ratio, ontoInvolute(load.gear, hpstc), pair->workingPressureAngle};
}

Result<Gear> gearToAnalyse(const Gear& real) {
    if (!isHelical(real)) {
        return {real, {}};
    }
    if (!isGenerated(real)) {
        return fail(error("helical-fillet", "fillet",
                          say("The root stress of a helical gear is found on its virtual spur gear. This fillet is "
                              "drawn in the transverse section, so that gear would not have the same root. Use the "
                              "trochoid."),
                          change(say("Use the trochoid"), "fillet", std::string("trochoid"))));
    }
    Result<Gear> gear = virtualSpurGear(real);
    if (!gear) {
        return fail(error("no-virtual-gear", "helix-angle",
                          say("The root stress is found on the virtual spur gear, which cannot exist.") +
                              gear.diagnostics.front().message));
    }
    return gear;
}

Diagnostic aboutVirtualGear(const LoadCase& load) {
    if (isRack(load.real)) {
        return note("virtual-spur-gear", "helix-angle",
                    say("The stress is that of the rack's normal section, with the normal force spread over the length "
                        "of a tooth, {}. It leaves out the slant of the lines of contact.",
                        length(load.gear.faceWidth)));
    }
    return note("virtual-spur-gear", "helix-angle",
                say("The stress is that of the virtual spur gear of zn = {} teeth, with the normal force spread over "
                    "the length of a tooth, {}. It leaves out the slant of the lines of contact. Radii are given on "
                    "the real gear.",
                    number(virtualTeeth(load)), length(load.gear.faceWidth)));
}

std::optional<Diagnostic> checkRadius(const Gear& gear, double radius) {
    // The slack passes an end of the involute that is typed back as a field shows it.
    const double slack = std::min(1e-6 * gear.tipRadius, lengthStep(gear));
    const double least = levelOf(gear, involuteRadii(gear).least);
    const double most = levelOf(gear, involuteRadii(gear).most);
    if (radius >= least - slack && radius <= most + slack) {
        return std::nullopt;
    }
    const bool isDiameter = !isRack(gear) && radius >= 2 * least && radius <= 2 * most;
    return error("load-off-flank", "load-radius",
                 say("The load radius is {}, but the involute runs from {} {} to {}.", length(radius), levelWord(gear),
                     length(roundUp(least, 1e-4)), length(roundDown(most, 1e-4))) +
                     (isDiameter ? say("If that is a diameter, give half of it.")
                                 : say("Give a {} in that range.", levelWord(gear))),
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

double heldDiameter(const Gear& gear) {
    return gear.internal || isRack(gear) ? 2 * gear.rimRadius : gear.bore.value_or(solidBore(gear));
}

double realRadius(const LoadCase& load, double radius) {
    return radius - radialOffset(load);
}

double realBore(const LoadCase& load) {
    return 2 * realRadius(load, load.bore / 2);
}

double rimThickness(const LoadCase& load) {
    return senseOf(load.gear) * (load.gear.rootRadius - load.bore / 2);
}

double virtualTeeth(const LoadCase& load) {
    return isHelical(load.real) ? pi / halfPitchAngle(load.gear) : load.gear.teeth;
}

Gear loadedFlank(const Evaluation& evaluation) {
    return seenFrom(evaluation.gear, evaluation.design.load.flank);
}

double torqueArm(const Gear& gear) {
    const double share = isRack(gear) ? static_cast<double>(gear.pinionTeeth) / gear.teeth : 1;
    return share * gear.baseRadius * std::cos(gear.baseHelixAngle);
}

double forceOf(const Load& load, const Gear& gear) {
    const std::optional<double> torque = givenTorque(load);
    return torque ? *torque / torqueArm(gear) : load.force.value_or(usualForce);
}

std::optional<double> givenTorque(const Load& load) {
    return load.power ? 30'000 * *load.power / (pi * load.speed.value_or(usualSpeed)) : load.torque;
}

Result<LoadCase> loadCaseOf(const Evaluation& evaluation, State state) {
    const Design& design = evaluation.design;
    const Result<Gear> gear =
        withAllowance(loadedFlank(evaluation), allowanceAt(evaluation.inspection.allowances, state));
    if (!gear) {
        return fail(gear.diagnostics);
    }
    if (auto problem =
            design.load.radius && state == State::Upper ? checkRadius(*gear, *design.load.radius) : std::nullopt) {
        return fail(*problem);
    }

    const Result<Gear> analysed = gearToAnalyse(*gear);
    if (!analysed) {
        return fail(analysed.diagnostics);
    }

    LoadCase load;
    load.real = *gear;
    load.gear = *analysed;
    load.contactWidth = evaluation.pair ? std::min(gear->faceWidth, evaluation.pair->mate.faceWidth) : gear->faceWidth;
    load.loadedWidth = std::min(gear->faceWidth, load.contactWidth + 2 * gear->normalModule);
    load.gear.faceWidth = load.loadedWidth / std::cos(gear->helixAngle);
    load.contact = contactOf(evaluation.pair, load);
    const double usualRadius = load.contact ? load.contact->hpstcRadius : load.gear.tipRadius;
    load.radius = ontoInvolute(
        load.gear, design.load.radius ? *design.load.radius + levelDatum(*gear) + radialOffset(load) : usualRadius);
    const FlankPoint flank = flankAt(load.gear, load.radius);
    load.point = flank.point;
    load.direction = senseOf(*gear) * perpendicular(flank.tangent);
    load.force = forceOf(design.load, *gear);
    load.bore = heldDiameter(*gear) + 2 * radialOffset(load);
    load.elasticity = materialOf(design, Role::Gear).elasticity;
    load.overlapRatio = evaluation.pair ? evaluation.pair->overlapRatio
                                        : helixWidth(*gear) * std::sin(gear->helixAngle) / (pi * gear->normalModule);

    Diagnostics found = aboutCopy(evaluation);
    if (!load.contact && !design.load.radius) {
        found.push_back(warning("load-at-tip", "load-radius",
                                say("The flanks of the pair never touch, so the load is put at the tip. Give another "
                                    "mate, or a load radius.")));
    }
    if (load.contactWidth < gear->faceWidth) {
        found.push_back(note("narrower-mate", "face-width",
                             say("The other gear's face is {} wide, so {} of this one's {} carry the load: at most a "
                                 "module more at each end. AGMA counts only the narrower face.",
                                 length(load.contactWidth), length(load.loadedWidth), length(gear->faceWidth))));
    }
    if (isModified(design.gear.modification) || isModified(design.mate.modification) ||
        design.load.misalignment.value_or(0) != 0) {
        found.push_back(note("stress-without-relief", "",
                             say("This stress is for the whole force, spread evenly on one tooth. Relief, crowning and "
                                 "misalignment count in the loaded contact, which has root stresses of its own.")));
    }
    if (isHelical(*gear)) {
        found.push_back(aboutVirtualGear(load));
    }
    append(found, aboutRoundBore(*gear));
    if (isRack(*gear) && gear->pitchHeight == 0) {
        found.push_back(
            note("bore-chosen", "pitch-height",
                 say("No pitch height is given, so the stress model is held on a back {} below the reference line.",
                     length(gear->referenceRadius - gear->rimRadius))));
    } else if (!gear->bore && !gear->internal && !isRack(*gear)) {
        found.push_back(
            note("bore-chosen", "bore",
                 say("No bore is given, so the stress model is held on a bore of {}.", length(realBore(load)))));
    }
    return {std::move(load), std::move(found)};
}

} // namespace toothform
