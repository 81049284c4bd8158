// The inputs of the mate. Most repeat one of the gear's, and take their kind and limits from it.
#include "inputs/binding.hpp"
#include "inputs/parameter_groups.hpp"
#include "inputs/proportions.hpp"

#include <toothform/text.hpp>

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

/// Either input sets the one distance, and the one that suits the pair shows it.
Binding distanceBinding(bool ofRack) {
    return {[=](const Design& d) { return hasRack(d) == ofRack ? toValue(d.centreDistance) : Value(); },
            member(&Design::centreDistance).set};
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
                     .binding = distanceBinding(false),
                     .stated = [](const Design& d) { return !hasRack(d); },
                     .applies = [](const Design& d) { return !hasRack(d); }});
    table.push_back(
        {.key = "mounting-distance",
         .group = "mate",
         .label = "Mounting distance",
         .symbol = "a",
         .quantity = Quantity::Length,
         .limits = diameters,
         .step = 0.1,
         .whenAbsent = "no backlash at nominal thickness",
         .help = "From a pinion's axis to its rack's reference line. It takes the place of the centre distance.",
         .rare = true,
         .binding = distanceBinding(true),
         .stated = [](const Design& d) { return hasRack(d); },
         .applies = [](const Design& d) { return hasRack(d); },
         .since = 2});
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
                  depthBinding(Role::Mate, Depth::Form::Clearance)),
             like(table, "cutter-radius", "Mate's cutter radius", "ρ_{2}*", asOnGear,
                  "The radius on the tip of the mate's cutter, in modules; “full” rounds the whole tip.",
                  member(&Design::mate, &MateInputs::cutterRadius)),
             like(table, "coast-cutter-radius", "Mate's coast radius", "ρ_{c2}*",
                  "as on its drive side, or on the gear",
                  "The radius on the coast side of the tip of the mate's cutter, in modules.",
                  member(&Design::mate, &MateInputs::coastCutterRadius)),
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
        // What applies to the gear says nothing about the mate.
        input.applies = Parameter().applies;
        if (input.key == "mate-clearance") {
            input.stated = [](const Design& d) { return d.mate.depth == Depth(); };
        }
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

/// The twin of an input of the tolerance, the instruments, the title block or the load.
class TwinAdder {
public:
    explicit TwinAdder(Inputs& table) : table_(table) {}

    Parameter& operator()(const std::string& key, const std::string& label, Binding binding,
                          const std::string& whenAbsent = {}) const {
        const Parameter own = *std::ranges::find(table_, key, &Parameter::key);
        Parameter& input = table_.emplace_back(like(table_, key, "Mate's " + label, own.symbol,
                                                    whenAbsent.empty() ? own.whenAbsent : whenAbsent,
                                                    "For the mate. " + own.help, std::move(binding)));
        input.section = own.group;
        input.since = own.group == "title" ? 1 : 2;
        return input;
    }

private:
    Inputs& table_;
};

void addMateTolerance(Inputs& table) {
    for (const Inputs& group : {toleranceInputs(Role::Mate), accuracyInputs(Role::Mate)}) {
        for (const Parameter& own : group) {
            const bool allowance = own.key.ends_with("-allowance");
            const std::string whenAbsent = allowance ? "from the mate's fit, or as on the gear"
                                           : own.key == "fit" || own.key == "grade" ? asOnGear
                                                                                    : "";
            const std::string label = allowance                       ? own.key.substr(0, 5) + " allow."
                                      : own.key == "allowance-method" ? "deviations"
                                                                      : lowercase(own.label);
            Parameter& input = TwinAdder(table)(own.key, label, own.binding, whenAbsent);
            input.stated = own.stated;
            input.since = allowance || own.key == "fit" ? 1 : 2;
        }
    }
}

void addMateDepthAndThickness(Inputs& table) {
    const auto add = [&](const std::string& key, const char* symbol, Binding binding) -> Parameter& {
        const Parameter own = *std::ranges::find(table, key, &Parameter::key);
        Parameter& input = table.emplace_back(like(table, key, "Mate's " + lowercase(own.label), symbol, own.whenAbsent,
                                                   "For the mate. " + own.help, std::move(binding)));
        input.rare = true;
        input.applies = Parameter().applies;
        return input;
    };
    using enum Depth::Form;
    for (const auto& [form, symbol] :
         {std::pair(Dedendum, "h_{f2}*"), {WholeDepth, "h_{2}"}, {RootDiameter, "d_{f2}"}}) {
        add(depthKey({form}), symbol, depthBinding(Role::Mate, form)).stated = [own = form](const Design& d) {
            return d.mate.depth.form == own;
        };
    }
    add("thickness", "s_{2}", member(&Design::mate, &MateInputs::thickness));
}

} // namespace

void renameForMate(Parameter& input) {
    input.key = "mate-" + input.key;
    input.label = "Mate's " + lowercase(input.label);
    input.help = "For the mate. " + input.help;
}

void addMateInputs(Inputs& table) {
    table.push_back(like(table, "teeth", "Mate's teeth", "z_{2}", "no mate, or as on the gear",
                         "The number of teeth on the gear that this one runs with. Unless it is given, a ring's pinion "
                         "has half the ring's, an internal mate three times the gear's, and a rack's pinion 20.",
                         member(&Design::mate, &MateInputs::teeth)));
    table.push_back(like(table, "shift", "Mate's shift", "x_{2}", "0",
                         "The mate's profile shift, in modules. The sum of the two shifts sets the centre distance.",
                         member(&Design::mate, &MateInputs::shift)));
    addMounting(table);
    addCutterAndBlank(table);
    addMateDepthAndThickness(table);
    addMateRing(table);
}

void addMateInspectionInputs(Inputs& table) {
    const TwinAdder add(table);
    addMateTolerance(table);
    const auto instrument = [](auto place) { return member(&Design::mate, &MateInputs::instruments, place); };
    add("span-teeth", "span teeth", instrument(&Instruments::spanTeeth)).applies = [](const Design& d) {
        return !d.mate.internal && !d.mate.rack;
    };
    add("pin", "pin", instrument(&Instruments::pin), asOnGear);
    add("measured-tip-diameter", "measured tip", instrument(&Instruments::measuredTipDiameter)).applies =
        [](const Design& d) { return !d.mate.rack; };
    const auto title = [](auto place) { return member(&Design::mate, &MateInputs::title, place); };
    add("part", "part", title(&TitleBlock::part));
    add("drawing-number", "drawing", title(&TitleBlock::drawingNumber));
    add("revision", "revision", title(&TitleBlock::revision));
    add("material", "material", title(&TitleBlock::material));
    add("load-radius", "load radius", member(&Design::mate, &MateInputs::loadRadius));
    add("youngs-modulus", "modulus", member(&Design::mate, &MateInputs::youngsModulus), asOnGear);
    add("poissons-ratio", "Poisson's ratio", member(&Design::mate, &MateInputs::poissonsRatio), asOnGear);
}

} // namespace toothform
