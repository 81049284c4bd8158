// One sector is triangulated, and its copies share the points on their radial sides.
#include "export/solid.hpp"

#include "export/sector.hpp"
#include "fem/triangulate.hpp"

#include "base/curve.hpp"
#include <toothform/plane.hpp>
#include <toothform/text.hpp>
#include <toothform/units.hpp>

namespace toothform {
namespace {

/// Without the points that rounding could merge with a neighbour. Both ends stay.
std::vector<Point> spacedBy(const std::vector<Point>& line, double gap) {
    std::vector<Point> kept{line.front()};
    for (std::size_t i = 1; i < line.size(); ++i) {
        if (i + 1 == line.size() || (norm(line[i] - kept.back()) > gap && norm(line[i] - line.back()) > gap)) {
            kept.push_back(line[i]);
        }
    }
    return kept;
}

double longestEdgeOf(const std::vector<Point>& line) {
    double longest = 0;
    for (std::size_t i = 1; i < line.size(); ++i) {
        longest = std::max(longest, norm(line[i] - line[i - 1]));
    }
    return longest;
}

/// The closed polygon, with no edge longer than `longest`.
Contour dividedTo(const Contour& polygon, double longest) {
    Contour divided;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point edge = polygon[(i + 1) % polygon.size()] - polygon[i];
        const int pieces = static_cast<int>(std::ceil(norm(edge) / longest));
        for (int piece = 0; piece < pieces; ++piece) {
            divided.push_back(polygon[i] + (static_cast<double>(piece) / pieces) * edge);
        }
    }
    return divided;
}

/// A facet that turns by δ strays from the helicoid by up to edge δ/4 + radius δ²/8.
double layersFor(double twist, double edge, double radius, double tolerance) {
    const double step = 8 * tolerance / (edge + std::sqrt(square(edge) + 8 * radius * tolerance));
    return std::max(1.0, std::ceil(std::abs(twist) / step));
}

void addLoop(Solid& solid, const Contour& loop, bool bodyOnLeft) {
    const std::size_t first = solid.points.size();
    solid.points.insert(solid.points.end(), loop.begin(), loop.end());
    for (std::size_t i = 0; i < loop.size(); ++i) {
        const std::size_t a = first + i;
        const std::size_t b = first + (i + 1) % loop.size();
        solid.edges.push_back({bodyOnLeft ? a : b, bodyOnLeft ? b : a});
    }
}

/// Adds the points and edges of the whole gear, and copies the cap of boundaryOf(sector) to every tooth.
void repeatSector(Solid& solid, const Sector& sector, const Gear& gear) {
    addLoop(solid, repeated(sector.teeth, {gear}), !gear.internal);
    const std::size_t outline = solid.points.size();
    if (!solid.bore.empty()) {
        const Contour circle = repeated(sector.back, {gear});
        solid.points.insert(solid.points.end(), circle.begin(), circle.end());
        solid.circlePoints = circle.size();
    } else if (sector.back.size() > 1) {
        addLoop(solid, repeated(sector.back, {gear}), gear.internal);
    } else {
        solid.points.emplace_back();
    }
    const std::size_t front = sector.teeth.size();
    const std::size_t back = sector.back.size();
    const auto placed = [&](std::size_t i, std::size_t tooth) {
        return i < front ? (tooth * (front - 1) + i) % outline
                         : outline + (tooth * (back - 1) + front + back - 1 - i) % (solid.points.size() - outline);
    };
    const auto one = std::exchange(solid.cap, {});
    for (std::size_t tooth = 0; tooth < static_cast<std::size_t>(gear.teeth); ++tooth) {
        for (const auto& [a, b, c] : one) {
            solid.cap.push_back({placed(a, tooth), placed(b, tooth), placed(c, tooth)});
        }
    }
}

} // namespace

Result<Solid> solidOf(const ExportPart& part, SolidAccuracy accuracy, double otherTriangles) {
    const Gear& gear = part.gear;
    Solid solid;
    const double helices = gear.herringbone ? 2 : 1;
    const double twist = windingAt(part, 1 / helices).turn - windingAt(part, 0).turn;

    // On a helical gear the section and the twist each take half of the error.
    const bool helical = twist != 0;
    const double tolerance = safeError(gear, accuracy.chordError - accuracy.rounding) / (helical ? 2 : 1);
    Sector sector = sectorOf(gear, tolerance);
    sector.teeth = spacedBy(sector.teeth, 4 * accuracy.rounding);
    const double edge = std::max(longestEdgeOf(sector.teeth), longestEdgeOf(sector.back));
    if (part.showsShapedBore()) {
        const double wall = gear.rootRadius - boreReach(gear);
        const double side = spaceBearing(gear);
        sector.back = sample(*makeLand(gear.rootRadius - wall / 2, side, side - 2 * pi / gear.teeth), wall / 8);
        solid.bore = boreOutline(gear, tolerance);
    }
    const Contour boundary = part.singleTooth && helical ? dividedTo(boundaryOf(sector), edge) : boundaryOf(sector);

    const double layers = helices * layersFor(twist, edge, std::max(gear.tipRadius, backRadius(gear)), tolerance);
    const auto corners = static_cast<double>(boundary.size());
    const double walls = part.singleTooth ? corners : corners - 2;
    const double triangles = otherTriangles + 4.0 * static_cast<double>(solid.bore.size()) +
                             2 * (corners - 2 + walls * layers) * part.pitches();
    if (auto refusal = beyondLimit(part, triangles, "triangles", accuracy.chordError)) {
        return fail(*refusal);
    }
    solid.layers = static_cast<std::size_t>(layers);
    const Contour section = isRack(gear) ? rackContour(sector.teeth, part) : boundary;
    solid.cap = trianglesBetween(section, section.size());
    if (solid.cap.size() + 2 != section.size()) {
        return fail(error("no-solid", "chord-error",
                          say("At a chord error of {} the outline touches itself, and encloses no solid. Use a smaller "
                              "error, or export DXF.",
                              length(accuracy.chordError))));
    }
    if (part.singleTooth || isRack(gear)) {
        addLoop(solid, section, !gear.internal);
    } else {
        repeatSector(solid, sector, gear);
    }
    return {std::move(solid), {}};
}

} // namespace toothform
