#pragma once

#include "export/step_model.hpp"

#include <TopoDS_Solid.hxx>

namespace toothform {

/// In the body's own frame.
TopoDS_Solid sweptSolid(const StepBody& body, double gap);

} // namespace toothform
