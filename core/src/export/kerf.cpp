#include "export/kerf.hpp"

#include <toothform/hub.hpp>
#include <toothform/text.hpp>

#include <polyclipping/clipper.hpp>

#include <span>

namespace toothform {
namespace {

/// Clipper works in whole numbers. These are small enough to leave a chord error of a nanometre its meaning.
constexpr double stepsPerMm = 1e8;

/// Nothing unless one closed path is left. It runs the way that the contour does.
std::optional<Contour> offsetOf(const Contour& contour, double outwards, double tolerance) {
    ClipperLib::Path path;
    path.reserve(contour.size());
    for (const Point point : contour) {
        path.emplace_back(std::llround(point.x * stepsPerMm), std::llround(point.y * stepsPerMm));
    }
    // Its tolerance bounds a whole step of a rounded corner, and the last step may be half as long again.
    ClipperLib::ClipperOffset offset(2, tolerance * stepsPerMm / 2.25);
    offset.AddPath(path, ClipperLib::jtRound, ClipperLib::etClosedPolygon);
    ClipperLib::Paths paths;
    offset.Execute(paths, outwards * stepsPerMm);
    // Where the beam cannot enter a space whose root is wider than its mouth, a loop is left in there.
    const auto largest =
        std::ranges::max_element(paths, {}, [](const ClipperLib::Path& one) { return ClipperLib::Area(one); });
    if (largest == paths.end()) {
        return std::nullopt;
    }
    ClipperLib::CleanPolygon(*largest, 0.05 * tolerance * stepsPerMm);
    if (ClipperLib::Orientation(*largest) != ClipperLib::Orientation(path)) {
        ClipperLib::ReversePath(*largest);
    }
    Contour result;
    result.reserve(largest->size());
    for (const ClipperLib::IntPoint point : *largest) {
        result.push_back({static_cast<double>(point.X) / stepsPerMm, static_cast<double>(point.Y) / stepsPerMm});
    }
    return result.size() >= 3 ? std::optional(result) : std::nullopt;
}

/// The most by which the beam's edge stays away from these points.
double metalLeft(std::span<const Point> points, const Contour& path, double kerf) {
    double most = 0;
    for (const Point point : points) {
        double nearest = HUGE_VAL;
        for (std::size_t i = 0; i < path.size(); ++i) {
            const Point from = path[i];
            const Point to = path[(i + 1) % path.size()];
            const bool near = std::min(from.x, to.x) < point.x + nearest && std::max(from.x, to.x) > point.x - nearest;
            nearest = near ? std::min(nearest, distanceToEdge(point, from, to)) : nearest;
        }
        most = std::max(most, nearest - kerf / 2);
    }
    return most;
}

} // namespace

Result<std::vector<Contour>> kerfPaths(const ExportPart& part, const std::vector<Contour>& contours, double kerf,
                                       double chordError) {
    const double tolerance = shareBeforeKerf * safeError(part.gear, chordError);
    std::vector<Contour> paths;
    for (std::size_t i = 0; i < contours.size(); ++i) {
        const bool hole = contours.size() > 1 && (i == 0) == part.gear.internal;
        std::optional<Contour> path = offsetOf(contours[i], hole ? -kerf / 2 : kerf / 2, tolerance);
        if (!path) {
            return fail(error("kerf-too-wide", "kerf",
                              say("A kerf of {} does not fit in the {}. Use a narrower one.", length(kerf),
                                  part.gear.internal ? "ring" : "bore")));
        }
        paths.push_back(std::move(*path));
    }
    // Two pitches hold a whole space wherever the contour starts, and a few hundred of their points tell enough.
    const std::size_t points =
        std::min(contours.front().size(), 2 * contours.front().size() / static_cast<std::size_t>(part.pitches()) + 4);
    Contour probes;
    for (std::size_t i = 0; i < points; i += 1 + points / 600) {
        probes.push_back(contours.front()[i]);
    }
    Diagnostics found;
    if (const double left = metalLeft(probes, paths.front(), kerf); left > 4 * tolerance) {
        found.push_back(
            warning("kerf-too-wide", "kerf",
                    say("A kerf of {} is too wide for the root, and leaves up to {} of metal there, which the mate's "
                        "tip may strike. Use a narrower kerf, a larger cutter radius or a larger module.",
                        length(kerf), length(left))));
    }
    if (const auto keyway = keywayOf(part.gear); keyway && !part.singleTooth && keyway->width <= kerf + 2 * tolerance) {
        found.push_back(warning(
            "kerf-too-wide", "kerf",
            say("A kerf of {} does not fit in the keyway, which is {} wide and is left uncut. Use a narrower one.",
                length(kerf), length(keyway->width))));
    }
    return {std::move(paths), std::move(found)};
}

} // namespace toothform
