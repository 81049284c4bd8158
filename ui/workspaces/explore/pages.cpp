#include "ui/workspaces/explore/pages.hpp"

#include "ui/model/text.hpp"
#include "ui/workspaces/paged_workspace.hpp"

namespace toothform::ui {

Workspace* makeExploreWorkspace(Document& document, ViewState& view) {
    return new PagedWorkspace(
        document, view,
        {{tr("Sweep"), makeSweepPage(document, view)}, {tr("Profile-shift map"), makeShiftMapPage(document, view)}});
}

} // namespace toothform::ui
