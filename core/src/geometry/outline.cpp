// Half a tooth is sampled once; the rest of the outline is its mirror image and their rotations.
#include "geometry/plane.hpp"
#include "geometry/shape.hpp"
#include "model/units.hpp"

namespace toothform {

std::vector<Vertex> toothOutline(const Gear& gear, double chordError) {
    const double finest = 1e-9 * gear.normalModule;
    const double tolerance = chordError > finest ? std::min(chordError, gear.normalModule) : finest;

    std::vector<Vertex> vertices;
    Point apex;
    for (const Segment& segment : gear.shape->segments) {
        const std::vector<Point> points = sample(*segment.curve, tolerance);
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            vertices.push_back({points[i], segment.region});
        }
        apex = {0, points.back().y};
    }

    const std::size_t half = vertices.size();
    vertices.reserve(2 * half + 1);
    vertices.push_back({apex, vertices[half - 1].region});
    for (std::size_t i = half; i-- > 0;) {
        vertices.push_back({mirrored(vertices[i].point), vertices[i > 0 ? i - 1 : 0].region});
    }
    return vertices;
}

std::vector<Vertex> gearOutline(const Gear& gear, double chordError) {
    std::vector<Vertex> tooth = toothOutline(gear, chordError);
    tooth.pop_back();
    std::vector<Vertex> vertices;
    vertices.reserve(tooth.size() * static_cast<std::size_t>(gear.teeth));
    for (int i = 0; i < gear.teeth; ++i) {
        const Turn turn(2 * pi * i / gear.teeth);
        for (const Vertex& vertex : tooth) {
            vertices.push_back({turn(vertex.point), vertex.region});
        }
    }
    return vertices;
}

} // namespace toothform
