#include "pair/layout.hpp"

#include "design/members.hpp"
#include "tooth/grinding.hpp"
#include "tooth/tip_break.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/material.hpp>
#include <toothform/meshing.hpp>
#include <toothform/methods.hpp>
#include <toothform/rating.hpp>
#include <toothform/strength.hpp>
#include <toothform/text.hpp>
#include <toothform/units.hpp>

#include <map>
#include <span>
#include <toothform/hub.hpp>
#include <toothform/relief.hpp>

namespace toothform {
namespace {

template <class Source>
using Lookups = std::map<std::string_view, Value (*)(const Source&)>;

/// An optimised hob has none.
Value cutterRadiusOf(const Gear& gear) {
    return gear.fillet == FilletKind::Optimized && isGenerated(gear) ? Value()
                                                                     : Value(gear.cutterTipRadius / gear.normalModule);
}

/// Read from the gear, or from the mate for a key that starts with "mate-".
const Lookups<Gear>& ofEitherGear() {
    static const Lookups<Gear> table{
        {"teeth", [](const Gear& g) -> Value { return static_cast<double>(toothCount(g)); }},
        {"dedendum", [](const Gear& g) -> Value { return inputsOf(g).addendum + inputsOf(g).clearance; }},
        {"whole-depth", [](const Gear& g) -> Value { return std::abs(g.tipRadius - g.rootRadius); }},
        {"root-diameter", [](const Gear& g) { return diameterOf(g, g.rootRadius); }},
        {"pitch-height", [](const Gear& g) { return isRack(g) ? Value(g.pitchHeight) : Value(); }},
        {"thickness", [](const Gear& g) -> Value { return g.normalThickness; }},
        {"stock", [](const Gear& g) -> Value { return inputsOf(g).grinding.stock.value_or(0); }},
        {"protuberance", [](const Gear& g) -> Value { return inputsOf(g).grinding.protuberance.value_or(0); }},
        {"protuberance-angle", [](const Gear& g) -> Value { return protuberanceAngleOf(inputsOf(g), g); }},
        {"tip-chamfer", [](const Gear& g) -> Value { return inputsOf(g).tipBreak.chamfer.value_or(0); }},
        {"tip-chamfer-angle",
         [](const Gear& g) -> Value { return inputsOf(g).tipBreak.chamferAngle.value_or(usualChamferAngle); }},
        {"tip-round", [](const Gear& g) -> Value { return inputsOf(g).tipBreak.round.value_or(0); }},
        {"cutter-radius", cutterRadiusOf},
        {"coast-cutter-radius", [](const Gear& g) { return cutterRadiusOf(reversed(g)); }},
        {"fillet-start", [](const Gear& g) { return isRack(g) ? Value() : Value(g.filletStartRadius); }},
        {"tip-diameter", [](const Gear& g) { return diameterOf(g, g.tipRadius); }},
        {"face-width", [](const Gear& g) -> Value { return g.faceWidth; }},
        {"keyway-width", [](const Gear& g) { return keywayOf(g) ? Value(keywayOf(g)->width) : Value(); }},
        {"keyway-depth", [](const Gear& g) { return keywayOf(g) ? Value(keywayOf(g)->depth) : Value(); }},
        {"rim-diameter", [](const Gear& g) { return g.internal ? Value(2 * g.rimRadius) : Value(); }},
        {"cutter-teeth",
         [](const Gear& g) { return g.internal ? Value(static_cast<double>(g.cutterTeeth)) : Value(); }},
        {"cutter-shift",
         [](const Gear& g) { return g.internal ? Value(inputsOf(g).ring.cutterShift.value_or(0)) : Value(); }},
    };
    return table;
}

/// Likewise from either material.
const Lookups<GearMaterial>& ofEitherMaterial() {
    using M = const GearMaterial&;
    static const Lookups<GearMaterial> table{
        {"material-class", [](M m) { return m.understood ? Value(m.row().name) : Value(); }},
        {"hardness", [](M m) -> Value { return m.hardness; }},
        {"roughness", [](M m) -> Value { return m.roughness; }},
        {"root-roughness", [](M m) -> Value { return m.rootRoughness; }},
        {"contact-limit", [](M m) -> Value { return m.contactLimit; }},
        {"bending-limit", [](M m) -> Value { return m.bendingLimit; }},
        {"yield-strength", [](M m) -> Value { return m.yieldStrength; }},
        {"youngs-modulus", [](M m) -> Value { return m.elasticity.youngsModulus; }},
        {"poissons-ratio", [](M m) -> Value { return m.elasticity.poissonsRatio; }},
    };
    return table;
}

template <double LoadFigures::* Figure>
Value ofRating(const Evaluation& e) {
    const Result<Rating> rating = e.pair ? safetiesOf(e.design, *e.pair) : Result<Rating>();
    return rating ? Value(rating->load.*Figure) : Value();
}

double torqueInForce(const Evaluation& e) {
    return givenTorque(e.design.load).value_or(forceOf(e.design.load, loadedFlank(e)) * torqueArm(loadedFlank(e)));
}

/// As a deviation of the reading in which the tolerance is stated.
Value limitOf(const Evaluation& e, double Limits::* which) {
    const auto& limits = e.inspection.of(e.design.tolerance.method).limits;
    return limits ? Value((*limits).*which - limits->nominal) : Value();
}

/// Beside the addendum as it is given: a thickness moves that of the cut.
double clearanceOf(const Gear& gear, const GearInputs& given) {
    return given.depth == Depth() ? given.clearance
                                  : inputsOf(gear).addendum + inputsOf(gear).clearance - given.addendum;
}

/// The ISO 53 rack that the inputs come to, if the design names no system.
Value systemInForce(const Evaluation& e) {
    for (const ToothSystem& system : std::span(toothSystems).first(e.design.system.empty() ? 4 : 0)) {
        const double departure = std::abs(e.gear.normalPressureAngle - system.degrees * degree) +
                                 std::abs(e.design.gear.addendum - system.addendum) +
                                 std::abs(clearanceOf(e.gear, e.design.gear) + system.addendum - system.dedendum) +
                                 std::abs(e.gear.cutterTipRadius / e.gear.normalModule - system.cutterRadius);
        if (departure < 1e-9 && isSymmetric(e.gear)) {
            return system.name;
        }
    }
    return parameter("system").binding.get(e.design);
}

Value loadRadius(const Evaluation& e) {
    const Result<LoadCase> load = loadCaseOf(e);
    return load ? Value(levelOf(e.gear, realRadius(*load, load->radius))) : maybe(e.design.load.radius);
}

Value reliefStart(const Evaluation& e, Role role) {
    if (!e.pair) {
        return {};
    }
    const Pair pair = seenFrom(*e.pair, e.design.load.flank);
    return sizeOf(role == Role::Gear ? pair.gear : pair.mate, reliefOf(e.design, pair, role).startRadius).value;
}

const Lookups<Evaluation>& ofTheWhole() {
    using E = const Evaluation&;
    static const Lookups<Evaluation> table{
        {"dp", [](E e) -> Value { return inch / e.gear.normalModule; }},
        {"system", systemInForce},
        {"clearance", [](E e) -> Value { return clearanceOf(e.gear, e.design.gear); }},
        {"mate-shift", [](E e) -> Value { return givenMateInputs(e.design).shift; }},
        {"mate-addendum", [](E e) -> Value { return givenMateInputs(e.design).addendum; }},
        {"mate-clearance",
         [](E e) { return e.pair ? Value(clearanceOf(e.pair->mate, givenMateInputs(e.design))) : Value(); }},
        {"total-composite", [](E e) { return maybe(e.inspection.flankTolerances.totalComposite); }},
        {"tooth-to-tooth-composite", [](E e) { return maybe(e.inspection.flankTolerances.toothToToothComposite); }},
        {"coast-pressure-angle", [](E e) -> Value { return e.gear.otherPressureAngle; }},
        {"center-distance", [](E e) { return e.pair && !hasRack(*e.pair) ? Value(e.pair->centreDistance) : Value(); }},
        {"mounting-distance",
         [](E e) {
             return e.pair && hasRack(*e.pair) ? Value(mountingDistance(*e.pair, e.pair->centreDistance)) : Value();
         }},
        {"tip-relief", [](E e) -> Value { return e.design.gear.modification.tipRelief.value_or(0); }},
        {"mate-tip-relief", [](E e) -> Value { return e.design.mate.modification.tipRelief.value_or(0); }},
        {"crowning", [](E e) -> Value { return e.design.gear.modification.crowning.value_or(0); }},
        {"mate-crowning", [](E e) -> Value { return e.design.mate.modification.crowning.value_or(0); }},
        {"misalignment", [](E e) -> Value { return e.design.load.misalignment.value_or(0); }},
        {"tip-relief-start", [](E e) { return reliefStart(e, Role::Gear); }},
        {"mate-tip-relief-start", [](E e) { return reliefStart(e, Role::Mate); }},
        {"speed", [](E e) -> Value { return e.design.load.speed.value_or(usualSpeed); }},
        {"power",
         [](E e) -> Value {
             return e.design.load.power.value_or(torqueInForce(e) * pi * e.design.load.speed.value_or(usualSpeed) /
                                                 30'000);
         }},
        {"life", [](E e) { return maybe(dutyInForce(e.design.duty).life); }},
        {"application-factor", [](E e) { return maybe(dutyInForce(e.design.duty).applicationFactor); }},
        {"viscosity", [](E e) { return maybe(dutyInForce(e.design.duty).viscosity); }},
        {"min-contact-safety", [](E e) { return maybe(dutyInForce(e.design.duty).minContactSafety); }},
        {"min-root-safety", [](E e) { return maybe(dutyInForce(e.design.duty).minRootSafety); }},
        {"long-life-factor", [](E e) { return maybe(dutyInForce(e.design.duty).longLifeFactor); }},
        {"shaft-misalignment", ofRating<&LoadFigures::shaftMisalignment>},
        {"mesh-misalignment", ofRating<&LoadFigures::meshMisalignment>},
        {"dynamic-factor", ofRating<&LoadFigures::dynamicFactor>},
        {"face-load-factor", ofRating<&LoadFigures::faceLoadFactor>},
        {"transverse-load-factor", ofRating<&LoadFigures::transverseLoadFactor>},
        {"force", [](E e) -> Value { return forceOf(e.design.load, loadedFlank(e)); }},
        {"torque", [](E e) -> Value { return torqueInForce(e); }},
        {"load-radius", loadRadius},
        {"upper-allowance", [](E e) { return limitOf(e, &Limits::upper); }},
        {"lower-allowance", [](E e) { return limitOf(e, &Limits::lower); }},
        {"span-teeth",
         [](E e) { return hasSpan(e.gear) ? Value(static_cast<double>(e.inspection.spanTeeth)) : Value(); }},
        {"pin", [](E e) -> Value { return e.inspection.pinDiameter; }},
        {"measured-tip-diameter",
         [](E e) {
             return diameterOf(e.gear, e.design.instruments.measuredTipDiameter.value_or(2 * e.gear.tipRadius) / 2);
         }},
        {"single-pitch", [](E e) { return maybe(e.inspection.flankTolerances.singlePitch); }},
        {"total-pitch", [](E e) { return maybe(e.inspection.flankTolerances.totalPitch); }},
        {"total-profile", [](E e) { return maybe(e.inspection.flankTolerances.totalProfile); }},
        {"total-helix", [](E e) { return maybe(e.inspection.flankTolerances.totalHelix); }},
        {"runout", [](E e) { return maybe(e.inspection.flankTolerances.runout); }},
    };
    return table;
}

} // namespace

Value valueInForce(const Evaluation& evaluation, std::string_view key) {
    if (const auto found = ofTheWhole().find(key); found != ofTheWhole().end()) {
        return found->second(evaluation);
    }
    constexpr std::string_view prefix = "mate-";
    const bool ofMate = key.starts_with(prefix);
    const std::string_view own = key.substr(ofMate ? prefix.size() : 0);
    if (const auto found = ofEitherMaterial().find(own); found != ofEitherMaterial().end()) {
        return found->second(materialOf(evaluation.design, ofMate ? Role::Mate : Role::Gear));
    }
    const auto found = ofEitherGear().find(own);
    if (found != ofEitherGear().end() && (!ofMate || evaluation.pair)) {
        return found->second(ofMate ? evaluation.pair->mate : evaluation.gear);
    }
    const Parameter* input = findParameter(key);
    if (input != nullptr && !input->section.empty() && hasMate(evaluation.design)) {
        const Result<Evaluation> mate = evaluateUntried(withoutReadings(withMembersSwapped(evaluation)));
        return mate ? valueInForce(*mate, twinOf(key)) : Value();
    }
    return input ? input->binding.get(evaluation.design) : Value();
}

std::optional<Message> disagreement(const Design& design, const Change& replaced, std::string_view by) {
    const Message both = say("--{} and --{} set the same thing.", replaced.parameter, std::string(by));
    const Parameter& input = parameter(replaced.parameter);
    const Result<Evaluation> evaluation = evaluateUntried(design);
    const Value inForce = evaluation ? valueInForce(*evaluation, input.key) : input.binding.get(design);
    const auto* given = std::get_if<double>(&replaced.value);
    const auto* figure = std::get_if<double>(&inForce);
    if (given == nullptr || figure == nullptr) {
        return both + say("Give one of the two.");
    }
    if (std::abs(*given - *figure) <= 1e-5 * std::abs(*given)) {
        return std::nullopt;
    }
    if (*figure == 0) {
        return say("--{} and --{} rule each other out. Give one of the two.", replaced.parameter, std::string(by));
    }
    const auto amount = [&](double value) { return Amount{value, input.quantity}; };
    return both + say("They disagree by {}: the first is {}, and the second makes it {}. Give one of the two.",
                      amount(std::abs(*given - *figure)), amount(*given), amount(*figure));
}

std::optional<double> numberInForce(const Design& design, const Evaluation& evaluation, std::string_view key) {
    for (const Value& value : {parameter(key).binding.get(design), valueInForce(evaluation, key)}) {
        if (const auto* figure = std::get_if<double>(&value)) {
            return *figure;
        }
    }
    return std::nullopt;
}

} // namespace toothform
