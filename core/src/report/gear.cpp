#include "report/results.hpp"
#include "tooth/fillet.hpp"
#include "tooth/grinding.hpp"

#include <toothform/tooth.hpp>

#include <algorithm>
#include <cmath>
#include <toothform/hub.hpp>

namespace toothform {
namespace {

/// "Tip thickness" on a spur gear, and "Tip thickness, normal" on a helical one.
std::string inSection(const Gear& gear, const std::string& label, const char* section = "normal") {
    return isHelical(gear) ? label + ", " + section : label;
}

Value onlyIf(bool applies, const Value& value) {
    return applies ? value : Value();
}

Value baseThickness(const Gear& gear, double InvoluteThickness::* section) {
    const auto base = involuteThicknessAt(gear, gear.baseRadius);
    return base && !isRack(gear) ? Value((*base).*section) : Value();
}

Record describeCoast(const Gear& coast) {
    using enum Quantity;
    const bool generated = coast.fillet == FilletKind::Trochoid;
    return {{"pressure_angle", inSection(coast, "Coast pressure angle"), "α_{c}", Angle, coast.normalPressureAngle},
            {"cutter_radius", "Coast cutter tip radius", "ρ_{c}*", Number,
             onlyIf(generated, coast.cutterTipRadius / coast.normalModule)},
            {"base_diameter", "Coast base diameter", "d_{bc}", Length, diameterOf(coast, coast.baseRadius)},
            {"form_diameter", "Coast form diameter", "d_{Ffc}", Length, diameterOf(coast, coast.formRadius)},
            {"form_height", "Coast form height", "H_{Ffc}", Length, heightOf(coast, coast.formRadius)}};
}

Value kindOf(const Gear& gear) {
    if (isRack(gear)) {
        return isHelical(gear) ? "helical rack" : "rack";
    }
    return onlyIf(gear.internal || isHelical(gear), !gear.internal    ? "helical"
                                                    : isHelical(gear) ? "internal helical"
                                                                      : "internal");
}

Record describeRack(const Gear& gear) {
    using enum Quantity;
    const bool rack = isRack(gear);
    const double pitch = pi * gear.transverseModule;
    return {{"pitch", inSection(gear, "Pitch", "transverse"), "p", Length, onlyIf(rack, pitch)},
            {"length", "Length", "L", Length, onlyIf(rack, pitch * gear.rackTeeth)},
            {"pitch_height", "Pitch height", "H", Length, onlyIf(rack, gear.pitchHeight)},
            {"tip_height", "Tip height", "H_{a}", Length, heightOf(gear, gear.tipRadius)},
            {"tip_form_height", gear.tipFormRadius != gear.tipRadius ? "Tip form height" : "", "H_{Fa}", Length,
             heightOf(gear, gear.tipFormRadius)},
            {"form_height", "Form height", "H_{Ff}", Length, heightOf(gear, gear.formRadius)},
            {"root_height", "Root height", "H_{f}", Length, heightOf(gear, gear.rootRadius)}};
}

Record describeKind(const Gear& gear) {
    using enum Quantity;
    const bool helical = isHelical(gear);
    const bool ring = gear.internal;
    const double lead = helical ? 2 * pi * gear.referenceRadius / std::tan(gear.helixAngle) : 0;
    return {
        {"kind", "Kind", "", Number, kindOf(gear)},
        {"helix_angle", "Helix angle", "β", Angle, onlyIf(helical, gear.helixAngle)},
        {"hand", "Hand", "", Number, onlyIf(helical, handWords().at(static_cast<std::size_t>(gear.hand)))},
        {"herringbone", "Herringbone", "", Number, onlyIf(gear.herringbone, true)},
        {"base_helix_angle", "Base helix angle", "β_{b}", Angle, onlyIf(helical, gear.baseHelixAngle)},
        {"lead", "Lead", "p_{z}", Length, onlyIf(helical && !isRack(gear), lead)},
        {"transverse_module", "Module, transverse", "m_{t}", Module, onlyIf(helical, gear.transverseModule)},
        {"transverse_pressure_angle", "Pressure angle, transverse", "α_{t}", Angle,
         onlyIf(helical, gear.transversePressureAngle)},
        {"transverse_reference_thickness", "Reference thickness, transverse", "s_{t}", Length,
         onlyIf(helical, gear.transverseThickness)},
        {"transverse_base_thickness", "Base thickness (involute), transverse", "s_{bt}", Length,
         onlyIf(helical, baseThickness(gear, &InvoluteThickness::transverseArc))},
        {"transverse_tip_thickness", "Tip thickness, transverse", "s_{at}", Length,
         onlyIf(helical, tipThickness(gear) / std::cos(helixAngleAt(gear, gear.tipRadius)))},
        {"rim_diameter", "Rim diameter", "d_{R}", Length, onlyIf(ring, 2 * gear.rimRadius)},
        {"cutter_teeth", "Cutter teeth", "z_{0}", Count, onlyIf(ring, static_cast<double>(gear.cutterTeeth))},
        {"cutter_shift", "Cutter shift", "x_{0}", Number, onlyIf(ring, inputsOf(gear).ring.cutterShift.value_or(0))},
    };
}

} // namespace

Record describe(const Gear& gear) {
    using enum Quantity;
    const bool generated = gear.fillet == FilletKind::Trochoid;
    const Gear coast = reversed(gear);
    const GearInputs& inputs = inputsOf(gear);
    const bool broken = gear.tipFormRadius != gear.tipRadius;
    const std::optional<Keyway> keyway = keywayOf(gear);
    Record record{
        {"module", inSection(gear, "Module"), "m", Module, gear.normalModule},
        {"teeth", "Teeth", "z", Count, static_cast<double>(toothCount(gear))},
        {"pressure_angle", inSection(gear, "Pressure angle"), "α", Angle, gear.normalPressureAngle},
        {"shift", "Profile shift", "x", Number, gear.shift},
        {"cutter_radius", "Cutter tip radius", "ρ*", Number,
         onlyIf(generated, gear.cutterTipRadius / gear.normalModule)},
        {"fillet", "Fillet", "", Number, nameOf(gear.fillet)},
        {"hobbed", "Cut by an optimised hob", "", Number, onlyIf(!generated && isGenerated(gear), true)},
        {"face_width", "Face width", "b", Length, gear.faceWidth},
        {"bore", "Bore", "d_{i}", Length, maybe(gear.bore)},
        {"keyway_width", "Keyway width", "", Length, keyway ? Value(keyway->width) : Value()},
        {"keyway_depth", "Keyway depth", "", Length, keyway ? Value(keyway->depth) : Value()},
        {"bore_flat", "Across the flat", "", Length, maybe(boreFlatOf(gear))},
        {"reference_diameter", "Reference diameter", "d", Length, diameterOf(gear, gear.referenceRadius)},
        {"base_diameter", "Base diameter", "d_{b}", Length, diameterOf(gear, gear.baseRadius)},
        {"tip_diameter", "Tip diameter", "d_{a}", Length, diameterOf(gear, gear.tipRadius)},
        {"root_diameter", "Root diameter", "d_{f}", Length, diameterOf(gear, gear.rootRadius)},
        {"form_diameter", "Form diameter", "d_{Ff}", Length, diameterOf(gear, gear.formRadius)},
        {"whole_depth", "Whole depth", "h", Length, std::abs(gear.tipRadius - gear.rootRadius)},
        {"base_pitch", inSection(gear, "Base pitch"), "p_{b}", Length,
         pi * gear.normalModule * std::cos(gear.normalPressureAngle)},
        {"fillet_start_radius", "Fillet start radius", "r_{s}", Length, onlyIf(!isRack(gear), gear.filletStartRadius)},
        {"reference_thickness", inSection(gear, "Reference thickness"), "s", Length, gear.normalThickness},
        {"base_thickness", inSection(gear, "Base thickness (involute)"), "s_{b}", Length,
         baseThickness(gear, &InvoluteThickness::normalArc)},
        {"tip_thickness", inSection(gear, "Tip thickness"), "s_{a}", Length, tipThickness(gear)},
        {"tip_form_diameter", broken ? "Tip form diameter" : "", "d_{Fa}", Length,
         diameterOf(gear, gear.tipFormRadius)},
        {"tip_land", broken ? inSection(gear, "Tip land") : "", "s_{aK}", Length,
         thicknessAt(gear, gear.tipRadius)->normalArc},
        {"tip_chamfer", "Tip chamfer", "h_{K}", Length, onlyIf(broken, maybe(inputs.tipBreak.chamfer))},
        {"tip_round", "Tip round", "r_{K}", Length, onlyIf(broken, maybe(inputs.tipBreak.round))},
        {"protuberance", "Protuberance", "pr", Length, onlyIf(isGround(inputs), maybe(inputs.grinding.protuberance))},
        {"stock", "Grinding stock", "q", Length, onlyIf(isGround(inputs), maybe(inputs.grinding.stock))},
        {"undercut", "Undercut", "", Number, gear.undercut || coast.undercut},
        {"min_shift", "Least shift without undercut", "x_{min}", Number,
         onlyIf(isGenerated(gear) && !gear.internal && !isRack(gear), std::max(gear.minShift, coast.minShift))},
    };
    std::ranges::move(describeKind(gear), std::back_inserter(record));
    std::ranges::move(describeRack(gear), std::back_inserter(record));
    addCoast(record, describeCoast(coast), !isSymmetric(gear));
    return record;
}

void addCoast(Record& record, Record coast, bool differs) {
    for (Entry& one : coast) {
        one.key.insert(0, "coast.");
        one.label = differs ? one.label : "";
        record.push_back(std::move(one));
    }
}

std::vector<NamedCircle> namedCircles(const Gear& gear) {
    std::vector<NamedCircle> circles{{Circle::Tip, "Tip", "r_{a}", gear.tipRadius},
                                     {Circle::Reference, "Reference", "r", gear.referenceRadius},
                                     {Circle::Form, "Form", "r_{Ff}", gear.formRadius},
                                     {Circle::Base, "Base", "r_{b}", gear.baseRadius},
                                     {Circle::Root, "Root", "r_{f}", gear.rootRadius}};
    const Gear coast = reversed(gear);
    if (coast.baseRadius != gear.baseRadius) {
        circles.insert(circles.begin() + 4, {Circle::Base, "Coast base", "r_{bc}", coast.baseRadius, Side::Coast});
    }
    if (coast.formRadius != gear.formRadius) {
        circles.insert(circles.begin() + 3, {Circle::Form, "Coast form", "r_{Ffc}", coast.formRadius, Side::Coast});
    }
    if (gear.tipFormRadius != gear.tipRadius) {
        circles.insert(circles.begin() + 1, {Circle::TipForm, "Tip form", "r_{Fa}", gear.tipFormRadius});
    }
    if (isRack(gear)) {
        std::erase_if(circles, [](const NamedCircle& one) { return one.circle == Circle::Base; });
    }
    return circles;
}

Record describeThickness(const Gear& gear, double radius, const std::string& name) {
    using enum Quantity;
    const auto real = thicknessAt(gear, radius);
    const auto formula = involuteThicknessAt(gear, radius);
    const auto of = [](const auto& source, auto field) { return source ? Value((*source).*field) : Value(); };
    const char* region = !real                              ? "outside"
                         : real->region == Region::Fillet   ? "fillet"
                         : real->region == Region::TipBreak ? "tip"
                                                            : "involute";
    return {
        {"name", isRack(gear) ? "Line" : "Circle", "", Number, name.empty() ? Value() : Value(name)},
        {"radius", isRack(gear) ? "" : "Radius", "r_{k}", Length, onlyIf(!isRack(gear), radius)},
        {"diameter", isRack(gear) ? "" : "Diameter", "d_{k}", Length, diameterOf(gear, radius)},
        {"height", isRack(gear) ? "Height" : "", "H_{k}", Length, heightOf(gear, radius)},
        {"region", "Region", "", Number, region},
        {"arc", inSection(gear, "Arc thickness"), "s_{k}", Length, of(real, &Thickness::normalArc)},
        {"transverse_arc", "Arc thickness, transverse", "s_{kt}", Length,
         onlyIf(isHelical(gear), of(real, &Thickness::transverseArc))},
        {"chord", inSection(gear, "Chord"), "s_{c}", Length, of(real, &Thickness::normalChord)},
        {"chord_height", "Chordal height", "h_{c}", Length, of(real, &Thickness::chordHeight)},
        {"profile_angle", inSection(gear, "Pressure angle", "transverse"), "α_{k}", Angle,
         of(real, &Thickness::profileAngle)},
        {"involute_arc", inSection(gear, "Formula's arc"), "s_{inv}", Length,
         of(formula, &InvoluteThickness::normalArc)},
        {"pressure_angle", inSection(gear, "Formula's angle", "transverse"), "α_{inv}", Angle,
         of(formula, &InvoluteThickness::transversePressureAngle)},
        {"coast_profile_angle", isSymmetric(gear) ? "" : inSection(gear, "Coast angle", "transverse"), "α_{kc}", Angle,
         of(isSymmetric(gear) ? real : thicknessAt(reversed(gear), radius), &Thickness::profileAngle)},
    };
}

Table namedThicknesses(const Gear& gear) {
    Table table;
    for (const NamedCircle& circle : namedCircles(gear)) {
        table.push_back(describeThickness(gear, circle.radius, circle.name));
    }
    return table;
}

Table thicknessesAlongTooth(const Gear& gear, int rows) {
    Table table;
    for (int i = 0; i < rows; ++i) {
        const double height = i / std::max(rows - 1.0, 1.0);
        table.push_back(describeThickness(gear, std::lerp(gear.rootRadius, gear.tipRadius, height)));
    }
    return table;
}

} // namespace toothform
