// The Root stress tab and its pages.
#pragma once

#include "ui/workspaces/solving_workspace.hpp"

namespace toothform::ui {

Workspace* makeStressWorkspace(Document& document, ViewState& view);

class StressPage : public SolvingWorkspace {
public:
    using SolvingWorkspace::SolvingWorkspace;
    std::vector<std::string> sections() const override { return {"cutter", "load"}; }
    void print() override;
};

Workspace* makeContourPage(Document& document, ViewState& view);
Workspace* makeComparePage(Document& document, ViewState& view);
Workspace* makeOptimisePage(Document& document, ViewState& view);
Workspace* makeConvergencePage(Document& document, ViewState& view);

} // namespace toothform::ui
