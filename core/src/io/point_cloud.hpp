// The outline as points for CAD.
#pragma once

#include <toothform/gear.hpp>

namespace toothform {

struct ExportOptions {
    double chordError = 0.001;
    bool singleTooth = false;
};

inline constexpr std::size_t mostExportedPoints = 10'000'000;

/// The outline to export, or a refusal if the options are beyond the limits.
Result<std::vector<Vertex>> exportedOutline(const Gear& gear, const ExportOptions& options);

/// The header x,y and one point on each line, in mm. The first point is not repeated.
std::string pointsAsCsv(const std::vector<Vertex>& outline);

} // namespace toothform
