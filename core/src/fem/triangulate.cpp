#include "fem/triangulate.hpp"

#include <toothform/plane.hpp>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

namespace toothform {
namespace {

struct Label {
    int index = -1;
};

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Storage = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_with_info_2<Label, Kernel>,
                                                     CGAL::Delaunay_mesh_face_base_2<Kernel>>;
using Delaunay = CGAL::Constrained_Delaunay_triangulation_2<Kernel, Storage, CGAL::No_constraint_intersection_tag>;

/// Of 20.7°, the largest least angle for which refinement is known to end.
constexpr double leastSquaredSine = 0.125;

Point pointOf(Delaunay::Vertex_handle vertex) {
    return {vertex->point().x(), vertex->point().y()};
}

// NOLINTBEGIN(readability-identifier-naming): the names are those of CGAL's MeshingCriteria_2.
struct Criteria {
    struct Quality {
        double squaredSine = 0;
        double oversize = 0;

        /// The most oversized triangle is split first, and then the sharpest.
        bool operator<(const Quality& other) const {
            return oversize > 1 || other.oversize > 1 ? oversize > other.oversize : squaredSine < other.squaredSine;
        }
    };

    struct Is_bad {
        const SizeAt* size;

        CGAL::Mesh_2::Face_badness operator()(const Quality& quality) const {
            if (quality.oversize > 1) {
                return CGAL::Mesh_2::IMPERATIVELY_BAD;
            }
            return quality.squaredSine < leastSquaredSine ? CGAL::Mesh_2::BAD : CGAL::Mesh_2::NOT_BAD;
        }

        CGAL::Mesh_2::Face_badness operator()(const Delaunay::Face_handle& face, Quality& quality) const {
            const Point a = pointOf(face->vertex(0));
            const Point b = pointOf(face->vertex(1));
            const Point c = pointOf(face->vertex(2));
            const std::array squares{dot(b - a, b - a), dot(c - b, c - b), dot(a - c, a - c)};
            const auto [least, most] = std::ranges::minmax(squares);
            quality.squaredSine = square(cross(b - a, c - a)) * least / (squares[0] * squares[1] * squares[2]);
            quality.oversize = most / square((*size)((1.0 / 3) * (a + b + c)));
            return (*this)(quality);
        }
    };

    const SizeAt* size = nullptr;

    Is_bad is_bad_object() const { return {size}; }
};
// NOLINTEND(readability-identifier-naming)

bool insertPolygon(Delaunay& delaunay, const std::vector<Point>& polygon, std::size_t secondLoop) {
    std::vector<Delaunay::Vertex_handle> vertices;
    Delaunay::Face_handle near;
    for (const Point point : polygon) {
        const auto vertex = delaunay.insert({point.x, point.y}, near);
        vertex->info().index = static_cast<int>(vertices.size());
        vertices.push_back(vertex);
        near = vertex->face();
    }
    if (delaunay.number_of_vertices() != polygon.size() || delaunay.dimension() < 2) {
        return false;
    }
    try {
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            delaunay.insert_constraint(vertices[i], vertices[nextInLoop(i, secondLoop, vertices.size())]);
        }
    } catch (const Delaunay::Intersection_of_constraints_exception&) {
        return false;
    }
    return true;
}

} // namespace

std::optional<Triangulation> triangulate(const std::vector<Point>& polygon, std::size_t secondLoop, const SizeAt& size,
                                         const MeshWatch& watch) {
    Delaunay delaunay;
    if (!insertPolygon(delaunay, polygon, secondLoop)) {
        return std::nullopt;
    }
    CGAL::Delaunay_mesher_2<Delaunay, Criteria> mesher(delaunay, Criteria{&size});
    const std::vector<Delaunay::Point> holes(secondLoop < polygon.size() ? 1 : 0, CGAL::ORIGIN);
    mesher.set_seeds(holes.begin(), holes.end());
    mesher.init();
    for (std::size_t step = 1; mesher.step_by_step_refine_mesh(); ++step) {
        if (step % 1024 == 0 && watch && !watch(delaunay.number_of_vertices())) {
            return std::nullopt;
        }
    }

    Triangulation result{polygon, {}};
    result.triangles.reserve(delaunay.number_of_faces());
    const auto indexOf = [&](Delaunay::Vertex_handle vertex) {
        if (vertex->info().index < 0) {
            vertex->info().index = static_cast<int>(result.corners.size());
            result.corners.push_back(pointOf(vertex));
        }
        return vertex->info().index;
    };
    for (const auto face : delaunay.finite_face_handles()) {
        if (face->is_in_domain()) {
            result.triangles.push_back({indexOf(face->vertex(0)), indexOf(face->vertex(1)), indexOf(face->vertex(2))});
        }
    }
    return result;
}

std::vector<std::array<std::size_t, 3>> trianglesBetween(const std::vector<Point>& polygon, std::size_t secondLoop) {
    Delaunay delaunay;
    if (!insertPolygon(delaunay, polygon, secondLoop)) {
        return {};
    }
    const std::vector<Delaunay::Point> holes(secondLoop < polygon.size() ? 1 : 0, {0, 0});
    CGAL::Delaunay_mesher_2<Delaunay, Criteria>::mark_facets(delaunay, holes.begin(), holes.end());
    std::vector<std::array<std::size_t, 3>> triangles;
    for (const auto face : delaunay.finite_face_handles()) {
        const auto corner = [&](int i) { return static_cast<std::size_t>(face->vertex(i)->info().index); };
        if (face->is_in_domain()) {
            triangles.push_back({corner(0), corner(1), corner(2)});
        }
    }
    return triangles;
}

} // namespace toothform
