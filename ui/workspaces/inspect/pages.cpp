#include "ui/workspaces/inspect/pages.hpp"

#include "ui/model/text.hpp"
#include "ui/print/print_dialog.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/workspaces/paged_workspace.hpp"

#include <QApplication>
#include <QToolButton>

namespace toothform::ui {

Workspace* makeInspectWorkspace(Document& document, ViewState& view) {
    QWidget* sheet = makeButton(tr("Inspection sheet…"), tr("Preview, print or save the sheet for the shop floor"),
                                [&] { previewInspectionSheet(QApplication::activeWindow(), document, view); });
    return new PagedWorkspace(document, view,
                              {{tr("Measure"), makeMeasurePage(document, view)},
                               {tr("Convert"), makeConvertPage(document, view)},
                               {tr("Readings"), makeReadingsPage(document, view)},
                               {tr("Identify"), makeIdentifyPage(document, view)}},
                              {sheet});
}

} // namespace toothform::ui
