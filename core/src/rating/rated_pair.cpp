#include "rating/rated_pair.hpp"

#include "pair/layout.hpp"
#include "rating/standard_tooth.hpp"

#include <toothform/meshing.hpp>
#include <toothform/text.hpp>

namespace toothform {
namespace {

Result<RootSection> sectionOf(const Pair& pair) {
    const Result<LoadCase> load = loadOnGear(pair, State::Lower);
    if (!load) {
        return fail(load.diagnostics);
    }
    const std::optional<Iso6336> iso = standardsOf(*load).iso;
    if (!iso || !(iso->filletRadius > 0)) {
        return fail(error("no-rated-section", "cutter-radius",
                          say("The root cannot be rated: its fillet has no rounded {}° tangent below the load's line. "
                              "Use a larger cutter radius, or a more usual tooth.",
                              count(pair.gear.internal ? 60 : 30))));
    }
    const double m = pair.gear.normalModule;
    return {RootSection{iso->rootChord / m, iso->bendingArm / m, iso->filletRadius / m, iso->loadAngle}, {}};
}

std::optional<double> rimOf(const Gear& gear) {
    if (gear.internal || gear.bore || gear.pitchHeight > 0) {
        return std::abs(gear.rootRadius - heldDiameter(gear) / 2);
    }
    return std::nullopt;
}

std::optional<Diagnostic> checkRim(const RatedMember& member, const Gear& gear) {
    const double least = gear.internal ? 1.75 * gear.normalModule : member.depth() / 2;
    if (!member.rim || *member.rim > least) {
        return std::nullopt;
    }
    return error("rim-not-rated",
                 gear.internal  ? "rim-diameter"
                 : isRack(gear) ? "pitch-height"
                                : "bore",
                 say("The rim is {} thick, and ISO 6336-3 rates none of {} or less. Leave more metal under the teeth.",
                     length(*member.rim), length(least)));
}

/// From the gear of `pair`.
void measure(RatedMember& member, const Pair& pair, const Accuracy& accuracy) {
    const Gear& gear = pair.gear;
    const double sense = senseOf(gear);
    member.teeth = sense * gear.teeth;
    member.shift = gear.shift;
    member.dedendum = inputsOf(gear).addendum + inputsOf(gear).clearance;
    member.referenceDiameter = 2 * sense * gear.referenceRadius;
    member.baseDiameter = 2 * sense * gear.baseRadius;
    member.tipDiameter = 2 * sense * gear.tipRadius;
    member.rootDiameter = 2 * sense * gear.rootRadius;
    member.faceWidth = gear.faceWidth;
    member.tipCurvature = sense * tipEndOfContact(pair);
    member.rim = rimOf(gear);
    member.grade = isoGrade(asToleranced(gear), accuracy).value_or(usualGrade);
    member.deviations = ratedDeviations(asToleranced(gear), accuracy, member.grade);
}

/// The mean of those that there are, in µm.
std::optional<double> meanRelief(const Design& design) {
    const double gear = design.gear.modification.tipRelief.value_or(0);
    const double mate = design.mate.modification.tipRelief.value_or(0);
    return gear + mate > 0 ? std::optional(1000 * (gear + mate) / (gear > 0 && mate > 0 ? 2 : 1)) : std::nullopt;
}

} // namespace

Result<RatedPair> withDutyOf(const Design& design, Role pinion) {
    RatedPair rated;
    rated.duty = dutyInForce(design.duty);
    const Result<Overrides> overrides = overridesIn(design.duty.overrides);
    if (!overrides) {
        return fail(overrides.diagnostics);
    }
    rated.overrides = *overrides;
    for (const auto& [key, value] : {std::pair("factors.dynamic", design.duty.dynamicFactor),
                                     {"factors.face_load_contact", design.duty.faceLoadFactor},
                                     {"factors.transverse_load_contact", design.duty.transverseLoadFactor},
                                     {"factors.transverse_load_root", design.duty.transverseLoadFactor}}) {
        if (value) {
            rated.overrides.emplace(key, *value);
        }
    }
    for (const Role role : {Role::Gear, Role::Mate}) {
        RatedMember& member = rated.members.at(role == pinion ? 0 : 1);
        member.role = role;
        member.material = materialOf(design, role);
        if (!member.material.understood) {
            return fail(aboutMember(
                role, {error("material-unknown", "material-class",
                             say("The material {} does not say how strong it is. Choose its class: {}.",
                                 excerpt(member.material.text), joined(parameter("material-class").words, ", ")))}));
        }
    }
    return {std::move(rated), {}};
}

Result<RatedPair> ratedPairOf(const Design& design, const Pair& pair, const Pair& sections) {
    const Role pinion = pair.gear.teeth <= pair.mate.teeth ? Role::Gear : Role::Mate;
    Result<RatedPair> result = withDutyOf(design, pinion);
    if (!result) {
        return result;
    }
    RatedPair& rated = *result.value;
    const Gear& small = pinion == Role::Gear ? pair.gear : pair.mate;
    const double meshes = design.load.speed.value_or(usualSpeed) * (isRack(pair.gear) ? small : pair.gear).teeth;
    for (RatedMember& member : rated.members) {
        const Pair own = withAsGear(pair, member.role);
        measure(member, own, member.role == Role::Gear ? design.accuracy : mateAccuracy(design));
        member.speed = meshes / toothCount(own.gear);
        const Result<RootSection> section = sectionOf(withAsGear(sections, member.role));
        if (const auto problem = section ? checkRim(member, own.gear) : section.diagnostics.front()) {
            return fail(aboutMember(member.role, {*problem}));
        }
        member.section = *section;
    }
    rated.module = small.normalModule;
    rated.pressureAngle = small.normalPressureAngle;
    rated.transverseAngle = small.transversePressureAngle;
    rated.workingAngle = pair.workingPressureAngle;
    rated.helixAngle = small.helixAngle;
    rated.herringbone = small.herringbone;
    rated.baseHelixAngle = small.baseHelixAngle;
    rated.contactRatio = pair.contactRatio;
    rated.torque = forceOf(design.load, pair.gear) * torqueArm(small);
    rated.tipRelief = meanRelief(design);
    return result;
}

} // namespace toothform
