// The inputs of the rating: each member's material, and the duty.
#include "inputs/binding.hpp"
#include "inputs/parameter_groups.hpp"

#include <toothform/material.hpp>
#include <toothform/text.hpp>

namespace toothform {
namespace {

Parameter classInput(Role role) {
    const auto place = [role](auto& d) -> auto& {
        return (role == Role::Gear ? d.gear.material : d.mate.material).materialClass;
    };
    const auto get = [=](const Design& d) {
        return place(d) ? Value(materialRows.at(static_cast<std::size_t>(*place(d))).name) : Value();
    };
    const auto set = [=](Design& d, const Value& v) {
        const auto* word = std::get_if<std::string>(&v);
        place(d) = word ? materialClassIn(*word) : std::nullopt;
    };
    Parameter input{
        .key = "material-class",
        .group = {},
        .label = "Class",
        .kind = Parameter::Kind::Choice,
        .whenAbsent = "as the title block's material, or through-hardened",
        .help = "The material and its heat treatment, by ISO 6336-5. It sets the fatigue limits and the modulus.",
        .binding = {get, set}};
    for (const MaterialRow& row : materialRows) {
        input.words.emplace_back(row.name);
        input.wordLabels.emplace_back(row.label);
    }
    return input;
}

void addMaterialOf(Role role, Inputs& table) {
    const auto add = [&](Parameter input) {
        input.group = "material";
        input.since = 2;
        if (role == Role::Mate) {
            renameForMate(input);
            input.whenAbsent =
                input.quantity == Quantity::Roughness ? "as on the gear" : "by its own material, or as on the gear";
        }
        table.push_back(std::move(input));
    };
    const auto at = [&](auto place) {
        return role == Role::Gear ? member(&Design::gear, &GearInputs::material, place)
                                  : member(&Design::mate, &MateInputs::material, place);
    };
    using M = MaterialInputs;
    add(classInput(role));
    add({.key = "hardness",
         .group = {},
         .label = "Hardness",
         .symbol = "H",
         .quantity = Quantity::Hardness,
         .limits = {50, 1500},
         .step = 10,
         .whenAbsent = "usual for the class",
         .help = "The hardness of the flank, in HV. A figure such as 250HB is divided by 0.95.",
         .binding = at(&M::hardness)});
    add({.key = "roughness",
         .group = {},
         .label = "Roughness",
         .symbol = "R_{z}",
         .quantity = Quantity::Roughness,
         .limits = {0.01, 500},
         .step = 0.5,
         .whenAbsent = "6 µm",
         .help = "The mean peak-to-valley height of the flank, which is about 6 Ra.",
         .binding = at(&M::roughness)});
    add({.key = "root-roughness",
         .group = {},
         .label = "Root finish",
         .symbol = "R_{zF}",
         .quantity = Quantity::Roughness,
         .limits = {0.01, 500},
         .step = 1,
         .whenAbsent = "18 µm",
         .help = "The mean peak-to-valley height of the fillet.",
         .rare = true,
         .binding = at(&M::rootRoughness)});
    add({.key = "contact-limit",
         .group = {},
         .label = "Flank limit",
         .symbol = "σ_{Hlim}",
         .quantity = Quantity::Stress,
         .limits = {1, 5000},
         .step = 10,
         .whenAbsent = "from the class and the hardness",
         .help = "The contact stress that the standard's test gears endure.",
         .rare = true,
         .binding = at(&M::contactLimit)});
    add({.key = "bending-limit",
         .group = {},
         .label = "Root limit",
         .symbol = "σ_{Flim}",
         .quantity = Quantity::Stress,
         .limits = {1, 2000},
         .step = 10,
         .whenAbsent = "from the class and the hardness",
         .help = "The nominal root stress that the standard's test gears endure. Give an idler, which is bent both "
                 "ways, 0.7 of it.",
         .rare = true,
         .binding = at(&M::bendingLimit)});
    add({.key = "yield-strength",
         .group = {},
         .label = "Yield",
         .symbol = "σ_{y}",
         .quantity = Quantity::Stress,
         .limits = {10, 3000},
         .step = 10,
         .whenAbsent = "300 MPa for structural and cast steel, or else 500",
         .help = "The yield strength. It sets the notch sensitivity of a steel with no hard case, and of nodular iron.",
         .rare = true,
         .binding = at(&M::yieldStrength)});
}

void addService(Inputs& table) {
    const auto at = [](auto place) { return member(&Design::duty, place); };
    table.push_back({.key = "life",
                     .group = {},
                     .label = "Life",
                     .symbol = "L_{h}",
                     .quantity = Quantity::Hours,
                     .limits = {1e-3, 1e7},
                     .step = 1000,
                     .whenAbsent = "20,000 hours",
                     .help = "How long the pair must run at this load and speed.",
                     .binding = at(&Duty::life)});
    table.push_back({.key = "application-factor",
                     .group = {},
                     .label = "Shocks",
                     .symbol = "K_{A}",
                     .limits = {0.1, 10},
                     .step = 0.05,
                     .whenAbsent = "1",
                     .help = "The application factor, by which shocks raise the load: 1 for a motor on a uniform load, "
                             "and 1.25, 1.5 or 1.75 for light, moderate or heavy shocks.",
                     .binding = at(&Duty::applicationFactor)});
    table.push_back({.key = "viscosity",
                     .group = {},
                     .label = "Oil viscosity",
                     .symbol = "ν_{40}",
                     .quantity = Quantity::Viscosity,
                     .limits = {1, 10'000},
                     .step = 10,
                     .whenAbsent = "220",
                     .help = "The viscosity of the mineral oil at 40 °C, in mm²/s, which is its ISO VG number.",
                     .binding = at(&Duty::viscosity)});
    table.push_back({.key = "min-contact-safety",
                     .group = {},
                     .label = "Flank safety",
                     .symbol = "S_{Hmin}",
                     .limits = {0.1, 100},
                     .step = 0.05,
                     .whenAbsent = "1, or 1.1 in sizing",
                     .help = "The least safety against pitting.",
                     .binding = at(&Duty::minContactSafety)});
    table.push_back({.key = "min-root-safety",
                     .group = {},
                     .label = "Root safety",
                     .symbol = "S_{Fmin}",
                     .limits = {0.1, 100},
                     .step = 0.05,
                     .whenAbsent = "1, or 1.4 in sizing",
                     .help = "The least safety against tooth breakage.",
                     .binding = at(&Duty::minRootSafety)});
}

void addAssumptions(Inputs& table) {
    const auto at = [](auto place) { return member(&Design::duty, place); };
    const std::vector<std::string> profiles{"none", "empirical", "optimized"};
    const std::vector<std::string> helices{
        "none", "crowning", "full-crowning", "correction", "correction-crowning", "end-relief"};
    table.push_back({.key = "flank-modification",
                     .group = {},
                     .label = "Profile design",
                     .kind = Parameter::Kind::Choice,
                     .words = profiles,
                     .help = "How the tip relief was chosen: there is none, from experience, or by an analysis of the "
                             "loaded contact. It selects constants of the rating, and changes no outline.",
                     .binding = choice(profiles, &Design::duty, &Duty::profile),
                     .stated = [](const Design& d) { return d.duty.profile != ProfileDesign::None; }});
    table.push_back(
        {.key = "helix-modification",
         .group = {},
         .label = "Helix design",
         .kind = Parameter::Kind::Choice,
         .words = helices,
         .help = "How the face is matched to the misalignment: crowning by half of fma, full crowning by half of fma + "
                 "fsh, a correction of the helix for this torque, or end relief. It too selects constants only.",
         .binding = choice(helices, &Design::duty, &Duty::helix),
         .stated = [](const Design& d) { return d.duty.helix != HelixDesign::None; }});
    table.push_back(
        {.key = "favorable-contact",
         .group = {},
         .label = "Proven contact pattern",
         .kind = Parameter::Kind::Flag,
         .help = "The contact pattern has been shown to be favourable, so that the misalignments partly cancel.",
         .binding = at(&Duty::favorableContact),
         .stated = [](const Design& d) { return d.duty.favorableContact; }});
    table.push_back({.key = "limited-pitting",
                     .group = {},
                     .label = "Some pitting allowed",
                     .kind = Parameter::Kind::Flag,
                     .help = "Limited pitting is acceptable, which raises the life curve of the flank on all but "
                             "nitrided steel and grey iron.",
                     .binding = at(&Duty::limitedPitting),
                     .stated = [](const Design& d) { return d.duty.limitedPitting; }});
    table.push_back(
        {.key = "long-life-factor",
         .group = {},
         .label = "Long-life factor",
         .symbol = "k",
         .limits = {0.85, 1},
         .step = 0.01,
         .whenAbsent = "0.85",
         .help =
             "What is left of each fatigue limit after 10¹⁰ cycles. 1 takes the best material, manufacture and oil.",
         .binding = at(&Duty::longLifeFactor)});
    table.push_back({.key = "shaft-misalignment",
                     .group = {},
                     .label = "Shaft bending",
                     .symbol = "f_{sh}",
                     .quantity = Quantity::Deviation,
                     .limits = {0, 10},
                     .step = 0.001,
                     .whenAbsent = "that of a pinion midway between its bearings",
                     .help = "The gap across the face that the bending and twisting of the shafts cause.",
                     .binding = at(&Duty::shaftMisalignment)});
    table.push_back({.key = "mesh-misalignment",
                     .group = {},
                     .label = "Helix errors",
                     .symbol = "f_{ma}",
                     .quantity = Quantity::Deviation,
                     .limits = {0, 10},
                     .step = 0.001,
                     .whenAbsent = "from both grades",
                     .help = "The gap across the face that errors of manufacture cause.",
                     .binding = at(&Duty::meshMisalignment)});
}

void addGivenFactors(Inputs& table) {
    const auto add = [&](const char* key, const char* label, const char* symbol, const char* help, auto place) {
        table.push_back({.key = key,
                         .group = {},
                         .label = label,
                         .symbol = symbol,
                         .limits = {0.1, 100},
                         .step = 0.01,
                         .whenAbsent = "computed",
                         .help = help,
                         .binding = member(&Design::duty, place)});
    };
    add("dynamic-factor", "Dynamic factor", "K_{V}", "Takes the place of the rating's dynamic factor.",
        &Duty::dynamicFactor);
    add("face-load-factor", "Face load factor", "K_{Hβ}",
        "Takes the place of the flank's face load factor. The root's follows from it.", &Duty::faceLoadFactor);
    add("transverse-load-factor", "Transverse factor", "K_{α}", "Takes the place of both transverse load factors.",
        &Duty::transverseLoadFactor);
    table.push_back(
        {.key = "override",
         .group = {},
         .label = "Other factors",
         .kind = Parameter::Kind::Text,
         .whenAbsent = "none",
         .help =
             "Any factors of the rating by their keys in the JSON, as in contact.zone_factor=2.4,gear.form_factor=1.3.",
         .binding = member(&Design::duty, &Duty::overrides),
         .rule = [](const Value& value) {
             const Result<Overrides> read = overridesIn(std::get<std::string>(value));
             return read ? std::nullopt : std::optional(read.diagnostics.front().message);
         }});
}

} // namespace

void addMaterialInputs(Inputs& table) {
    addMaterialOf(Role::Gear, table);
    addMaterialOf(Role::Mate, table);
}

void addDutyInputs(Inputs& table) {
    for (const auto add : {addService, addAssumptions, addGivenFactors}) {
        Inputs part;
        add(part);
        for (Parameter& input : part) {
            input.group = "duty";
            input.rare = add != addService;
            input.since = 2;
            table.push_back(std::move(input));
        }
    }
}

} // namespace toothform
