#pragma once

#include "export/export_parts.hpp"

namespace toothform {

/// One solid, or an assembly of two. The title blocks name them.
Result<OutlineFile> stepFile(const Design& design, const std::vector<ExportPart>& parts, double chordError);

} // namespace toothform
