// A gear's body: a triangulated section, and the layers in which it rises and twists.
#pragma once

#include "export/export_parts.hpp"

#include <array>

namespace toothform {

struct Solid {
    std::vector<Point> points;                     ///< about the part's own axis, before it is turned
    std::vector<std::array<std::size_t, 3>> cap;   ///< anticlockwise
    std::vector<std::array<std::size_t, 2>> edges; ///< the section's boundary, with the body on the left
    std::size_t layers = 1;                        ///< even on a herringbone gear

    /// A keyway or a flat does not twist with the teeth. The cap then ends at a circle of points outside it, which are
    /// the last of `points`, and each face is filled from there to the bore.
    Contour bore;
    std::size_t circlePoints = 0;

    std::size_t triangles() const { return 2 * (cap.size() + edges.size() * layers + circlePoints + 2 * bore.size()); }
};

struct SolidAccuracy {
    double chordError = 0;
    double rounding = 0; ///< the part of the chord error that the file's numbers take
};

/// Refused before it is built if its triangles and `otherTriangles` are too many together.
Result<Solid> solidOf(const ExportPart& part, SolidAccuracy accuracy, double otherTriangles);

} // namespace toothform
