#include "io/design_format.hpp"
#include "io/design_syntax.hpp"
#include "io/encoding.hpp"
#include "io/files.hpp"
#include "io/reading_cells.hpp"
#include "model/expression.hpp"
#include "model/messages.hpp"
#include "model/reading_limits.hpp"
#include "model/stored_fillet.hpp"
#include "model/units.hpp"

#include <toothform/design_file.hpp>

#include <toml++/toml.h>

#include <algorithm>
#include <cmath>

namespace toothform {
namespace {

/// Beyond this many, unknown keys are counted instead of named.
constexpr int mostUnknownKeys = 20;

Message atLine(const toml::source_region& where, const Message& message) {
    return say("Line {}:", count(where.begin.line)) + message;
}

Diagnostic damaged(const toml::source_region& where, const Message& cause) {
    return error("damaged-file", "", atLine(where, cause));
}

std::optional<Diagnostic> checkFormat(const toml::table& root) {
    const toml::node* node = root.get("format");
    if (!node) {
        return error(
            "damaged-file", "",
            say("Line 1: “format = {}” is missing, so this is not a whole Toothform design.", count(designFormat)));
    }
    const auto version = node->value_exact<std::int64_t>();
    if (!version || *version < 1) {
        return damaged(
            node->source(),
            say("The format must be a whole number, without quotation marks. This release writes format = {}.",
                count(designFormat)));
    }
    if (*version > designFormat) {
        return error(
            "newer-file", "",
            atLine(
                node->source(),
                say("The file has format {}, and this release reads up to format {}. Open it with a newer Toothform.",
                    count(*version), count(designFormat))));
    }
    return std::nullopt;
}

Result<toml::table> parseToml(std::string_view text) {
    if (auto problem = checkSyntax(text)) {
        return fail(*problem);
    }
    try {
        return {toml::parse(text), {}};
    } catch (const toml::parse_error& problem) {
        return fail(damaged(problem.source(), say("{}. Mend that line in a text editor; decimals take a point, and "
                                                  "words, units and sums take quotation marks.",
                                                  std::string(problem.description()))));
    }
}

double numberOf(const toml::node& node) {
    return node.is_integer() ? static_cast<double>(node.as_integer()->get()) : node.as_floating_point()->get();
}

Result<Value> valueOf(const Parameter& input, const toml::node& node) {
    if (const auto* text = node.as_string()) {
        return input.parse(text->get());
    }
    Value value;
    if (node.is_number()) {
        value = numberOf(node) * unitOf(input.quantity, Units::Metric).size;
    } else if (const auto* flag = node.as_boolean()) {
        value = flag->get();
    } else {
        return fail(error("bad-value", input.key,
                          say("{} must be a single value, not a list, a table or a bare date.", input.label)));
    }
    if (auto problem = input.check(value)) {
        return fail(*problem);
    }
    return {value, {}};
}

Result<Reading> readingOf(const toml::node& node) {
    const auto refuse = [&](const Message& cause) {
        return fail(error("bad-reading", "", atLine(node.source(), cause)));
    };
    const toml::array* row = node.as_array();
    if (!row || row->size() != 3 || !(*row)[0].is_string() || !(*row)[1].is_string() ||
        !((*row)[2].is_number() || (*row)[2].is_string())) {
        return refuse(say(R"(A reading must be a part, a method and a value, as in ["A1", "span", 22.98].)"));
    }
    const std::string& word = (*row)[1].as_string()->get();
    const auto named = methodIn(word);
    if (!named || named->spanTeeth != 0) {
        return refuse(say("{} is not a method. Use span, pins, constant-chord, chord or arc.", excerpt(word)));
    }
    const toml::node& figure = (*row)[2];
    const Result<double> value = figure.is_string() ? parseNumber(figure.as_string()->get(), Quantity::Length)
                                                    : Result<double>{numberOf(figure), {}};
    if (!value) {
        return refuse(value.diagnostics.front().message);
    }
    Reading reading{(*row)[0].as_string()->get(), named->method, *value};
    if (const auto flaw = flawOf(reading)) {
        return refuse(*flaw);
    }
    return {std::move(reading), {}};
}

class Reader {
public:
    Result<Design> read(const toml::table& root) {
        for (const auto& [name, node] : root) {
            if (node.is_table() && name == storedFilletTable) {
                readStoredFillet(*node.as_table());
            } else if (const auto* table = node.as_table()) {
                for (const auto& [key, value] : *table) {
                    readEntry(name.str(), key.str(), value);
                }
            } else if (name != "format") {
                readEntry("", name.str(), node);
            }
        }
        if (unknown_ > mostUnknownKeys) {
            found_.push_back(warning("unknown-key", "",
                                     say("The file has {} more unknown keys, which saving will also leave out.",
                                         count(unknown_ - mostUnknownKeys))));
        }
        if (!hasError(found_)) {
            checkWhole(root);
        }
        if (hasError(found_)) {
            std::erase_if(found_, [](const Diagnostic& d) { return d.severity == Severity::Note; });
            return fail(found_);
        }
        return {design_, found_};
    }

private:
    void readEntry(std::string_view table, std::string_view key, const toml::node& node) {
        const auto input = std::ranges::find_if(
            parameters(), [&](const Parameter& p) { return p.group == table && fileKey(p) == key; });
        if (table == "readings" && key == "rows") {
            readReadings(node);
        } else if (input == parameters().end()) {
            reportUnknown(table, key, node);
        } else if (const auto value = valueOf(*input, node)) {
            input->binding.set(design_, *value);
            given_.emplace_back(&*input, &node);
        } else {
            const Diagnostic& cause = value.diagnostics.front();
            found_.push_back(error(cause.code, cause.parameter, atLine(node.source(), cause.message)));
        }
    }

