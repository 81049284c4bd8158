#include "export/stl.hpp"

#include "export/solid.hpp"
#include "fem/triangulate.hpp"

#include <toothform/plane.hpp>
#include <toothform/text.hpp>

#include <bit>
#include <cstdint>

namespace toothform {
namespace {

using StlVector = std::array<float, 3>;

/// Least byte first, on any machine.
void appendWord(std::string& bytes, std::uint32_t word) {
    for (unsigned shift = 0; shift < 32; shift += 8) {
        bytes.push_back(static_cast<char>(word >> shift));
    }
}

void appendFacet(std::string& bytes, const StlVector& a, const StlVector& b, const StlVector& c) {
    const auto across = [&](std::size_t i, std::size_t j) {
        return cross({b[i] - a[i], b[j] - a[j]}, {c[i] - a[i], c[j] - a[j]});
    };
    const double size = std::hypot(across(1, 2), across(2, 0), across(0, 1));
    const auto share = [&](double part) { return static_cast<float>(size > 0 ? part / size : 0); };
    for (const StlVector& vector :
         {StlVector{share(across(1, 2)), share(across(2, 0)), share(across(0, 1))}, a, b, c}) {
        for (const float value : vector) {
            appendWord(bytes, std::bit_cast<std::uint32_t>(value));
        }
    }
    bytes.append(2, '\0');
}

std::vector<Point> wound(std::vector<Point> points, const Winding& winding) {
    const Turn turn(winding.turn);
    for (Point& point : points) {
        point = turn(point) + Point{winding.slide, 0};
    }
    return points;
}

std::vector<StlVector> layerOf(const std::vector<Point>& section, const ExportPart& part, double share) {
    const Turn turn(part.turn);
    const auto z = static_cast<float>(part.lift + part.gear.faceWidth * share);
    std::vector<StlVector> layer;
    layer.reserve(section.size());
    for (const Point& point : section) {
        const Point p = part.centre + turn(point);
        layer.push_back({static_cast<float>(p.x), static_cast<float>(p.y), z});
    }
    return layer;
}

void appendCap(std::string& bytes, const std::vector<StlVector>& layer,
               const std::vector<std::array<std::size_t, 3>>& cap, bool upper) {
    for (const auto& [a, b, c] : cap) {
        appendFacet(bytes, layer[a], layer[upper ? b : c], layer[upper ? c : b]);
    }
}

void appendShapedBore(std::string& bytes, const Solid& solid, const ExportPart& part) {
    const Contour circle(solid.points.end() - static_cast<std::ptrdiff_t>(solid.circlePoints), solid.points.end());
    for (const double share : {0.0, 1.0}) {
        Contour loops = wound(circle, windingAt(part, share));
        loops.insert(loops.end(), solid.bore.begin(), solid.bore.end());
        appendCap(bytes, layerOf(loops, part, share), trianglesBetween(loops, circle.size()), share > 0);
    }
    const std::vector<StlVector> below = layerOf(solid.bore, part, 0);
    const std::vector<StlVector> above = layerOf(solid.bore, part, 1);
    for (std::size_t b = 0; b < below.size(); ++b) {
        const std::size_t a = (b + 1) % below.size();
        appendFacet(bytes, below[a], below[b], above[b]);
        appendFacet(bytes, below[a], above[b], above[a]);
    }
}

void appendSolid(std::string& bytes, const Solid& solid, const ExportPart& part) {
    Winding last = windingAt(part, 0);
    std::vector<StlVector> below = layerOf(wound(solid.points, last), part, 0);
    appendCap(bytes, below, solid.cap, false);
    for (std::size_t layer = 1; layer <= solid.layers; ++layer) {
        const double share = static_cast<double>(layer) / static_cast<double>(solid.layers);
        const Winding winding = windingAt(part, share);
        std::vector<StlVector> above = layerOf(wound(solid.points, winding), part, share);
        for (const auto& [a, b] : solid.edges) {
            // The shorter diagonal, which lies nearer to a twisted face.
            if (cross(solid.points[a], solid.points[b]) * (winding.turn - last.turn) > 0) {
                appendFacet(bytes, below[a], below[b], above[a]);
                appendFacet(bytes, below[b], above[b], above[a]);
            } else {
                appendFacet(bytes, below[a], below[b], above[b]);
                appendFacet(bytes, below[a], above[b], above[a]);
            }
        }
        below = std::move(above);
        last = winding;
    }
    appendCap(bytes, below, solid.cap, true);
    if (!solid.bore.empty()) {
        appendShapedBore(bytes, solid, part);
    }
}

/// How far single precision can move a point of the part: half a step in both x and y.
double singleRounding(const ExportPart& part) {
    const Gear& gear = part.gear;
    const double own = isRack(gear) ? (part.pitches() + 1) * pi * gear.transverseModule / 2 + gear.faceWidth +
                                          gear.referenceRadius - gear.rimRadius
                                    : std::max(gear.tipRadius, backRadius(gear));
    const double reach = norm(part.centre) + own;
    return std::ldexp(std::sqrt(0.5), std::ilogb(reach) - 23);
}

} // namespace

Result<OutlineFile> stlFile(const std::vector<ExportPart>& parts, double chordError) {
    std::vector<Solid> solids;
    double triangles = 0;
    std::size_t points = 0;
    for (const ExportPart& part : parts) {
        const double rounding = singleRounding(part);
        if (chordError < 2 * rounding) {
            return fail(
                error("beyond-single-precision", "chord-error",
                      say("STL keeps about seven digits, too few for a chord error of {} at this size. Allow {} "
                          "or more, or export DXF.",
                          length(chordError), length(roundUp(2 * rounding, 1e-4)))));
        }
        Result<Solid> solid = solidOf(part, {chordError, rounding}, triangles);
        if (!solid.value) {
            return fail(solid.diagnostics);
        }
        triangles += static_cast<double>(solid->triangles());
        points += solid->points.size() * (solid->layers + 1) + 2 * solid->bore.size();
        solids.push_back(std::move(*solid.value));
    }
    std::string bytes = "Toothform, in mm";
    bytes.reserve(84 + 50 * static_cast<std::size_t>(triangles));
    bytes.resize(80, ' ');
    appendWord(bytes, static_cast<std::uint32_t>(triangles));
    for (std::size_t i = 0; i < parts.size(); ++i) {
        appendSolid(bytes, solids[i], parts[i]);
    }
    return {OutlineFile{std::move(bytes), say("{} triangles", count(triangles)), points}, {}};
}

} // namespace toothform
