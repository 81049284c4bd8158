// The inputs of the mate. Most repeat one of the gear's, and take their kind and limits from it.
#include "geometry/fillet.hpp"
#include "inspection/din3967.hpp"
#include "inspection/tolerance.hpp"
#include "model/binding.hpp"
#include "model/parameter_groups.hpp"

namespace toothform {
namespace {

constexpr const char* asOnGear = "as on the gear";

/// The mate's counterpart of an input that is already in the table.
Parameter like(const Inputs& table, const std::string& key, std::string label, std::string symbol,
               std::string whenAbsent, std::string help, Binding binding) {
    Parameter input = *std::ranges::find(table, key, &Parameter::key);
    input.key = "mate-" + key;
    input.group = "mate";
    input.label = std::move(label);
    input.symbol = std::move(symbol);
    input.whenAbsent = std::move(whenAbsent);
    input.help = std::move(help);
    input.binding = std::move(binding);
    return input;
}

void addMounting(Inputs& table) {
    table.push_back({.key = "center-distance",
                     .group = "mate",
                     .label = "Centre distance",
                     .symbol = "a",
                     .quantity = Quantity::Length,
                     .limits = diameters,
                     .step = 0.1,
                     .whenAbsent = "no backlash at nominal thickness",
                     .help = "The distance between the two axes. A larger one gives more backlash and less contact, or "
                             "in an internal pair the reverse.",
                     .binding = member(&Design::centreDistance)});
    table.push_back({.key = "shorten-tips",
                     .group = "mate",
                     .label = "Shorten tips",
                     .kind = Parameter::Kind::Flag,
                     .help = "Turns both tips down by as much as restores the clearance that the shifts take away. A "
                             "tip diameter that is given stays as it is.",
                     .binding = member(&Design::shortenTips),
                     .stated = [](const Design& d) { return d.shortenTips; }});
}

Parameter mateFillet(const Inputs& table) {
    Parameter input = like(table, "fillet", "Mate's fillet", "", "", "The curve from the mate's root to its involute.",
                           choice(filletWords(), &Design::mate, &MateInputs::fillet));
    std::erase(input.words, nameOf(FilletKind::Optimized));
    input.stated = [](const Design& d) { return d.mate.fillet != FilletKind::Trochoid; };
    return input;
}

void addCutterAndBlank(Inputs& table) {
    for (Parameter input : {
             like(table, "addendum", "Mate's addendum", "h_{a2}*", asOnGear,
                  "The height of the mate's unshifted tooth above its reference circle, in modules.",
                  member(&Design::mate, &MateInputs::addendum)),
             like(table, "clearance", "Mate's clearance", "c_{2}*", asOnGear,
                  "How much deeper than the addendum the mate's cutter goes, in modules.",
                  member(&Design::mate, &MateInputs::clearance)),
             like(table, "cutter-radius", "Mate's cutter radius", "ρ_{2}*", asOnGear,
                  "The radius on the tip of the mate's cutter, in modules; “full” rounds the whole tip.",
                  member(&Design::mate, &MateInputs::cutterRadius)),
             mateFillet(table),
             like(table, "fillet-start", "Mate's fillet start", "r_{s2}", "the highest that clears the gear",
                  "The radius at which the mate's elliptical fillet leaves the flank.",
                  member(&Design::mate, &MateInputs::filletStart)),
             like(table, "tip-diameter", "Mate's tip diameter", "d_{a2}", "from the coefficients",
                  "The diameter to which the mate's blank is turned.", member(&Design::mate, &MateInputs::tipDiameter)),
             like(table, "face-width", "Mate's face width", "b_{2}", asOnGear,
                  "The length of the mate's teeth along the axis.", member(&Design::mate, &MateInputs::faceWidth)),
             like(table, "bore", "Mate's bore", "d_{i2}", "none", "The diameter of the hole for the mate's shaft.",
                  member(&Design::mate, &MateInputs::bore)),
         }) {
        input.rare = true;
        input.slider = {};
        table.push_back(std::move(input));
    }
}

void addMateRing(Inputs& table) {
    const auto isRing = [](const Design& d) { return d.mate.internal; };
    Parameter internal =
        like(table, "internal", "Internal mate", "", "", "The mate is a ring, and the gear runs inside it.",
             member(&Design::mate, &MateInputs::internal));
    internal.stated = isRing;
    internal.applies = [](const Design& d) { return !d.gear.internal || d.mate.internal; };
    table.push_back(std::move(internal));

    const auto add = [&](const std::string& key, std::string label, std::string symbol, std::string help, auto place) {
        Parameter input = like(table, key, std::move(label), std::move(symbol),
                               std::ranges::find(table, key, &Parameter::key)->whenAbsent, std::move(help),
                               member(&Design::mate, &MateInputs::ring, place));
        input.applies = isRing;
        table.push_back(std::move(input));
    };
    add("rim-diameter", "Mate's rim diameter", "d_{R2}", "The outside diameter of an internal mate.",
        &RingInputs::rimDiameter);
    add("cutter-teeth", "Mate's cutter teeth", "z_{02}",
        "The number of teeth on the pinion-type cutter that shapes an internal mate.", &RingInputs::cutterTeeth);
    add("cutter-shift", "Mate's cutter shift", "x_{02}", "The profile shift of an internal mate's cutter, in modules.",
        &RingInputs::cutterShift);
}

Parameter allowance(const std::string& which, std::string symbol, std::optional<double> Tolerance::* place) {
    return {.key = "mate-" + which + "-allowance",
            .group = "mate",
            .label = "Mate's " + which + " allow.",
            .symbol = std::move(symbol),
            .quantity = Quantity::Deviation,
            .limits = {-200, 200},
            .step = 0.005,
            .whenAbsent = "from the mate's fit, or as on the gear",
            .help = "The " + which + " limit on the deviation of the mate's arc thickness. Negative is thinner.",
            .rare = true,
            .binding = member(&Design::mate, &MateInputs::tolerance, place)};
}

void addTolerance(Inputs& table) {
    table.push_back({.key = "mate-fit",
                     .group = "mate",
                     .label = "Mate's fit",
                     .kind = Parameter::Kind::Text,
                     .whenAbsent = asOnGear,
                     .help = "The DIN 3967 allowance and tolerance series of the mate's thickness, such as cd25.",
                     .rare = true,
                     .binding = {[](const Design& d) { return toValue(d.mate.tolerance.fit); },
                                 [](Design& d, const Value& v) {
                                     const auto* text = std::get_if<std::string>(&v);
                                     d.mate.tolerance.fit = text && !isNoFit(*text) ? *text : "";
                                 }},
                     .rule = fitRule});
    table.push_back(allowance("upper", "A_{sne2}", &Tolerance::upper));
    table.push_back(allowance("lower", "A_{sni2}", &Tolerance::lower));
}

} // namespace

void addMateInputs(Inputs& table) {
    table.push_back(like(table, "teeth", "Mate's teeth", "z_{2}", "no mate, or as on the gear",
                         "The number of teeth on the gear that this one runs with. Unless it is given, a ring's pinion "
                         "has half the ring's, and an internal mate three times the gear's.",
                         member(&Design::mate, &MateInputs::teeth)));
    table.push_back(like(table, "shift", "Mate's shift", "x_{2}", "0",
                         "The mate's profile shift, in modules. The sum of the two shifts sets the centre distance.",
                         member(&Design::mate, &MateInputs::shift)));
    addMounting(table);
    addCutterAndBlank(table);
    addMateRing(table);
    addTolerance(table);
}

} // namespace toothform
