#include "export/cutter.hpp"
#include "export/dxf.hpp"
#include "export/kerf.hpp"
#include "export/sector.hpp"
#include "export/step.hpp"
#include "export/stl.hpp"
#include "export/svg.hpp"

#include <toothform/drawing.hpp>
#include <toothform/export.hpp>
#include <toothform/text.hpp>

#include <fmt/format.h>

namespace toothform {
namespace {

using ExportParts = std::vector<ExportPart>;

bool isSolid(OutlineFormat format) {
    return format == OutlineFormat::Stl || format == OutlineFormat::Step;
}

Result<OutlineFile> drawingFile(const Evaluation& evaluation, const Result<std::vector<ArcContour>>& contours,
                                OutlineFormat format, const OutlineOptions& options) {
    if (!contours) {
        return fail(contours.diagnostics);
    }
    const auto block = options.dataBlock ? dataBlockOf(evaluation, *options.dataBlock)
                                         : std::vector<std::pair<std::string, std::string>>();
    const std::size_t arcs = arcCount(*contours);
    return {OutlineFile{format == OutlineFormat::Dxf ? asDxf(*contours, block) : asSvg(*contours),
                        contours->size() == 1 ? say("1 contour, {} arcs", count(arcs))
                                              : say("{} contours, {} arcs", count(contours->size()), count(arcs)),
                        arcs},
            contours.diagnostics};
}

OutlineFile asCsv(const std::vector<Point>& points) {
    std::string text = "x,y\n";
    text.reserve(36 * points.size());
    for (const Point& point : points) {
        fmt::format_to(std::back_inserter(text), "{:.9f},{:.9f}\n", point.x + 0.0, point.y + 0.0);
    }
    return {std::move(text), say("{} points", count(points.size())), points.size()};
}

Result<OutlineFile> pointsFile(const ExportParts& parts, double chordError) {
    if (parts.size() > 1) {
        return fail(error("pair-as-points", "pair",
                          say("A CSV file runs once round one gear, so it cannot hold a pair. Export the pair as DXF, "
                              "SVG or STL, or the gear alone.")));
    }
    const ExportPart& part = parts.front();
    const std::vector<Point> pitch = sectorOf(part.gear, chordError).teeth;
    if (auto refusal =
            beyondLimit(part, static_cast<double>(pitch.size() - 1) * part.pitches(), "points", chordError)) {
        return fail(*refusal);
    }
    if (isRack(part.gear)) {
        Contour outline = rackContour(pitch, part);
        outline.resize(outline.size() - (part.singleTooth ? 2 : 0)); // one tooth goes without its back
        return {asCsv(outline), {}};
    }
    return {asCsv(part.singleTooth ? pitch : repeated(pitch, part)), {}};
}

Result<OutlineFile> cutterFile(const Evaluation& evaluation, const Gear& gear, OutlineFormat format,
                               const OutlineOptions& options) {
    if (isSolid(format)) {
        return fail(error("cutter-as-solid", "cutter",
                          say("The cutter is a profile, not a solid. Export it as DXF, SVG or CSV.")));
    }
    if (format == OutlineFormat::Csv) {
        const Result<std::vector<Point>> points = cutterPoints(gear, options.chordError);
        return {points ? std::optional(asCsv(*points)) : std::nullopt, points.diagnostics};
    }
    const Result<ArcContour> arcs = cutterArcs(gear, {options.chordError, options.tangentArcs});
    return drawingFile(evaluation,
                       {arcs ? std::optional(std::vector<ArcContour>{*arcs}) : std::nullopt, arcs.diagnostics}, format,
                       options);
}

Diagnostics aboutBoreAsPoints(const Gear& gear, const OutlineOptions& options) {
    if (options.scope != Scope::Gear || !hasShapedBore(gear)) {
        return {};
    }
    return {note("bore-not-exported", "bore",
                 say("A CSV file runs once round the teeth, and holds no bore. Every other format has it."))};
}

std::optional<Diagnostic> checkKerf(const OutlineOptions& options) {
    if (!(options.kerf >= 0 && options.kerf <= mostKerf)) {
        return error("out-of-range", "kerf",
                     say("The kerf is {}, but must be from 0 to {}.", length(options.kerf), length(mostKerf)));
    }
    if (options.kerf > 0 && (options.scope == Scope::Pair || options.scope == Scope::Cutter)) {
        return error(
            "kerf-not-for-this", "kerf",
            say("A kerf is for one part that is cut from a plate. Export each gear by itself, or leave the kerf out."));
    }
    return std::nullopt;
}

Result<OutlineFile> kerfFile(const Evaluation& evaluation, OutlineFormat format, const OutlineOptions& options) {
    if (isSolid(format)) {
        return fail(
            error("kerf-not-for-this", "kerf",
                  say("A kerf gives a path, and a solid is the part itself. Export the path as DXF, SVG or CSV.")));
    }
    const Result<std::vector<Contour>> paths = contoursOf(evaluation, options);
    if (!paths) {
        return fail(paths.diagnostics);
    }
    if (format == OutlineFormat::Csv) {
        return {asCsv(paths->front()), merged(paths.diagnostics, aboutBoreAsPoints(evaluation.gear, options))};
    }
    std::vector<ArcContour> lines;
    for (const Contour& path : *paths) {
        std::ranges::transform(path, std::back_inserter(lines.emplace_back()),
                               [](Point point) { return ArcCorner{point}; });
    }
    Result<OutlineFile> file = drawingFile(evaluation, {std::move(lines), paths.diagnostics}, format, options);
    file.value->summary = say("{} lines", count(file->points));
    if (options.tangentArcs) {
        file.diagnostics.push_back(warning("no-effect", "tangent-arcs",
                                           say("The path of a kerf is written as straight lines. For tangent arcs, "
                                               "leave the kerf to the machine's own offset.")));
    }
    return file;
}

Result<std::vector<Contour>> outlinesOf(const Result<ExportParts>& parts, const OutlineOptions& options) {
    if (options.scope == Scope::Cutter) {
        const Result<Contour> cutter = cutterContour(parts->front().gear, options.chordError);
        return {cutter ? std::optional(std::vector<Contour>{*cutter}) : std::nullopt,
                merged(cutter.diagnostics, parts.diagnostics)};
    }
    std::vector<Contour> contours;
    double needed = 0;
    for (const ExportPart& part : *parts) {
        const Sector sector = sectorOf(part.gear, options.chordError);
        needed += static_cast<double>(sector.teeth.size() + sector.back.size() - 2) * part.pitches();
        if (auto refusal = beyondLimit(part, needed, "points", options.chordError)) {
            return fail(*refusal);
        }
        if (isRack(part.gear)) {
            for (Point& point : contours.emplace_back(rackContour(sector.teeth, part))) {
                point = part.placed(point);
            }
            continue;
        }
        contours.push_back(part.singleTooth ? boundaryOf(sector) : repeated(sector.teeth, part));
        if (part.showsShapedBore()) {
            for (Point& point :
                 contours.emplace_back(boreOutline(part.gear, safeError(part.gear, options.chordError)))) {
                point = part.placed(point);
            }
        } else if (!part.singleTooth && sector.back.size() > 1) {
            contours.push_back(repeated(sector.back, part));
        }
    }
    return {std::move(contours), parts.diagnostics};
}

} // namespace

Result<std::vector<Contour>> contoursOf(const Evaluation& evaluation, const OutlineOptions& options) {
    if (auto problem = checkKerf(options)) {
        return fail(*problem);
    }
    const Result<ExportParts> parts = partsOf(evaluation, options);
    if (!parts) {
        return fail(parts.diagnostics);
    }
    if (options.kerf == 0) {
        return outlinesOf(parts, options);
    }
    OutlineOptions finer = options;
    finer.chordError = std::max(leastChordError, shareBeforeKerf * safeError(parts->front().gear, options.chordError));
    const Result<std::vector<Contour>> outlines = outlinesOf(parts, finer);
    if (!outlines) {
        return fail(outlines.diagnostics);
    }
    Result<std::vector<Contour>> paths = kerfPaths(parts->front(), *outlines, options.kerf, options.chordError);
    append(paths.diagnostics, outlines.diagnostics);
    return paths;
}

Result<OutlineFile> exportOutline(const Evaluation& evaluation, OutlineFormat format, const OutlineOptions& options) {
    if (options.kerf != 0) {
        return kerfFile(evaluation, format, options);
    }

    const Result<ExportParts> parts = partsOf(evaluation, options);
    if (!parts) {
        return fail(parts.diagnostics);
    }
    Result<OutlineFile> file =
        options.scope == Scope::Cutter  ? cutterFile(evaluation, parts->front().gear, format, options)
        : format == OutlineFormat::Csv  ? pointsFile(*parts, options.chordError)
        : format == OutlineFormat::Step ? stepFile(evaluation.design, centred(*parts), options.chordError)
        : format == OutlineFormat::Stl
            ? stlFile(evaluation.gear.herringbone ? centred(*parts) : *parts, options.chordError)
            : drawingFile(evaluation, arcContours(*parts, {options.chordError, options.tangentArcs}), format, options);
    if (file) {
        append(file.diagnostics, parts.diagnostics);
        append(file.diagnostics,
               format == OutlineFormat::Csv ? aboutBoreAsPoints(evaluation.gear, options) : Diagnostics());
    }
    return file;
}

} // namespace toothform
