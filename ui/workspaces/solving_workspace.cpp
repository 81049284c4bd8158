#include "ui/workspaces/solving_workspace.hpp"

#include "ui/widgets/busy_bar.hpp"

namespace toothform::ui {

SolvingWorkspace::SolvingWorkspace(Document& document, ViewState& view, const QString& doing)
    : Workspace(document, view), background_(new Background(this)) {
    connect(new BusyBar(*background_, doing, this), &BusyBar::restartWanted, this, &SolvingWorkspace::solveAgain);
    connect(background_, &Background::stateChanged, this, [this] {
        showStaleness();
        if (isVisible()) {
            present();
        }
    });
}

void SolvingWorkspace::solveAgain() {
    requested_.reset();
    invalidate();
}

void SolvingWorkspace::refresh() {
    if (Design wanted = relevant(shown().design); requested_ == wanted) {
        present();
    } else {
        requested_ = std::move(wanted);
        background_->request(work());
    }
}

bool SolvingWorkspace::isStale() const {
    return Workspace::isStale() || background_->state() != Background::State::Done;
}

void SolvingWorkspace::hideEvent(QHideEvent* event) {
    Workspace::hideEvent(event);
    if (background_->state() == Background::State::Busy) {
        background_->cancel();
        requested_.reset();
    }
}

} // namespace toothform::ui
