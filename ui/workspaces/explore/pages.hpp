// The Explore tab and its pages.
#pragma once

#include "ui/workspaces/solving_workspace.hpp"

namespace toothform::ui {

Workspace* makeExploreWorkspace(Document& document, ViewState& view);

Workspace* makeSweepPage(Document& document, ViewState& view);
Workspace* makeShiftMapPage(Document& document, ViewState& view);

} // namespace toothform::ui
