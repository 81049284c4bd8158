#include "geometry/gear_records.hpp"

#include "geometry/fillet.hpp"

#include <algorithm>
#include <cmath>

namespace toothform {

Record describe(const Gear& gear) {
    using enum Quantity;
    const auto ifRackCut = [&](double value) { return gear.fillet == FilletKind::Trochoid ? Value(value) : Value(); };
    return {
        {"module", "Module", "m", Module, gear.normalModule},
        {"teeth", "Teeth", "z", Count, static_cast<double>(gear.teeth)},
        {"pressure_angle", "Pressure angle", "α", Angle, gear.normalPressureAngle},
        {"shift", "Profile shift", "x", Number, gear.shift},
        {"cutter_radius", "Cutter tip radius", "ρ*", Number, ifRackCut(gear.cutterTipRadius / gear.normalModule)},
        {"fillet", "Fillet", "", Number, nameOf(gear.fillet)},
        {"face_width", "Face width", "b", Length, gear.faceWidth},
        {"bore", "Bore", "d_{i}", Length, maybe(gear.bore)},
        {"reference_diameter", "Reference diameter", "d", Length, 2 * gear.referenceRadius},
        {"base_diameter", "Base diameter", "d_{b}", Length, 2 * gear.baseRadius},
        {"tip_diameter", "Tip diameter", "d_{a}", Length, 2 * gear.tipRadius},
        {"root_diameter", "Root diameter", "d_{f}", Length, 2 * gear.rootRadius},
        {"form_diameter", "Form diameter", "d_{Ff}", Length, 2 * gear.formRadius},
        {"fillet_start_radius", "Fillet start radius", "r_{s}", Length, gear.filletStartRadius},
        {"reference_thickness", "Reference thickness", "s", Length, gear.normalThickness},
        {"base_thickness", "Base thickness (involute)", "s_{b}", Length,
         involuteThicknessAt(gear, gear.baseRadius)->normalArc},
        {"tip_thickness", "Tip thickness", "s_{a}", Length, thicknessAt(gear, gear.tipRadius)->normalArc},
        {"undercut", "Undercut", "", Number, gear.undercut},
        {"min_shift", "Least shift without undercut", "x_{min}", Number, ifRackCut(gear.minShift)},
    };
}

std::vector<NamedCircle> namedCircles(const Gear& gear) {
    return {{Circle::Tip, "Tip", "r_{a}", gear.tipRadius},
            {Circle::Reference, "Reference", "r", gear.referenceRadius},
            {Circle::Form, "Form", "r_{Ff}", gear.formRadius},
            {Circle::Base, "Base", "r_{b}", gear.baseRadius},
            {Circle::Root, "Root", "r_{f}", gear.rootRadius}};
}

Record describeThickness(const Gear& gear, double radius, const std::string& name) {
    using enum Quantity;
    const auto real = thicknessAt(gear, radius);
    const auto formula = involuteThicknessAt(gear, radius);
    const auto of = [](const auto& source, auto field) { return source ? Value((*source).*field) : Value(); };
    const char* region = !real ? "outside" : real->region == Region::Fillet ? "fillet" : "involute";
    return {
        {"name", "Circle", "", Number, name.empty() ? Value() : Value(name)},
        {"radius", "Radius", "r_{k}", Length, radius},
        {"diameter", "Diameter", "d_{k}", Length, 2 * radius},
        {"region", "Region", "", Number, region},
        {"arc", "Arc thickness", "s_{k}", Length, of(real, &Thickness::normalArc)},
        {"chord", "Chord", "s_{c}", Length, of(real, &Thickness::normalChord)},
        {"chord_height", "Chordal height", "h_{c}", Length, of(real, &Thickness::chordHeight)},
        {"profile_angle", "Pressure angle", "α_{k}", Angle, of(real, &Thickness::profileAngle)},
        {"involute_arc", "Formula's arc", "s_{inv}", Length, of(formula, &InvoluteThickness::normalArc)},
        {"pressure_angle", "Formula's angle", "α_{inv}", Angle,
         of(formula, &InvoluteThickness::transversePressureAngle)},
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

double radiusAtPressureAngle(const Gear& gear, double pressureAngle) {
    return gear.baseRadius / std::cos(pressureAngle);
}

} // namespace toothform
