// The inputs of an inspection: tolerance, instruments and title block.
#include "inputs/binding.hpp"
#include "inputs/parameter_groups.hpp"

#include <toothform/text.hpp>

namespace toothform {
namespace {

using Kind = Parameter::Kind;

/// In characters: what a cell of the title block can hold.
constexpr int longestTitle = 80;

void addInstruments(Inputs& table) {
    table.push_back({.key = "span-teeth",
                     .group = "instruments",
                     .label = "Teeth in the span",
                     .symbol = "k",
                     .quantity = Quantity::Count,
                     .limits = {1, 9999},
                     .step = 1,
                     .whenAbsent = "the best",
                     .help = "How many teeth lie between the anvils. The best number touches half way up the flank.",
                     .binding = member(&Design::instruments, &Instruments::spanTeeth),
                     .applies = [](const Design& d) { return !d.gear.internal && !d.gear.rack; }});
    table.push_back(
        {.key = "pin",
         .group = "instruments",
         .label = "Pin diameter",
         .symbol = "d_{p}",
         .quantity = Quantity::Length,
         .limits = {0.001, 2000},
         .step = 0.05,
         .words = {"ideal"},
         .whenAbsent = "the best standard size",
         .help = "The diameter of the two pins, or balls on a helical gear; “ideal” touches half way up the flank.",
         .binding = member(&Design::instruments, &Instruments::pin)});
    table.push_back(
        {.key = "measured-tip-diameter",
         .group = "instruments",
         .label = "Measured tip diameter",
         .symbol = "d_{a}′",
         .quantity = Quantity::Length,
         .limits = diameters,
         .step = 0.01,
         .whenAbsent = "the nominal",
         .help = "The tip diameter of the part in hand. The caliper rests on it, so it corrects the chords' heights.",
         .binding = member(&Design::instruments, &Instruments::measuredTipDiameter),
         .applies = isWheel});
}

std::optional<Message> lengthRule(const char* label, const Value& value) {
    const auto startsCharacter = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; };
    const auto characters = std::ranges::count_if(std::get<std::string>(value), startsCharacter);
    if (characters <= longestTitle) {
        return std::nullopt;
    }
    return say("{} has {} characters, but the title block holds {}. Shorten it.", label, count(characters),
               count(longestTitle));
}

void addTitle(Inputs& table) {
    const auto add = [&](const char* key, const char* label, const char* what, std::string TitleBlock::* place) {
        table.push_back(
            {.key = key,
             .group = "title",
             .label = label,
             .kind = Kind::Text,
             .whenAbsent = "left blank",
             .help = say("{}, for the sheet's title block: up to {} characters.", what, count(longestTitle)).text(),
             .binding = member(&Design::title, place),
             .rule = [label](const Value& value) { return lengthRule(label, value); }});
    };
    add("part", "Part", "The name of the part", &TitleBlock::part);
    add("drawing-number", "Drawing number", "The number of its drawing", &TitleBlock::drawingNumber);
    add("revision", "Revision", "The revision of the drawing", &TitleBlock::revision);
    add("material", "Material", "The material and its treatment", &TitleBlock::material);
    add("date", "Date", "The date of the inspection", &TitleBlock::date);
    add("inspector", "Inspector", "Who inspects the part", &TitleBlock::inspector);
}

} // namespace

void addInspectionInputs(Inputs& table) {
    for (const Inputs& group : {toleranceInputs(Role::Gear), accuracyInputs(Role::Gear)}) {
        table.insert(table.end(), group.begin(), group.end());
    }
    addInstruments(table);
    addTitle(table);
}

} // namespace toothform
