// The outline as files for CAD, cutting and printing. No format depends on the locale.
#pragma once

#include <toothform/evaluation.hpp>
#include <toothform/tooth.hpp>

namespace toothform {

/// Cutter is one pitch of the tool, as in cutter.hpp. Where no hob can cut the gear, the error says why.
enum class Scope { Tooth, Gear, Pair, Cutter };

enum class OutlineFormat { Dxf, Svg, Stl, Csv, Step };

inline constexpr int mostTeethInStep = 1000;

inline constexpr double mostKerf = 20;

struct OutlineOptions {
    Scope scope = Scope::Gear;
    State state = State::Nominal;
    double chordError = 0.001;
    std::optional<Units> dataBlock{}; ///< for a DXF: the units of a data block, as text beside the outline
    /// The width of a beam's cut. The contours are then the path of its centre, half of that outside the metal.
    double kerf = 0;
    bool tangentArcs =
        false; ///< in a DXF or an SVG, neighbouring arcs are tangent wherever the exact outline is smooth
};

/// Closed, without a repeated point, in mm.
using Contour = std::vector<Point>;

/// What a DXF or an SVG holds, as polygons: each outline, with its bore or rim. The gear's axis is at the origin, or a
/// rack's reference line on the x axis, and a pair stands in mesh. One tooth is closed along radial lines and the
/// root's side of the body.
Result<std::vector<Contour>> contoursOf(const Evaluation& evaluation, const OutlineOptions& options);

/// What the finished teeth have and their cutter lacks.
Diagnostics aboutCutterFor(const Evaluation& evaluation);

struct OutlineFile {
    std::string bytes;
    Message summary; ///< such as "2 contours, 412 arcs"
    std::size_t points = 0;
};

/// Beyond a limit, a quick refusal that names it.
Result<OutlineFile> exportOutline(const Evaluation& evaluation, OutlineFormat format, const OutlineOptions& options);

} // namespace toothform
