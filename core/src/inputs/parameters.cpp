// The table of inputs.
#include "inputs/binding.hpp"
#include "inputs/parameter_groups.hpp"
#include "inputs/proportions.hpp"
#include "inputs/stub_pitch.hpp"

#include <toothform/units.hpp>

#include <cmath>

namespace toothform {
namespace {

bool isRingDesign(const Design& design) {
    return design.gear.internal;
}

void addSize(Inputs& table) {
    table.push_back({.key = "module",
                     .group = "gear",
                     .label = "Module",
                     .symbol = "m",
                     .quantity = Quantity::Module,
                     .limits = {0.01, 100},
                     .slider = {0.5, 12},
                     .step = 0.25,
                     .help = "The size of a tooth: the pitch on the reference circle is π times the module.",
                     .binding = {[](const Design& d) { return d.normalModule; },
                                 [](Design& d, const Value& v) {
                                     d.normalModule = std::get<double>(v);
                                     d.statedAsDiametralPitch = false;
                                     d.notation = {};
                                 }},
                     .stated = [](const Design& d) {
                         return !d.statedAsDiametralPitch && !d.notation.circularPitch && !d.notation.transverse;
                     }});
    table.push_back(
        {.key = "dp",
         .group = "gear",
         .label = "Diametral pitch",
         .symbol = "P",
         .quantity = Quantity::DiametralPitch,
         .limits = {inch / 100, inch / 0.01},
         .step = 1,
         .help =
             "Teeth per inch of reference diameter: another way to give the module, which is 25.4 mm divided by it. "
             "10/12 is a stub tooth, and 16/32 at 30° a spline.",
         .binding = {diametralPitchOf, setDiametralPitch},
         .stated = [](const Design& d) { return d.statedAsDiametralPitch && !d.notation.transverse; },
         .notation = stubPitchIn});
}

void addGear(Inputs& table) {
    table.push_back({.key = "teeth",
                     .group = "gear",
                     .label = "Teeth",
                     .symbol = "z",
                     .quantity = Quantity::Count,
                     .limits = {3, 10000},
                     .slider = {5, 150},
                     .step = 1,
                     .help = "The number of teeth. More teeth give straighter flanks and a thicker root. On a rack it "
                             "sets only the length.",
                     .binding = member(&Design::gear, &GearInputs::teeth)});
    table.push_back({.key = "pressure-angle",
                     .group = "gear",
                     .label = "Pressure angle",
                     .symbol = "α",
                     .quantity = Quantity::Angle,
                     .limits = {5 * degree, 45 * degree},
                     .slider = {10 * degree, 32 * degree},
                     .step = 0.5 * degree,
                     .help = "The slope of the cutter's flank, and of the tooth's flank on the reference circle.",
                     .binding = {[](const Design& d) { return d.normalPressureAngle; },
                                 [](Design& d, const Value& v) { setPressureAngle(d, std::get<double>(v)); }},
                     .stated = [](const Design& d) { return !d.statedAsTransverseAngle; }});
    table.push_back(
        {.key = "shift",
         .group = "gear",
         .label = "Profile shift",
         .symbol = "x",
         .limits = {-5, 5},
         .slider = {-1, 1},
         .step = 0.01,
         .help = "How far the cutter is drawn back, in modules. A positive shift thickens the root and thins the tip.",
         .binding = member(&Design::gear, &GearInputs::shift)});
}

void addKind(Inputs& table) {
    table.push_back({.key = "circular-pitch",
                     .group = "gear",
                     .label = "Circular pitch",
                     .symbol = "p",
                     .quantity = Quantity::Length,
                     .limits = {0.01 * pi, 100 * pi},
                     .step = 0.5,
                     .help = "From one tooth to the next along the reference circle: another way to give the module, "
                             "which is this divided by π.",
                     .rare = true,
                     .binding = {[](const Design& d) { return pi * d.normalModule; },
                                 [](Design& d, const Value& v) {
                                     d.normalModule = std::get<double>(v) / pi;
                                     d.statedAsDiametralPitch = false;
                                     d.notation = {.circularPitch = true, .stubPitch = {}};
                                 }},
                     .stated = [](const Design& d) { return !d.statedAsDiametralPitch && d.notation.circularPitch; },
                     .since = 2});
    table.push_back({.key = "helix-angle",
                     .group = "gear",
                     .label = "Helix angle",
                     .symbol = "β",
                     .quantity = Quantity::Angle,
                     .limits = {0, 45 * degree},
                     .slider = {0, 45 * degree},
                     .step = 0.5 * degree,
                     .help = "The slant of the teeth on the reference cylinder; 0 is a spur gear. The module, the "
                             "pressure angle and the thicknesses are those of the normal section.",
                     .rare = true,
                     .binding = {member(&Design::helixAngle).get,
                                 [](Design& d, const Value& v) { setHelixAngle(d, std::get<double>(v)); }},
                     .stated = [](const Design& d) { return d.helixAngle != 0; }});
    table.push_back({.key = "hand",
                     .group = "gear",
                     .label = "Hand",
                     .kind = Parameter::Kind::Choice,
                     .words = handWords(),
                     .help = "The way that the teeth wind, as for a screw thread. The mate has the hand that meshes.",
                     .rare = true,
                     .binding = choice(handWords(), &Design::hand),
                     .stated = [](const Design& d) { return d.hand != Hand::Right; },
                     .applies = [](const Design& d) { return d.helixAngle != 0; }});
    table.push_back({.key = "herringbone",
                     .group = "gear",
                     .label = "Herringbone",
                     .kind = Parameter::Kind::Flag,
                     .help = "Double helical teeth that meet in the middle of the face, so that their thrusts cancel. "
                             "The face width is that of both halves, and the hand that of the first.",
                     .rare = true,
                     .binding = member(&Design::herringbone),
                     .stated = [](const Design& d) { return d.herringbone; },
                     .applies = [](const Design& d) { return d.helixAngle != 0; },
                     .since = 2});
    table.push_back({.key = "internal",
                     .group = "gear",
                     .label = "Internal gear",
                     .kind = Parameter::Kind::Flag,
                     .help = "A ring, whose teeth point inwards. A positive shift thickens them (ISO 21771).",
                     .rare = true,
                     .binding = member(&Design::gear, &GearInputs::internal),
                     .stated = isRingDesign});
}

void addRing(Inputs& table) {
    table.push_back({.key = "rim-diameter",
                     .group = "gear",
                     .label = "Rim diameter",
                     .symbol = "d_{R}",
                     .quantity = Quantity::Length,
                     .limits = diameters,
                     .step = 1,
                     .whenAbsent = "the root plus 8 modules",
                     .help = "The outside diameter of a ring.",
                     .rare = true,
                     .binding = member(&Design::gear, &GearInputs::ring, &RingInputs::rimDiameter),
                     .applies = isRingDesign});
    table.push_back({.key = "cutter-teeth",
                     .group = "gear",
                     .label = "Cutter teeth",
                     .symbol = "z_{0}",
                     .quantity = Quantity::Count,
                     .limits = {3, 10000},
                     .step = 1,
                     .whenAbsent = "a count that cuts the ring cleanly",
                     .help = "The number of teeth on the pinion-type cutter that shapes a ring. A small one leaves the "
                             "ring's tips short of their involute, and a large one trims them.",
                     .rare = true,
                     .binding = member(&Design::gear, &GearInputs::ring, &RingInputs::cutterTeeth),
                     .applies = isRingDesign});
    table.push_back(
        {.key = "cutter-shift",
         .group = "gear",
         .label = "Cutter shift",
         .symbol = "x_{0}",
         .limits = {-2, 2},
         .step = 0.01,
         .whenAbsent = "0",
         .help = "The profile shift of a ring's cutter, in modules. It falls each time the cutter is ground.",
         .rare = true,
         .binding = member(&Design::gear, &GearInputs::ring, &RingInputs::cutterShift),
         .applies = isRingDesign});
}

void addCutter(Inputs& table) {
    table.push_back({.key = "addendum",
                     .group = "cutter",
                     .label = "Addendum",
                     .symbol = "h_{a}*",
                     .limits = {0.1, 3},
                     .slider = {0.6, 1.4},
                     .step = 0.01,
                     .help = "The height of the unshifted tooth above the reference circle, in modules.",
                     .binding = member(&Design::gear, &GearInputs::addendum)});
    table.push_back(
        {.key = "clearance",
         .group = "cutter",
         .label = "Clearance",
         .symbol = "c*",
         .limits = {0, 1},
         .slider = {0.1, 0.5},
         .step = 0.01,
         .help = "How much deeper than the addendum the cutter goes, in modules, to leave room for the mate's tip.",
         .binding = depthBinding(Role::Gear, Depth::Form::Clearance),
         .stated = [](const Design& d) { return d.gear.depth == Depth(); }});
    table.push_back(
        {.key = "cutter-radius",
         .group = "cutter",
         .label = "Cutter tip radius",
         .symbol = "ρ*",
         .limits = {0, 2},
         .slider = {0, 0.47},
         .step = 0.01,
         .words = {"full"},
         .whenAbsent = "0.38 or the system's, or the largest that fits",
         .help = "The radius on the cutter's tip, in modules; “full” rounds the whole tip. It shapes the root fillet.",
         .binding = member(&Design::gear, &GearInputs::cutterRadius)});
}

void addFillet(Inputs& table) {
    table.push_back({.key = "fillet",
                     .group = "cutter",
                     .label = "Fillet",
                     .kind = Parameter::Kind::Choice,
                     .words = filletWords(),
                     .help = "The curve from the root to the involute. A hob leaves a trochoid; a circular, "
                             "elliptical or optimised root needs a special tool, moulding or wire cutting.",
                     .binding = choice(filletWords(), &Design::gear, &GearInputs::fillet),
                     .stated = [](const Design& d) { return d.gear.fillet != FilletKind::Trochoid; }});
    table.push_back({.key = "fillet-start",
                     .group = "cutter",
                     .label = "Fillet start radius",
                     .symbol = "r_{s}",
                     .quantity = Quantity::Length,
                     .limits = {diameters.least / 2, diameters.most / 2},
                     .step = 0.01,
                     .whenAbsent = "the highest that clears the mate",
                     .help =
                         "The radius at which an elliptical fillet leaves both flanks. A higher one leaves more metal "
                         "in the root, and less room for the mate's tip.",
                     .rare = true,
                     .binding = member(&Design::gear, &GearInputs::filletStart),
                     .applies = [](const Design& d) { return isWheel(d) && d.gear.fillet != FilletKind::Trochoid; }});
}

void addCoastSide(Inputs& table) {
    table.push_back({.key = "coast-pressure-angle",
                     .group = "cutter",
                     .label = "Coast angle",
                     .symbol = "α_{c}",
                     .quantity = Quantity::Angle,
                     .limits = {5 * degree, 45 * degree},
                     .slider = {10 * degree, 32 * degree},
                     .step = 0.5 * degree,
                     .whenAbsent = "as on the drive side",
                     .help = "The pressure angle of the flank that does not drive, on both gears. It makes the teeth "
                             "asymmetric; the pressure angle α is then the drive flank's.",
                     .rare = true,
                     .binding = member(&Design::coastPressureAngle),
                     .since = 2});
    table.push_back({.key = "coast-cutter-radius",
                     .group = "cutter",
                     .label = "Coast tip radius",
                     .symbol = "ρ_{c}*",
                     .limits = {0, 2},
                     .slider = {0, 0.47},
                     .step = 0.01,
                     .words = {"full"},
                     .whenAbsent = "as on the drive side",
                     .help =
                         "The radius on the coast side of the cutter's tip, in modules. The two radii share one tip "
                         "land, and “full” takes what the other leaves.",
                     .rare = true,
                     .binding = member(&Design::gear, &GearInputs::coastCutterRadius),
                     .since = 2});
}

void addBlank(Inputs& table) {
    table.push_back(
        {.key = "tip-diameter",
         .group = "blank",
         .label = "Tip diameter",
         .symbol = "d_{a}",
         .quantity = Quantity::Length,
         .limits = diameters,
         .step = 0.1,
         .whenAbsent = "from the coefficients",
         .help = "The diameter to which the blank is turned. It moves the tip and leaves the root as it is.",
         .binding = member(&Design::gear, &GearInputs::tipDiameter),
         .applies = isWheel});
    table.push_back({.key = "face-width",
                     .group = "blank",
                     .label = "Face width",
                     .symbol = "b",
                     .quantity = Quantity::Length,
                     .limits = {0.001, 10000},
                     .step = 1,
                     .whenAbsent = "10 modules",
                     .help = "The length of the teeth along the axis.",
                     .binding = member(&Design::gear, &GearInputs::faceWidth)});
    table.push_back({.key = "bore",
                     .group = "blank",
                     .label = "Bore",
                     .symbol = "d_{i}",
                     .quantity = Quantity::Length,
                     .limits = diameters,
                     .step = 1,
                     .whenAbsent = "none",
                     .help = "The diameter of the hole for the shaft.",
                     .binding = member(&Design::gear, &GearInputs::bore),
                     .applies = [](const Design& d) { return !d.gear.internal && !d.gear.rack; }});
}

} // namespace

const std::vector<Parameter>& parameters() {
    static const Inputs all = [] {
        Inputs table;
        for (const auto add : {addSpline,
                               addSize,
                               addSystem,
                               addGear,
                               addKind,
                               addRack,
                               addTransverse,
                               addRing,
                               addCutter,
                               addFillet,
                               addCoastSide,
                               addBlank,
                               addHub,
                               addDepthAndThickness,
                               addCuttingInputs,
                               addMateInputs,
                               addMateHub,
                               addMateRack,
                               addMateCuttingInputs,
                               addLoadInputs,
                               addReliefInputs,
                               addMaterialInputs,
                               addDutyInputs,
                               addInspectionInputs,
                               addMateInspectionInputs}) {
            add(table);
        }
        return table;
    }();
    return all;
}

const std::vector<std::string>& filletWords() {
    static const std::vector<std::string> words{"trochoid", "circular", "elliptical", "optimized"};
    return words;
}

const std::string& nameOf(FilletKind kind) {
    return filletWords().at(static_cast<std::size_t>(kind));
}

const std::vector<std::string>& handWords() {
    static const std::vector<std::string> words{"right", "left"};
    return words;
}

} // namespace toothform
