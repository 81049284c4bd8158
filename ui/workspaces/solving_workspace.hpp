// A workspace whose results take time. They stay dimmed until they belong to the design in the form.
#pragma once

#include "ui/model/background.hpp"
#include "ui/workspaces/workspace.hpp"

namespace toothform::ui {

class SolvingWorkspace : public Workspace {
    Q_OBJECT
public:
    SolvingWorkspace(Document& document, ViewState& view, const QString& doing);

protected:
    /// The work for the design on show. Its delivery stores the results, and present() follows.
    virtual Background::Work work() = 0;

    /// Shows the stored results.
    virtual void present() = 0;

    /// The design with what the work ignores set aside, so that a change to that alone starts nothing.
    virtual Design relevant(const Design& design) const { return design; }

    /// For when something other than the design has changed what the work would give.
    void solveAgain();

    void refresh() final;
    bool isStale() const override;
    void hideEvent(QHideEvent* event) override;
    Background& background() const { return *background_; }

private:
    Background* background_;
    std::optional<Design> requested_;
};

} // namespace toothform::ui
