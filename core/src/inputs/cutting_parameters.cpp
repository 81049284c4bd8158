// The inputs of a protuberance hob, and of a chamfer or a round on the tip. Each member has them.
#include "inputs/binding.hpp"
#include "inputs/parameter_groups.hpp"

#include <toothform/text.hpp>
#include <toothform/units.hpp>

namespace toothform {
namespace {

void addFor(Role role, Inputs& table, Parameter input) {
    input.rare = true;
    input.since = 2;
    if (role == Role::Mate) {
        input.whenAbsent = input.group == "cutter" ? "as on the gear" : input.whenAbsent;
        renameForMate(input);
        input.group = "mate";
    }
    table.push_back(std::move(input));
}

void addGrindingFor(Role role, Inputs& table) {
    const auto of = [=](auto place) {
        return role == Role::Gear ? member(&Design::gear, &GearInputs::grinding, place)
                                  : member(&Design::mate, &MateInputs::grinding, place);
    };
    addFor(role, table,
           {.key = "stock",
            .group = "cutter",
            .label = "Grinding stock",
            .symbol = "q",
            .quantity = Quantity::Length,
            .limits = {0, 25},
            .step = 0.01,
            .whenAbsent = "none",
            .help = "What the hob leaves on each flank, along its normal. It changes neither the finished thickness "
                    "nor the root diameter.",
            .binding = of(&Grinding::stock)});
    addFor(role, table,
           {.key = "protuberance",
            .group = "cutter",
            .label = "Protuberance",
            .symbol = "pr",
            .quantity = Quantity::Length,
            .limits = {0, 25},
            .step = 0.01,
            .whenAbsent = "none",
            .help = "How far the hob's tip stands proud of its flank. It hollows out the foot of the flank, so that "
                    "the grinding wheel runs out into air.",
            .binding = of(&Grinding::protuberance)});
    addFor(role, table,
           {.key = "protuberance-angle",
            .group = "cutter",
            .label = "Ramp angle",
            .symbol = "α_{pr}",
            .quantity = Quantity::Angle,
            .limits = {1 * degree, 44 * degree},
            .step = 0.5 * degree,
            .whenAbsent = "half the pressure angle",
            .help = "The profile angle of the ramp from the hob's protuberance back to its flank.",
            .binding = of(&Grinding::protuberanceAngle)});
}

void addTipBreakFor(Role role, Inputs& table) {
    const auto tipOf = [=](auto& d) -> auto& { return role == Role::Gear ? d.gear.tipBreak : d.mate.tipBreak; };
    // A chamfer and a round take each other's place.
    const auto either = [=](auto own, auto other) {
        return Binding{[=](const Design& d) { return toValue(tipOf(d).*own); },
                       [=](Design& d, const Value& v) {
                           store(tipOf(d).*own, v);
                           tipOf(d).*other = tipOf(d).*own ? std::nullopt : tipOf(d).*other;
                       }};
    };
    addFor(role, table,
           {.key = "tip-chamfer",
            .group = "blank",
            .label = "Tip chamfer",
            .symbol = "h_{K}",
            .quantity = Quantity::Length,
            .limits = {0, 100},
            .step = 0.01,
            .whenAbsent = "none",
            .help = "The radial height of the chamfer along the tips. Contact ends where it begins.",
            .binding = either(&TipBreak::chamfer, &TipBreak::round),
            .stated = [=](const Design& d) { return !tipOf(d).round; }});
    addFor(role, table,
           {.key = "tip-chamfer-angle",
            .group = "blank",
            .label = "Chamfer angle",
            .symbol = "α_{K}",
            .quantity = Quantity::Angle,
            .limits = {6 * degree, 80 * degree},
            .step = degree,
            .whenAbsent = "45°",
            .help = "The profile angle of the topping cutter's ramp that cuts the chamfer.",
            .binding = role == Role::Gear ? member(&Design::gear, &GearInputs::tipBreak, &TipBreak::chamferAngle)
                                          : member(&Design::mate, &MateInputs::tipBreak, &TipBreak::chamferAngle)});
    addFor(role, table,
           {.key = "tip-round",
            .group = "blank",
            .label = "Tip round",
            .symbol = "r_{K}",
            .quantity = Quantity::Length,
            .limits = {0, 100},
            .step = 0.01,
            .whenAbsent = "none",
            .help = "The radius that joins the flank to the tip circle, in place of a chamfer.",
            .binding = either(&TipBreak::round, &TipBreak::chamfer),
            .stated = [=](const Design& d) { return !tipOf(d).chamfer; }});
}

} // namespace

void addCuttingInputs(Inputs& table) {
    addGrindingFor(Role::Gear, table);
    addTipBreakFor(Role::Gear, table);
}

void addMateCuttingInputs(Inputs& table) {
    addGrindingFor(Role::Mate, table);
    addTipBreakFor(Role::Mate, table);
}

} // namespace toothform
