// A tab with several pages, each a workspace of its own.
#pragma once

#include "ui/workspaces/workspace.hpp"

class QStackedWidget;

namespace toothform::ui {

class PagedWorkspace : public Workspace {
    Q_OBJECT
public:
    using Pages = std::vector<std::pair<QString, Workspace*>>;

    /// `tools` go to the right of the pages' names.
    PagedWorkspace(Document& document, ViewState& view, const Pages& pages, const std::vector<QWidget*>& tools = {});

    std::vector<std::string> sections() const override;
    void print() override;

protected:
    void refresh() override {}

private:
    Workspace& page() const;

    QStackedWidget* stack_;
};

} // namespace toothform::ui
