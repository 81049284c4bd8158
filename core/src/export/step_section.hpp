// A part's transverse section as lines, arcs and splines.
#pragma once

#include "export/export_parts.hpp"
#include "export/step_model.hpp"

namespace toothform {

/// Anticlockwise along the teeth, in the part's own frame. One tooth and a rack are closed along their backs.
std::vector<StepPiece> teethSection(const ExportPart& part, double tolerance);

/// The bore or a ring's rim, anticlockwise. Empty if teethSection() is the whole boundary.
std::vector<StepPiece> backSection(const ExportPart& part);

} // namespace toothform
