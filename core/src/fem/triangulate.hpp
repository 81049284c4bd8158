// Delaunay refinement of a polygon. CGAL's Mesh_2 does the work, and is compiled once behind this.
#pragma once

#include <toothform/gear.hpp>

#include <array>
#include <functional>

namespace toothform {

/// The longest edge that is allowed at a point.
using SizeAt = std::function<double(Point)>;

/// Told the number of corners so far, from time to time. Returning false stops the work.
using MeshWatch = std::function<bool(std::size_t)>;

struct Triangulation {
    std::vector<Point> corners;                ///< the polygon's first, in their order
    std::vector<std::array<int, 3>> triangles; ///< anticlockwise
};

/// No angle is below 20°, unless the polygon forces it; its edges may be split. Nothing if the watch stops the work or
/// the polygon touches itself. The corners from `secondLoop` on, if any, close on themselves; the region then lies
/// between the two loops, and the origin inside both.
std::optional<Triangulation> triangulate(const std::vector<Point>& polygon, std::size_t secondLoop, const SizeAt& size,
                                         const MeshWatch& watch);

/// The corner after this one in its loop.
inline std::size_t nextInLoop(std::size_t corner, std::size_t secondLoop, std::size_t corners) {
    return corner + 1 == secondLoop ? 0 : corner + 1 == corners ? secondLoop : corner + 1;
}

/// Anticlockwise triangles that fill the polygon and add no corner to it. None if it touches itself.
/// A second loop is a hole, as in triangulate().
std::vector<std::array<std::size_t, 3>> trianglesBetween(const std::vector<Point>& polygon, std::size_t secondLoop);

} // namespace toothform
