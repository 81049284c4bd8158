#include "app/commands/commands.hpp"
#include "app/pdf_output.hpp"
#include "report/results.hpp"

#include <toothform/design_file.hpp>
#include <toothform/evaluate.hpp>
#include <toothform/files.hpp>
#include <toothform/text.hpp>
#include <toothform/units.hpp>

namespace toothform::cli {
namespace {

Result<Interval> loadRangeOf(const Request& request) {
    const std::vector<std::string> ends = split(request.get<std::string>("load-range", "100:100"), ':');
    const Result<double> least = parseNumber(ends.front(), Quantity::Percent);
    const Result<double> most = parseNumber(ends.back(), Quantity::Percent);
    if (ends.size() != 2 || !least || !most) {
        return fail(usageError("load-range",
                               say("Give the range of loads as two percentages of the design's, such as 40:100.")));
    }
    return {Interval{*least / 100, *most / 100}, {}};
}

Result<Table> contactRows(const Request& request, const ContactModel& model, const Loading& loading,
                          const MeshCycle& cycle) {
    const Pair& pair = model.pair;
    const Gear& gear = pair.gear;
    Table rows;
    for (const double level : request.all<double>("radius")) {
        const auto [least, most] = std::minmax({levelOf(gear, radiusAtRollLength(gear, pair.contactStart)),
                                                levelOf(gear, radiusAtRollLength(gear, pair.contactEnd))});
        if (level < least - 1e-4 || level > most + 1e-4) {
            return fail(error("outside-contact", "radius",
                              say("The gear's tooth does not touch at a {} of {}. Its contact runs from {} to {}.",
                                  levelWord(gear), length(level), length(least), length(most))));
        }
        const Result<MeshState> state =
            meshStateAt(model, loading, positionAt(pair, std::clamp(level, least, most) + levelDatum(gear)));
        if (!state) {
            return fail(state.diagnostics);
        }
        rows.push_back(describeContact(pair, *state, state->of(0)));
    }
    for (const auto& [state, tooth] : rows.empty() ? cycle.alongPath() : decltype(cycle.alongPath())()) {
        rows.push_back(describeContact(pair, *state, tooth));
    }
    return {std::move(rows), {}};
}

std::optional<Diagnostic> writeContact(const Request& request, const Design& design, const Table& rows) {
    const std::filesystem::path path = pathFromUtf8(request.get<std::string>("output"));
    if (extensionOf(path) == ".gear") {
        return saveDesign(design, path);
    }
    if (extensionOf(path) == ".csv") {
        return writeFile(path, asCsv(rows));
    }
    const Result<Evaluation> evaluation = evaluateUntried(design);
    return writePdf(request, {.evaluation = *evaluation,
                              .diagnostics = evaluation.diagnostics,
                              .contactPositions = static_cast<int>(request.get<double>("positions", usualPositions))});
}

Result<Answer> contact(const Request& request, const Evaluation& evaluation) {
    const auto name = request.get<std::string>("output");
    if (const std::string ending = extensionOf(pathFromUtf8(name));
        request.has("output") && ending != ".csv" && ending != ".pdf" && ending != ".gear") {
        return fail(
            usageError("output", say("The name {} does not say which format to write. End it with .csv, .pdf or .gear.",
                                     excerpt(name))));
    }
    const Result<Interval> loads = loadRangeOf(request);
    const Result<ContactModel> model = loads ? contactModelOf(evaluation) : fail(loads.diagnostics);
    if (!model) {
        return fail(model.diagnostics);
    }
    const bool optimising = request.get<bool>("optimize-relief");
    const Result<BestRelief> best = optimising
                                        ? bestRelief(evaluation, *model, *loads, request.progress)
                                        : Result<BestRelief>{BestRelief{evaluation.design, loadingOf(evaluation)}, {}};
    const auto positions = static_cast<int>(request.get<double>("positions", usualPositions));
    const Result<MeshCycle> cycle = best ? meshCycle(*model, best->loading, positions) : fail(best.diagnostics);
    const Result<Table> rows = cycle ? contactRows(request, *model, best->loading, *cycle) : fail(cycle.diagnostics);
    const auto map = rows ? harrisMap(*model, best->loading) : fail(rows.diagnostics);
    if (!map) {
        return fail(map.diagnostics);
    }
    Diagnostics found = merged(merged(model.diagnostics, best.diagnostics), cycle.diagnostics);
    found.push_back(limitsOfContact());
    Record record = describe(*cycle, *model, best->loading);
    std::ranges::move(describeReliefs(model->pair, best->loading), std::back_inserter(record));
    if (optimising) {
        Loading plain = best->loading;
        plain.gear.amount = plain.mate.amount = 0;
        record.push_back({"baseline_peak_to_peak", "Peak to peak, no relief", "", Quantity::Deflection,
                          meshCycle(*model, plain, positions)->peakToPeak});
    } else if (request.has("load-range")) {
        found.push_back(note("no-effect", "load-range", say("--load-range has no effect without --optimize-relief.")));
    }
    if (auto problem = request.has("output") ? writeContact(request, best->design, *rows) : std::nullopt) {
        return fail(*problem);
    }
    record.push_back({"file", "Written to", "", Quantity::Number, request.has("output") ? Value(name) : Value()});
    return {Answer{{{"rows", "One tooth of the gear", *rows},
                    {"harmonics", "Harmonics of the error", describeHarmonics(*cycle)},
                    {"loads", "At other loads", describe(*map, model->pair)},
                    {"", "Over the cycle", std::move(record)}}},
            std::move(found)};
}

} // namespace

Command contactCommand() {
    constexpr double any = std::numeric_limits<double>::infinity();
    return {
        .name = "contact",
        .summary = "Print the transmission error, load sharing and pressure of the loaded pair",
        .example = "--module 4 --teeth 28 --mate-teeth 45 --torque 400 --optimize-relief",
        .options = {{.name = "radius",
                     .label = "Radius",
                     .quantity = Quantity::Length,
                     .limits = {-any, any},
                     .repeatable = true,
                     .help = "A row for the moment when the gear's tooth touches at this radius, in the middle of the "
                             "face. On a rack it is a height. Default: a row for each position."},
                    {.name = "positions",
                     .label = "The number of positions",
                     .quantity = Quantity::Count,
                     .limits = {4, mostPositions},
                     .help = "How many positions divide one base pitch. Default: 48."},
                    {.name = "optimize-relief",
                     .label = "Optimise the relief",
                     .kind = Parameter::Kind::Flag,
                     .help =
                         "Find the tip reliefs with the least peak-to-peak error and no contact at a tip's corner."},
                    {.name = "load-range",
                     .label = "The range of loads",
                     .sample = "LOW:HIGH",
                     .kind = Parameter::Kind::Text,
                     .help = "The loads for which the relief is found, in percent of the design's. Default: 100:100."},
                    {.name = "output",
                     .letter = 'o',
                     .label = "The file to write",
                     .sample = "FILE",
                     .kind = Parameter::Kind::Text,
                     .help = "The rows as .csv, a report as .pdf, or the design with its relief as .gear."},
                    paperOption(),
                    languageOption()},
        .action = onEvaluated(contact)};
}

} // namespace toothform::cli