    void readStoredFillet(const toml::table& table) {
        // What is missing, or is no number, then fails the check of its limits.
        const auto figure = [](const toml::node* node) {
            return node && node->is_number() ? numberOf(*node) : HUGE_VAL;
        };
        OptimizedFillet fillet;
        if (const toml::array* bends = table["bends"].as_array()) {
            for (const toml::node& bend : *bends) {
                fillet.bends.push_back(figure(&bend));
            }
        }
        const std::vector<StoredNumber> numbers = numbersOf(fillet);
        for (const StoredNumber& one : numbers) {
            *one.value = figure(table.get(one.key));
        }
        for (const auto& [key, node] : table) {
            if (key != "bends" && std::ranges::count(numbers, key.str(), &StoredNumber::key) == 0) {
                reportUnknown(storedFilletTable, key.str(), node);
            }
        }
        if (auto problem = checkStoredFillet(fillet)) {
            problem->message = atLine(table.source(), problem->message);
            found_.push_back(std::move(*problem));
        }
        design_.gear.optimizedFillet = std::move(fillet);
    }

    void readReadings(const toml::node& node) {
        const toml::array* rows = node.as_array();
        if (!rows || rows->size() > mostReadings) {
            found_.push_back(
                damaged(node.source(), say("The rows must be a list in square brackets, of at most {} readings.",
                                           count(mostReadings))));
            return;
        }
        for (const toml::node& row : *rows) {
            const Result<Reading> reading = readingOf(row);
            if (!reading) {
                append(found_, reading.diagnostics);
                return;
            }
            design_.readings.push_back(*reading);
        }
    }

    void reportUnknown(std::string_view table, std::string_view key, const toml::node& node) {
        if (++unknown_ > mostUnknownKeys) {
            return;
        }
        const std::string name = table.empty() ? std::string(key) : std::string(table) + "." + std::string(key);
        Message message = say("The key {} is unknown. It has no effect, and saving will leave it out.", excerpt(name));
        const std::string tidy = replaced(lowercase(key), "-", "_");
        const auto meant = std::ranges::find_if(parameters(), [&](const Parameter& p) { return fileKey(p) == tidy; });
        if (meant != parameters().end()) {
            message = message + say("Did you mean {} under [{}]?", tidy, meant->group);
        }
        found_.push_back(warning("unknown-key", "", atLine(node.source(), message)));
    }

    void checkWhole(const toml::table& root) {
        for (const auto& [input, node] : given_) {
            // A flag or a choice is not written while it has its default, but may be read.
            if (input->kind == Parameter::Kind::Number && !input->stated(design_)) {
                found_.push_back(damaged(
                    node->source(),
                    say("{} contradicts another key that sets the same thing. Keep one of the two.", input->label)));
            }
        }
        // A file that was cut short must not open as the default gear.
        const auto has = [&](std::string_view key) { return root["gear"][key].node() != nullptr; };
        if (!has("teeth") || !(has("module") || has("dp"))) {
            const toml::node& place = root.contains("gear") ? *root.get("gear") : *root.get("format");
            found_.push_back(damaged(place.source(),
                                     say("The table [gear] must give teeth, and module or dp. Add what is missing.")));
        }
    }

    Design design_;
    Diagnostics found_;
    std::vector<std::pair<const Parameter*, const toml::node*>> given_;
    int unknown_ = 0;
};

} // namespace

Result<Design> parseDesign(std::string_view bytes) {
    const auto text = decodeText(bytes);
    if (!text) {
        return fail(text.diagnostics);
    }
    Result<toml::table> root = parseToml(*text);
    if (!root) {
        root = parseToml(withoutTypography(*text));
    }
    if (!root) {
        return fail(root.diagnostics);
    }
    if (auto problem = checkFormat(*root)) {
        return fail(*problem);
    }
    Result<Design> result = Reader().read(*root);
    append(result.diagnostics, text.diagnostics);
    return result;
}

Result<Design> loadDesign(const std::filesystem::path& path) {
    const auto bytes = readFile(path, largestDesignMiB);
    if (!bytes) {
        return fail(bytes.diagnostics);
    }
    Result<Design> result = parseDesign(*bytes);
    nameSource(result.diagnostics, path);
    return result;
}

} // namespace toothform
