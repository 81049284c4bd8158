// Written line by line, because a TOML library would sort the keys and drop the comments that give the units.
#include "io/design_format.hpp"
#include "io/files.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"

#include <toothform/design_file.hpp>

#include <fmt/core.h>

#include <algorithm>

namespace toothform {
namespace {

std::string tomlString(std::string_view text) {
    std::string result = "\"";
    for (const char c : text) {
        if (static_cast<unsigned char>(c) < ' ' || c == 0x7F) {
            result += fmt::format("\\u{:04X}", static_cast<int>(c));
        } else {
            result.append(c == '"' || c == '\\' ? "\\" : "").push_back(c);
        }
    }
    return result + '"';
}

std::string lineOf(const Parameter& input, const Value& value) {
    const auto* figure = std::get_if<double>(&value);
    if (!figure) {
        const auto* text = std::get_if<std::string>(&value);
        return fmt::format("{} = {}\n", fileKey(input), text ? tomlString(*text) : input.format(value));
    }
    const std::string unit =
        input.quantity == Quantity::Angle ? "degrees" : unitOf(input.quantity, Units::Metric).symbol;
    // The pitch is derived from the module, so its last bit is noise.
    const std::string digits =
        input.quantity == Quantity::DiametralPitch ? formatDigits(*figure, 15) : formatExact({*figure, input.quantity});
    return fmt::format("{} = {}{}{}\n", fileKey(input), digits, unit.empty() ? "" : "  # ", unit);
}

} // namespace

std::string formatDesign(const Design& design) {
    std::string text = fmt::format("# Toothform gear design\nformat = {}\n", designFormat);
    std::string table;
    for (const Parameter& input : parameters()) {
        const Value value = input.binding.get(design);
        if (!input.stated(design) || std::holds_alternative<std::monostate>(value)) {
            continue;
        }
        if (input.group != table) {
            table = input.group;
            text += fmt::format("\n[{}]\n", table);
        }
        text += lineOf(input, value);
    }
    return text;
}

std::optional<Diagnostic> saveDesign(const Design& design, const std::filesystem::path& path) {
    // A file that could not be opened again must not replace one that can.
    if (const Diagnostics outside = checkLimits(design); !outside.empty()) {
        return outside.front();
    }
    const std::string text = formatDesign(design);
    if (text.size() > largestDesignMiB << 20U) {
        return error("file-too-large", "",
                     say("The design would take {} bytes, and a design file is limited to {} MiB. Keep the readings in "
                         "a CSV file instead.",
                         count(text.size()), count(largestDesignMiB)));
    }
    return writeFile(path, text);
}

} // namespace toothform
