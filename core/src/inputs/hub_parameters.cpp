// The keyway and the flat of each member's bore.
#include "inputs/binding.hpp"
#include "inputs/parameter_groups.hpp"

#include <toothform/text.hpp>

namespace toothform {
namespace {

void addHubOf(Role role, Inputs& table) {
    const auto add = [&](Parameter input) {
        input.group = "blank";
        input.since = 2;
        input.rare = true;
        input.applies = [](const Design& d) { return d.gear.bore && !d.gear.internal && !d.gear.rack; };
        if (role == Role::Mate) {
            renameForMate(input);
            input.group = "mate";
            input.applies = [](const Design& d) { return d.mate.bore && !d.mate.internal && !d.mate.rack; };
        }
        table.push_back(std::move(input));
    };
    const std::vector<std::string> words{"none", "din", "ansi"};
    add({.key = "keyway",
         .group = {},
         .label = "Keyway",
         .kind = Parameter::Kind::Choice,
         .words = words,
         .help =
             "A keyway for a parallel key, of the size that DIN 6885 or ANSI B17.1 gives for the bore. It lies under "
             "a tooth.",
         .binding = role == Role::Gear ? choice(words, &Design::gear, &GearInputs::hub, &HubInputs::keyway)
                                       : choice(words, &Design::mate, &MateInputs::hub, &HubInputs::keyway),
         .stated =
             [=](const Design& d) {
                 return (role == Role::Gear ? d.gear.hub : d.mate.hub).keyway != KeywayStandard::None;
             },
         .wordLabels = {"none", "DIN 6885", "ANSI B17.1"}});
    const auto size = [&](const char* key, const char* label, const char* whenAbsent, const char* help,
                          std::optional<double> HubInputs::* place) {
        add({.key = key,
             .group = {},
             .label = label,
             .quantity = Quantity::Length,
             .limits = diameters,
             .step = 0.1,
             .whenAbsent = whenAbsent,
             .help = help,
             .binding = role == Role::Gear ? member(&Design::gear, &GearInputs::hub, place)
                                           : member(&Design::mate, &MateInputs::hub, place)});
    };
    size("keyway-width", "Keyway width", "the standard's", "The width of the keyway, in place of the standard's.",
         &HubInputs::keywayWidth);
    size("keyway-depth", "Keyway depth", "the standard's",
         "How far the keyway reaches beyond the bore's circle, in place of the standard's.", &HubInputs::keywayDepth);
    size("bore-flat", "Across the flat", "none",
         "For a D-shaped bore: the size from its flat to the opposite side, such as 4.5 in a bore of 5.",
         &HubInputs::flat);
}

} // namespace

void addHub(Inputs& table) {
    addHubOf(Role::Gear, table);
}

void addMateHub(Inputs& table) {
    addHubOf(Role::Mate, table);
}

} // namespace toothform
