#include "ui/workspaces/paged_workspace.hpp"

#include "ui/widgets/panel.hpp"

#include <QBoxLayout>
#include <QStackedWidget>

namespace toothform::ui {

PagedWorkspace::PagedWorkspace(Document& document, ViewState& view, const Pages& pages,
                               const std::vector<QWidget*>& tools)
    : Workspace(document, view), stack_(new QStackedWidget) {
    QStringList names;
    for (const auto& [name, workspace] : pages) {
        names << name;
        stack_->addWidget(workspace);
        connect(workspace, &Workspace::inputWanted, this, &Workspace::inputWanted);
    }
    auto* segments = new Segments(tr("Pages"), names);
    connect(segments, &Segments::chosen, stack_, &QStackedWidget::setCurrentIndex);
    connect(stack_, &QStackedWidget::currentChanged, this, &Workspace::sectionsChanged);
    auto* row = new QHBoxLayout;
    row->addWidget(segments);
    row->addStretch();
    for (QWidget* tool : tools) {
        row->addSpacing(8);
        row->addWidget(tool);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 3, 0, 0);
    column->setSpacing(2);
    column->addLayout(row);
    column->addWidget(stack_, 1);
}

Workspace& PagedWorkspace::page() const {
    return *static_cast<Workspace*>(stack_->currentWidget());
}

std::vector<std::string> PagedWorkspace::sections() const {
    return page().sections();
}

void PagedWorkspace::print() {
    page().print();
}

} // namespace toothform::ui
