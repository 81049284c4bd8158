#include "base/encoding.hpp"
#include "inputs/reading_limits.hpp"
#include "inputs/stored_fillet.hpp"
#include "io/design_format.hpp"
#include "io/design_syntax.hpp"
#include "io/reading_cells.hpp"

#include <toothform/design_file.hpp>
#include <toothform/files.hpp>
#include <toothform/text.hpp>
#include <toothform/units.hpp>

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
        return error("damaged-file", "",
                     say("Line 1: “format = 1” is missing, so this is not a whole Toothform design."));
    }
    const auto version = node->value_exact<std::int64_t>();
    if (!version || *version < 1) {
        return damaged(
            node->source(),
            say("The format must be a whole number, without quotation marks. This release reads up to format = {}.",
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

/// Release 1.0 wrote no closing line, but always a clearance, and an end to its last line.
std::optional<Diagnostic> checkComplete(std::string_view text) {
    const auto holdsLine = [&](std::string_view line) {
        return text.starts_with(line) || text.find('\n' + std::string(line)) != std::string_view::npos;
    };
    const Amount lines = count(std::ranges::count(text, '\n') + (text.ends_with('\n') ? 0 : 1));
    if (holdsLine(openingLine) && !holdsLine(closingLine)) {
        return error(
            "incomplete-file", "",
            say("The file is incomplete: it ends at line {}, before its closing line “{}”. Fetch a whole copy; "
                "or, to open what is left with defaults for the rest, add that line in a text editor.",
                lines, std::string(closingLine)));
    }
    if (text.starts_with("# Toothform gear design\nformat = 1\n") &&
        (!text.ends_with('\n') || !holdsLine("clearance"))) {
        return warning("incomplete-file", "",
                       say("The file may be incomplete: it ends at line {}, where Toothform would not have stopped. "
                           "Whatever is missing has its default, so check each input.",
                           lines));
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
        return refuse(say("{} is not a method. Use span, pins, rollers, constant-chord, chord or arc.", excerpt(word)));
    }
    const toml::node& figure = (*row)[2];
    const bool measured = figure.value_or(std::string_view()) != notMeasured;
    const Result<double> value = !measured            ? Result<double>{0.0, {}}
                                 : figure.is_string() ? parseNumber(figure.as_string()->get(), Quantity::Length)
                                                      : Result<double>{numberOf(figure), {}};
    if (!value) {
        return refuse(value.diagnostics.front().message);
    }
    Reading reading{(*row)[0].as_string()->get(), named->method, *value, measured};
    if (const auto flaw = flawOf(reading)) {
        return refuse(*flaw);
    }
    return {std::move(reading), {}};
}

bool isEitherMembers(std::string_view table, std::string_view name) {
    return table == name || table == "mate_" + std::string(name);
}

class Reader {
public:
    Result<Design> read(const toml::table& root) {
        for (const auto& [name, node] : root) {
            if (node.is_table() && isEitherMembers(name.str(), storedFilletTable)) {
                readStoredFillet(name.str(), *node.as_table());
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
        // In the order of the table, in which an input comes after any that sets it too.
        std::ranges::sort(given_, {}, &Given::input);
        for (const Given& one : given_) {
            one.input->binding.set(design_, one.value);
        }
        if (!hasError(found_)) {
            checkWhole(root);
        }
        if (hasError(found_)) {
            return fail(withoutNotes(found_));
        }
        return {design_, found_};
    }

private:
    void readEntry(std::string_view table, std::string_view key, const toml::node& node) {
        const auto input = std::ranges::find_if(
            parameters(), [&](const Parameter& p) { return p.group == table && fileKey(p) == key; });
        if (isEitherMembers(table, readingsTable) && key == "rows") {
            readReadings(node, table == readingsTable ? design_.readings : design_.mate.readings);
        } else if (input == parameters().end()) {
            reportUnknown(table, key, node);
        } else if (const auto value = valueOf(*input, node)) {
            given_.push_back({&*input, &node, *value});
        } else {
            const Diagnostic& cause = value.diagnostics.front();
            found_.push_back(error(cause.code, cause.parameter, atLine(node.source(), cause.message)));
        }
    }

    void readStoredFillet(std::string_view name, const toml::table& table) {
        // What is missing, or is no number, then fails the check of its limits.
        const auto figure = [](const toml::node* node) {
            return node && node->is_number() ? numberOf(*node) : HUGE_VAL;
        };
        OptimizedFillet fillet;
        for (const auto& [key, list] : {std::pair("bends", &fillet.bends), {"coast_bends", &fillet.coastBends}}) {
            if (const toml::array* bends = table[key].as_array()) {
                for (const toml::node& bend : *bends) {
                    list->push_back(figure(&bend));
                }
            }
        }
        if (const toml::node* hobbed = table.get("hobbed"); hobbed != nullptr && !hobbed->is_boolean()) {
            found_.push_back(damaged(hobbed->source(), say("The key hobbed must be true or false.")));
        }
        fillet.hobbed = table["hobbed"].value_or(false);
        const std::vector<StoredNumber> numbers = numbersOf(fillet);
        for (const StoredNumber& one : numbers) {
            if (!one.ofCoast || !fillet.coastBends.empty()) {
                *one.value = figure(table.get(one.key));
            }
        }
        for (const auto& [key, node] : table) {
            if (key != "bends" && key != "coast_bends" && key != "hobbed" &&
                std::ranges::count(numbers, key.str(), &StoredNumber::key) == 0) {
                reportUnknown(name, key.str(), node);
            }
        }
        if (auto problem = checkStoredFillet(fillet)) {
            problem->message = atLine(table.source(), problem->message);
            found_.push_back(std::move(*problem));
        }
        (name == storedFilletTable ? design_.gear.optimizedFillet : design_.mate.optimizedFillet) = std::move(fillet);
    }

    void readReadings(const toml::node& node, std::vector<Reading>& readings) {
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
            readings.push_back(*reading);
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
        for (auto first = given_.begin(); first != given_.end(); ++first) {
            // A flag or a choice is not written while it has its default, but may be read.
            if (first->input->kind != Parameter::Kind::Number || first->input->stated(design_)) {
                continue;
            }
            const Design alone = changed({}, {{first->input->key, first->value}});
            const auto rival = std::find_if(first + 1, given_.end(), [&](const Given& other) {
                return first->input->stated(alone) &&
                       !first->input->stated(changed(alone, {{other.input->key, other.value}}));
            });
            if (rival != given_.end()) {
                const Given& later = rival->node->source().begin < first->node->source().begin ? *first : *rival;
                found_.push_back(
                    damaged(later.node->source(),
                            say("{} contradicts another key that sets the same thing, {}. Keep one of the two.",
                                later.input->label, fileKey(&later == &*first ? *rival->input : *first->input))));
            }
        }
        // A file that was cut short must not open as the default gear.
        const auto has = [&](std::initializer_list<std::string_view> keys) {
            return std::ranges::any_of(given_,
                                       [&](const Given& one) { return std::ranges::count(keys, one.input->key) > 0; });
        };
        if (!has({"teeth", "spline"}) ||
            !has({"module", "dp", "circular-pitch", "transverse-module", "transverse-dp", "spline"})) {
            const toml::node& place = root.contains("gear") ? *root.get("gear") : *root.get("format");
            found_.push_back(damaged(place.source(), say("The table [gear] must give teeth and a size, such as module "
                                                         "or dp, or else a spline. Add what is missing.")));
        }
    }

    struct Given {
        const Parameter* input;
        const toml::node* node;
        Value value;
    };

    Design design_;
    Diagnostics found_;
    std::vector<Given> given_;
    int unknown_ = 0;
};

} // namespace

Result<Design> parseDesign(std::string_view bytes) {
    const auto text = decodeText(bytes);
    if (!text) {
        return fail(text.diagnostics);
    }
    const auto incomplete = checkComplete(*text);
    if (incomplete && incomplete->severity == Severity::Error) {
        return fail(*incomplete);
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
    if (incomplete) {
        result.diagnostics.push_back(*incomplete);
    }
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
