// The inputs of loaded contact: each member's tip relief and crowning, and the misalignment.
#include "inputs/binding.hpp"
#include "inputs/parameter_groups.hpp"

#include <toothform/text.hpp>

namespace toothform {
namespace {

void addModificationOf(Role role, Inputs& table) {
    const auto add = [&](Parameter input, std::optional<double> FlankModification::* place) {
        input.group = "relief";
        input.since = 2;
        input.binding = member(&Design::gear, &GearInputs::modification, place);
        if (role == Role::Mate) {
            renameForMate(input);
            input.binding = member(&Design::mate, &MateInputs::modification, place);
        }
        table.push_back(std::move(input));
    };
    add({.key = "tip-relief",
         .group = {},
         .label = "Tip relief",
         .symbol = "C_{a}",
         .quantity = Quantity::Deviation,
         .limits = {0, 10},
         .step = 0.001,
         .whenAbsent = "none",
         .help = "How much is taken off the flank at its tip, along its normal, so that a bent tooth enters the mesh "
                 "gently. It is linear in roll length.",
         .binding = {}},
        &FlankModification::tipRelief);
    add({.key = "tip-relief-start",
         .group = {},
         .label = "Relief start",
         .symbol = "d_{Ca}",
         .quantity = Quantity::Length,
         .limits = diameters,
         .step = 0.1,
         .whenAbsent = "the HPSTC",
         .help = "The diameter at which the tip relief begins. On a rack it is a height.",
         .binding = {}},
        &FlankModification::tipReliefStart);
    add({.key = "crowning",
         .group = {},
         .label = "Crowning",
         .symbol = "C_{β}",
         .quantity = Quantity::Deviation,
         .limits = {0, 10},
         .step = 0.001,
         .whenAbsent = "none",
         .help = "How much is taken off the flank at each end of the face, along its normal, in a parabola. It keeps a "
                 "misaligned pair off its edges.",
         .binding = {}},
        &FlankModification::crowning);
}

} // namespace

void addReliefInputs(Inputs& table) {
    addModificationOf(Role::Gear, table);
    addModificationOf(Role::Mate, table);
    table.push_back({.key = "misalignment",
                     .group = "relief",
                     .label = "Misalignment",
                     .symbol = "f_{β}",
                     .quantity = Quantity::Deviation,
                     .limits = {-10, 10},
                     .step = 0.001,
                     .whenAbsent = "none",
                     .help = "By how much the flanks stand further apart at the far end of the common face than at the "
                             "near end, along their normal. It acts in the loaded contact.",
                     .binding = member(&Design::load, &Load::misalignment),
                     .since = 2});
}

} // namespace toothform
