// The manual's reference pages are made here, from the descriptions of the inputs and results and from the messages in
// the source. With TOOTHFORM_UPDATE_MANUAL set they are written; otherwise they are compared.
#include "app/commands/commands.hpp"
#include "app/harness.hpp"
#include "app/help.hpp"
#include "app/options.hpp"
#include "app/request.hpp"
#include "io/design_format.hpp"

#include <toothform/units.hpp>

#include <gmock/gmock.h>

#include <fstream>
#include <regex>
#include <set>

namespace toothform::test {
namespace {

std::string tableRow(std::vector<std::string> cells) {
    for (std::string& cell : cells) {
        cell = replaced(cell, "|", " or ");
        cell = cell.starts_with('`') ? cell : replaced(replaced(cell, "*", "\\*"), "<", "\\<");
    }
    return "| " + joined(cells, " | ") + " |\n";
}

std::string tableHead(const std::string& title, const std::vector<std::string>& columns) {
    return (title.empty() ? "\n" : "\n" + title + "\n\n") + tableRow(columns) +
           tableRow(std::vector<std::string>(columns.size(), "---"));
}

std::string asCode(const std::string& text) {
    return "`" + text + "`";
}

void expectCurrent(const std::string& name, const std::string& text) {
    const std::string path = SOURCE_DIR "/docs/" + name;
    const std::string page = "<!-- Made by tests/app/manual_test.cpp. Do not edit. -->\n" + text;
    if (std::getenv("TOOTHFORM_UPDATE_MANUAL") != nullptr) {
        std::ofstream(path, std::ios::binary) << page;
    }
    EXPECT_TRUE(contentsOf(path) == page)
        << name << " is out of date. Run: TOOTHFORM_UPDATE_MANUAL=1 ./run-tests -R Manual";
}

std::string optionRows(const std::string& title, const std::vector<cli::Option>& options) {
    std::string text = options.empty() ? "" : tableHead(title, {"Option", "Value", "Meaning"});
    for (const cli::Option& option : options) {
        const std::string letter = option.letter == '\0' ? "" : std::string("-") + option.letter + ", ";
        text += tableRow({asCode(letter + "--" + option.name), cli::valueHelp(option), cli::meaningHelp(option)});
    }
    return text;
}

TEST(Manual, ListsEveryOption) {
    std::string text =
        "# Options\n\nEach subcommand takes its own options, those of the output, and those of the design.\n";
    for (const cli::Command& command : cli::commands()) {
        text += "\n## " + command.name + "\n\n" + command.summary + ".\n\n```sh\ntoothform " + command.name + " " +
                command.example + "\n```\n" + optionRows("", cli::optionGroups(command).front().options);
    }
    const std::vector<cli::OptionGroup> groups = cli::optionGroups(cli::reportCommand());
    for (const cli::OptionGroup& group : groups) {
        text += optionRows("## " + group.title, group.options);
    }
    expectCurrent("options.md", text);
}

/// The entries of an answer, each with its whole path in the JSON.
Record entriesOf(const cli::Answer& answer) {
    Record all;
    const auto add = [&](const std::string& prefix, const Record& record) {
        for (Entry item : record) {
            item.key.insert(0, prefix);
            all.push_back(std::move(item));
        }
    };
    for (const cli::Section& section : answer.sections) {
        if (const auto* record = std::get_if<Record>(&section.content)) {
            add(section.key.empty() ? "" : section.key + ".", *record);
        } else if (const auto* table = std::get_if<Table>(&section.content); table != nullptr && !table->empty()) {
            add(section.key + "[].", table->front());
        }
    }
    if (answer.longRows) {
        add("rows[].", answer.longRows->table->columns());
    }
    return all;
}

Record entriesOf(const cli::Command& command, const std::string& line) {
    const std::vector<cli::Option> options = cli::allOptions(command);
    cli::Request request = *cli::makeRequest(*cli::sortArguments(split(line + " --json", ' '), options), options);
    request.printer = [](const ui::PrintJob&) { return "%PDF"; };
    const Result<cli::Answer> answer = command.action(request);
    return answer ? entriesOf(*answer) : Record();
}

/// Over several kinds of gear, since some keys and labels belong to one kind.
Record everyEntryOf(const cli::Command& command, const std::vector<std::string>& lines) {
    Record all;
    for (const std::string& line : lines) {
        for (const char* kind : {"", " --helix-angle 15 --teeth 21", " --coast-pressure-angle 25"}) {
            for (const Entry& item : entriesOf(command, line + kind)) {
                const auto known = std::ranges::find(all, item.key, &Entry::key);
                if (known == all.end()) {
                    all.push_back(item);
                } else if (known->label.empty()) {
                    *known = item;
                }
            }
        }
    }
    return all;
}

TEST(Manual, ListsEveryResult) {
    const WorkingFolder folder;
    std::ofstream("batch.csv") << "part,method,value\nA,chord,4.6\n";
    const std::map<std::string, std::vector<std::string>> lines{
        {"report",
         {"--mate-teeth 40 --tip-chamfer 0.2", "--tip-round 0.2 --stock 0.1 --protuberance 0.12 --tip-relief 0.01",
          "--rack --fillet trochoid", "--fillet circular"}},
        {"drawing", {"--figure teeth=20 --figure module=2 -o a.gear"}},
        {"thickness", {"--teeth 20"}},
        {"convert", {"--from chord --reading 4.6"}},
        {"check", {"--readings batch.csv"}},
        {"identify", {"--teeth 37 --span 5:35.020"}},
        {"sheet", {"-o a.pdf"}},
        {"stress", {"--teeth 20"}},
        {"compare", {"-o a.pdf"}},
        {"optimize", {"--teeth 28 -o a.gear", "--teeth 28 --hobbed"}},
        {"contact", {"--force 3000 --crowning 0.005 --optimize-relief -o a.csv", "--rack"}},
        {"rate", {"--torque 100 --fillet elliptical --dynamic-factor 1.1 -o a.pdf"}},
        {"size", {"--ratio 2 --torque 10 --limit 1 -o a.csv", "--ratio 2 --torque 1000 --center-distance 40"}},
        {"balance", {"--mate-teeth 40 -o a.gear", "--mate-teeth 40 --for stress"}},
        {"sweep", {"--vary shift=0:0:1 --stress --rate -o a.csv"}},
        {"export", {"-o a.csv"}}};
    std::string text = "# Results\n\nThe keys of `--json`. A dot nests, `[]` marks a list, and what does not apply is "
                       "`null`. `mate` has the keys of `gear`, `drawing` also gives the `gear` and `inspection` of "
                       "`report`, and a sweep's rows begin with the inputs that it varies. "
                       "Every answer also has [diagnostics](diagnostics.md).\n";
    for (const cli::Command& command : cli::commands()) {
        const Record entries = everyEntryOf(command, lines.at(command.name));
        EXPECT_FALSE(entries.empty()) << command.name;
        text += tableHead("## " + command.name, {"Key", "Meaning", "Symbol", "Unit"});
        for (const Entry& item : entries) {
            const bool repeated =
                command.name == "drawing" && (item.key.starts_with("gear.") || item.key.starts_with("inspection."));
            if (!item.key.starts_with("mate.") && !repeated) {
                text += tableRow(
                    {asCode(item.key), plain(item.label), plain(item.symbol), unitInFiles(item.quantity).symbol});
            }
        }
    }
    expectCurrent("results.md", text);
}

TEST(Manual, ListsEveryKeyOfADesignFile) {
    std::string text =
        "# Keys of a design file\n\nEach key is read as its [option](options.md) is. “Format” is the least "
        "that a file with the key has. [Scripts](scripts.md#design-files) has the rules of the file.\n";
    std::vector<std::string> tables;
    for (const Parameter& first : parameters()) {
        if (std::ranges::count(tables, first.group) > 0) {
            continue;
        }
        tables.push_back(first.group);
        text += tableHead("## [" + first.group + "]", {"Key", "Input", "Unit", "Option", "Format"});
        for (const Parameter& input : parameters()) {
            if (input.group == first.group) {
                text += tableRow({asCode(fileKey(input)), input.label, unitOf(input.quantity, Units::Metric).symbol,
                                  asCode("--" + input.key), std::to_string(input.since)});
            }
        }
    }
    expectCurrent("file-format.md", text);
}

struct Finding {
    std::set<std::string> severities;
    std::string message;
};

std::string wholeSource() {
    std::set<std::filesystem::path> files;
    for (const char* folder : {"/core/src", "/app", "/ui"}) {
        for (const auto& file : std::filesystem::recursive_directory_iterator(SOURCE_DIR + std::string(folder))) {
            if (file.path().extension() == ".cpp") {
                files.insert(file.path());
            }
        }
    }
    std::string source;
    for (const auto& file : files) {
        source += contentsOf(file);
    }
    return source;
}

/// The pattern of the first say() in the statement that `code` begins with.
std::string firstMessageIn(const std::string& code) {
    static const std::regex said(R"re(say\(\s*((?:"(?:[^"\\]|\\.)*"\s*)+))re");
    static const std::regex seam(R"re("\s+"|^"|"\s*$)re");
    std::smatch match;
    const std::string statement = code.substr(0, code.find(";\n"));
    return std::regex_search(statement, match, said) ? replaced(std::regex_replace(match.str(1), seam, ""), "{}", "…")
                                                     : "";
}

TEST(Manual, ListsEveryDiagnostic) {
    // Those whose code or whose message is put together elsewhere, or whose first message is of a special case.
    std::map<std::string, Finding> findings{
        {"bad-optimized-fillet", {{}, "The numbers of the stored fillet are damaged."}},
        {"bad-number", {{}, "The text is not a number or an expression of the right kind."}},
        {"limits-unreadable", {{}, "The limits of a reading cannot be read, or cannot belong to this gear."}},
        {"no-involute", {{}, "The shift, the tip diameter or the protuberance leaves no involute flank."}},
        {"tooth-cut-through", {{}, "The cuts on the two sides of a tooth meet."}},
        {"other-features", {{}, "Rows or columns that are not of tooth thickness were passed over."}},
        {"bad-reading", {{}, "A row of the readings cannot be used."}},
        {"balls-or-rollers", {{}, "Balls and rollers read differently on this gear."}},
        {"chord-off-involute", {{}, "The caliper's jaws would not touch the involute."}},
        {"cutter-trims-tips", {{"warning"}, "The cutter of a ring cuts into its tips."}},
        {"flank-not-generated", {{"warning"}, "The cutter of a ring does not generate the involute up to the tip."}},
        {"interference", {{}, "A tip of one gear runs into the fillet of the other."}},
        {"low-contact-ratio", {{}, "Too few teeth are in contact."}},
        {"newer-file", {{}, "The file has a format that only a newer release reads."}},
        {"no-optimized-fillet", {{"error"}, "The design holds no optimised fillet yet."}},
        {"no-reading", {{}, "The instrument cannot touch this gear."}},
        {"optimized-fillet-misfit", {{"error"}, "The stored fillet no longer fits the tooth."}},
        {"pointed-tip", {{"warning"}, "The flanks meet below the tip circle."}},
        {"pin-below-tips", {{}, "The micrometer would meet the teeth before the pins."}},
        {"span-off-involute", {{}, "The anvils would not touch the involute."}},
        {"standards-contact-ratio", {{}, "The ISO and AGMA figures are for a contact ratio from 1 to 2."}},
        {"stub-pitch", {{}, "A diametral pitch such as 10/12 is read as a stub tooth or a spline."}},
        {"thin-tip", {{"warning"}, "The tip is thinner than 0.25 modules."}},
        {"too-many-nodes", {{}, "The mesh would exceed the limit on nodes."}},
        {"undercut", {{}, "The cutter removes the foot of the involute."}},
        {"usage", {{}, "The command line cannot be understood; the exit status is 2."}}};
    const std::string source = wholeSource();
    const std::regex call(R"re(\b(error|warning|note|warnOnce)\(\s*"([a-z0-9-]+)",)re");
    for (auto match = std::sregex_iterator(source.begin(), source.end(), call); match != std::sregex_iterator();
         ++match) {
        Finding& finding = findings[match->str(2)];
        finding.severities.insert(match->str(1) == "warnOnce" ? "warning" : match->str(1));
        if (finding.message.empty()) {
            finding.message = firstMessageIn(source.substr(static_cast<std::size_t>(match->position()), 2000));
        }
    }
    std::string text =
        "# Diagnostics\n\nEach has a `severity`, a `code` that scripts can rely on, the `parameter` at fault, "
        "a `message`, and perhaps a `remedy`: options that were tried on the whole design and cure it. An "
        "error leaves no result. Where a code has several messages, one is shown.\n" +
        tableHead("", {"Code", "Severity", "Message"});
    for (const auto& [code, finding] : findings) {
        EXPECT_TRUE(source.find('"' + code + '"') != std::string::npos && !finding.message.empty()) << code;
        text += tableRow(
            {asCode(code), joined({finding.severities.begin(), finding.severities.end()}, ", "), finding.message});
    }
    expectCurrent("diagnostics.md", text);
}

TEST(Manual, ShowsTheExampleThatIsCompiled) {
    EXPECT_THAT(contentsOf(SOURCE_DIR "/docs/scripts.md"),
                testing::HasSubstr(contentsOf(SOURCE_DIR "/tests/package/example.cpp")));
}

} // namespace
} // namespace toothform::test
