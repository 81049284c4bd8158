#include "app/commands/commands.hpp"
#include "app/mesh_options.hpp"

#include <toothform/design_file.hpp>
#include <toothform/drawing.hpp>
#include <toothform/export.hpp>
#include <toothform/files.hpp>
#include <toothform/strength.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

#include <algorithm>
#include <array>
#include <limits>

namespace toothform::cli {
namespace {

struct Contents {
    std::string bytes;
    std::optional<double> points{};
};

/// A note for each of these options that was given.
Diagnostics unused(const Request& request, std::initializer_list<const char*> options, const char* format) {
    Diagnostics found;
    for (const char* option : options) {
        if (request.has(option)) {
            found.push_back(note("no-effect", option, say("--{} has no effect on {}.", option, format)));
        }
    }
    return found;
}

Result<Contents> asDesign(const Request& request, const Evaluation& evaluation) {
    return {Contents{formatDesign(evaluation.design)},
            unused(request,
                   {"chord-error", "kerf", "tangent-arcs", "single-tooth", "pair", "cutter", "state", "mesh",
                    "element-size", "data-block"},
                   "a design file, which holds no outline")};
}

Result<Contents> asModel(const Request& request, const Evaluation& evaluation) {
    const Result<LoadCase> load = loadCaseOf(evaluation);
    const Result<std::string> deck = load ? inputDeck(*load, meshOptionsOf(request)) : fail(load.diagnostics);
    if (!deck) {
        return fail(deck.diagnostics);
    }
    Diagnostics found = unused(
        request, {"chord-error", "kerf", "tangent-arcs", "single-tooth", "pair", "cutter", "state", "data-block"},
        "the stress model, which is three teeth at the upper allowance");
    append(found, load.diagnostics);
    append(found, deck.diagnostics);
    return {Contents{*deck}, found};
}

template <OutlineFormat Kind>
Result<Contents> asOutline(const Request& request, const Evaluation& evaluation) {
    const bool tooth = request.get<bool>("single-tooth");
    const bool pair = request.get<bool>("pair");
    if (tooth && pair) {
        return fail(usageError("pair", say("Give --single-tooth or --pair, not both.")));
    }
    const bool cutter = request.get<bool>("cutter");
    if (cutter && (tooth || pair)) {
        return fail(usageError("cutter",
                               say("--cutter writes the hob alone. Leave out --{}.", pair ? "pair" : "single-tooth")));
    }
    const OutlineOptions options{.scope = cutter  ? Scope::Cutter
                                          : tooth ? Scope::Tooth
                                          : pair  ? Scope::Pair
                                                  : Scope::Gear,
                                 .state = stateNamed(request.get<std::string>("state")),
                                 .chordError = request.get("chord-error", OutlineOptions().chordError),
                                 .dataBlock =
                                     request.get<bool>("data-block") ? std::optional(request.units()) : std::nullopt,
                                 .kerf = request.get<double>("kerf"),
                                 .tangentArcs = request.get<bool>("tangent-arcs")};
    Result<OutlineFile> file = exportOutline(evaluation, Kind, options);
    if (!file.value) {
        return fail(file.diagnostics);
    }
    Diagnostics found = unused(request, {"mesh", "element-size"}, "an outline");
    if (Kind != OutlineFormat::Dxf) {
        append(found, unused(request, {"data-block"}, "an outline that is not a DXF"));
    }
    if (Kind != OutlineFormat::Dxf && Kind != OutlineFormat::Svg) {
        append(found, unused(request, {"tangent-arcs"}, "points or a solid"));
    }
    append(found, file.diagnostics);
    std::erase_if(found, [&](const Diagnostic& one) { return one.parameter == "state" && request.has("state"); });
    return {Contents{std::move(file.value->bytes), static_cast<double>(file->points)}, found};
}

Result<Contents> asDataBlock(const Request& request, const Evaluation& evaluation) {
    return {Contents{dataBlockText(evaluation, request.units())},
            unused(request,
                   {"chord-error", "kerf", "tangent-arcs", "single-tooth", "pair", "cutter", "state", "mesh",
                    "element-size"},
                   "a data block")};
}

struct Format {
    std::string_view extension;
    Result<Contents> (*make)(const Request&, const Evaluation&);
};

constexpr auto formats = std::to_array<Format>({{".gear", asDesign},
                                                {".csv", asOutline<OutlineFormat::Csv>},
                                                {".dxf", asOutline<OutlineFormat::Dxf>},
                                                {".svg", asOutline<OutlineFormat::Svg>},
                                                {".stl", asOutline<OutlineFormat::Stl>},
                                                {".step", asOutline<OutlineFormat::Step>},
                                                {".stp", asOutline<OutlineFormat::Step>},
                                                {".inp", asModel},
                                                {".tsv", asDataBlock}});

std::string extensions() {
    std::vector<std::string> all;
    all.reserve(formats.size());
    for (const Format& format : formats) {
        all.emplace_back(format.extension);
    }
    return joined(all, ", ");
}

Result<Answer> exportFile(const Request& request, const Evaluation& evaluation) {
    const auto name = request.get<std::string>("output");
    const std::filesystem::path path = pathFromUtf8(name);
    const auto* format = std::ranges::find(formats, extensionOf(path), &Format::extension);
    if (format == formats.end()) {
        return fail(usageError("output", say("The name {} does not say which format to write. End it with one of: {}.",
                                             excerpt(toUtf8(path.filename())), extensions())));
    }
    const Result<Contents> contents = format->make(request, evaluation);
    if (!contents) {
        return fail(contents.diagnostics);
    }
    if (auto problem = writeFile(path, contents->bytes)) {
        return fail(*problem);
    }
    const Record written{{"file", "Written to", "", Quantity::Number, name},
                         {"points", "Points", "", Quantity::Count, maybe(contents->points)}};
    return {Answer{{{"", "", written}}}, contents.diagnostics};
}

} // namespace

Command exportCommand() {
    constexpr double any = std::numeric_limits<double>::infinity();
    return {.name = "export",
            .summary = "Write the outline for CAD, the stress model, or the design",
            .example = "--module 2 --teeth 31 -o pinion.dxf",
            .options = withMeshOptions(
                {{.name = "output",
                  .letter = 'o',
                  .label = "The file to write",
                  .sample = "FILE",
                  .kind = Parameter::Kind::Text,
                  .required = true,
                  .help = "The file to write. Its ending chooses the format: " + extensions() + "."},
                 {.name = "chord-error",
                  .label = "Chord error",
                  .quantity = Quantity::Length,
                  .limits = {-any, any},
                  .help = say("How far an edge, arc or facet may stray from the exact outline. Default: {}.",
                              length(OutlineOptions().chordError))
                              .text()},
                 {.name = "tangent-arcs",
                  .label = "Tangent arcs",
                  .kind = Parameter::Kind::Flag,
                  .help = "In a DXF or an SVG, arcs that meet without a kink, for wire erosion and CAM."},
                 {.name = "kerf",
                  .label = "Kerf",
                  .quantity = Quantity::Length,
                  .limits = {0, mostKerf},
                  .help = "The width of a laser's or a water jet's cut. The file then holds the path of its centre."},
                 {.name = "single-tooth",
                  .label = "Single tooth",
                  .kind = Parameter::Kind::Flag,
                  .help = "One pitch, from the middle of a space to the middle of the next."},
                 {.name = "pair",
                  .label = "Pair",
                  .kind = Parameter::Kind::Flag,
                  .help = "The gear and its mate, in mesh. Not for CSV."},
                 {.name = "cutter",
                  .label = "Cutter",
                  .kind = Parameter::Kind::Flag,
                  .help = "One pitch of the hob or the pinion-type cutter, or the reason why no hob can cut the gear. "
                          "For CSV, DXF and SVG."},
                 {.name = "data-block",
                  .label = "Data block",
                  .kind = Parameter::Kind::Flag,
                  .help = "In a DXF, the gear's data as text beside the outline, in the units of --units. A .tsv file "
                          "holds it alone."},
                 {.name = "state",
                  .label = "State",
                  .kind = Parameter::Kind::Choice,
                  .words = {"nominal", "upper", "mean", "lower"},
                  .help = "The thickness within its tolerance to which the teeth are cut. Default: nominal."}}),
            .action = onEvaluated(exportFile),
            .ofEitherMember = true};
}

} // namespace toothform::cli
