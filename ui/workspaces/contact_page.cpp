#include "ui/workspaces/contact_page.hpp"

#include "report/results.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/contact.hpp"
#include "ui/print/print_dialog.hpp"
#include "ui/print/sheets.hpp"
#include "ui/widgets/busy_bar.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/dense_plot.hpp"
#include "ui/widgets/grid_view.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/player.hpp"
#include "ui/widgets/quantity_field.hpp"
#include "ui/workspaces/solving_workspace.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/material.hpp>
#include <toothform/text.hpp>

#include <QGridLayout>
#include <QLabel>
#include <QSlider>
#include <QToolButton>

namespace toothform::ui {
namespace {

constexpr int sliderSteps = 200;

/// At the end of each slider: the force on a steel tooth for a unit of width and of module, in MPa; the relief, in
/// modules.
constexpr double heaviestLoad = 200;
constexpr double deepestRelief = 0.02;

double toThreeFigures(double value) {
    return value > 0 ? roundDown(value, thirdFigureOf(value)) : 0;
}

class ContactPage final : public SolvingWorkspace {
public:
    ContactPage(Document& document, ViewState& view) : SolvingWorkspace(document, view, tr("Solving the contact")) {
        auto* teeth = new Panel(tr("The teeth under load"), columnOf({canvas_, player_}, canvas_));
        auto* error = new Panel({}, error_);
        error->addLeading(errorShown_);
        auto* tooth = new Panel({}, tooth_);
        tooth->addLeading(toothShown_);
        canvas_->setAccessibleName(tr("The teeth under load"));
        error_->setAccessibleName(tr("Transmission error"));
        tooth_->setAccessibleName(tr("One tooth"));
        setContent(splitOf(Qt::Horizontal, {{splitOf(Qt::Vertical, {{teeth, 1}, {makeControls(), 0}}), 1},
                                            {splitOf(Qt::Vertical, {{error, 1}, {tooth, 1}}), 1}}));

        connect(player_, &Player::moved, this, [this] { showAtCursor(); });
        connect(errorShown_, &Segments::chosen, this, [this] { solveAgain(); });
        connect(toothShown_, &Segments::chosen, this, [this] { showAtCursor(); });
        for (DensePlot* plot : {error_, tooth_}) {
            connect(plot, &DensePlot::dragged, this, [this, plot](QPointF value) {
                if (loaded_ && (plot == tooth_ || errorShown_->current() != harmonics)) {
                    const Interval whole = loaded_->positions();
                    player_->setPhase((value.x() * unitOf(Quantity::Length, units()).size - whole.least) /
                                      (whole.most - whole.least));
                }
            });
            connect(plot, &DensePlot::stepped, this,
                    [this](int direction) { player_->setPhase(player_->phase() + 0.01 * direction); });
        }
        connect(new BusyBar(*search_, tr("Finding the relief"), this), &BusyBar::restartWanted, this,
                [this] { findRelief(); });
        connect(&document, &Document::changed, search_, &Background::cancel);
    }

    std::vector<std::string> sections() const override { return {"load", "relief"}; }

    void print() override {
        preview(this, document(), view(), [this](const Paper& paper) {
            return contactSheet(shown(), document().shownDiagnostics(), usualPositions, paper);
        });
    }

protected:
    bool isStale() const override { return isFollowing() ? !document().isCurrent() : SolvingWorkspace::isStale(); }

    Background::Work work() override {
        const bool kept = model_ && sameContactModel(modelled_, shown().design);
        modelKept_ = kept;
        return [this, evaluation = shown(), known = kept ? model_ : Result<ContactModel>(),
                withMap = errorShown_->current() == harris](const Background::Link& link) {
            const Result<ContactModel> model = known ? known : contactModelOf(evaluation, link.progress);
            const Loading loading = model ? loadingOf(evaluation) : Loading();
            const Result<MeshCycle> cycle = model ? meshCycle(*model, loading) : Result<MeshCycle>();
            const auto map = cycle && withMap ? harrisMap(*model, loading) : Result<std::vector<ErrorCurve>>();
            return [this, model, loading, cycle, map, design = evaluation.design] {
                model_ = model;
                modelled_ = design;
                map_ = map.value.value_or(std::vector<ErrorCurve>());
                loaded_ = cycle ? std::optional(ContactView{*model, loading, *cycle}) : std::nullopt;
                remarks_ = merged(merged(cycle.diagnostics, map.diagnostics), model.diagnostics);
            };
        };
    }

    void present() override {
        if (isFollowing()) {
            return;
        }

        remark(searched_ == document().design() ? merged(ofSearch_, remarks_) : remarks_);
        find_->setEnabled(loaded_ && document().isCurrent());
        Record record;
        if (loaded_) {
            loaded_->units = units();
            record = selected(describe(loaded_->cycle, loaded_->model, loaded_->loading),
                              {"transmission_error.peak_to_peak", "transmission_error.mean", "mesh_stiffness",
                               "max_pressure", "max_root_stress", "max_mate_root_stress"});
            showSliders();
        }
        figures_->setGrid(listOf(record, units(), 2));
        showAtCursor();
    }

private:
    static constexpr int harris = 1;
    static constexpr int harmonics = 2;
    static constexpr int pattern = 5;

    /// The answer is due within a frame, so to dim the page or to draw it once more would only make a drag flicker.
    bool isFollowing() const { return modelKept_ && background().state() == Background::State::Busy; }

    QWidget* makeControls() {
        auto* sliders = new QWidget;
        auto* grid = new QGridLayout(sliders);
        grid->setContentsMargins(8, 0, 8, 0);
        grid->setVerticalSpacing(2);
        for (const auto& [slider, name, label] :
             {std::tuple(torque_, tr("Torque"), torqueText_), {relief_, tr("Both reliefs"), reliefText_}}) {
            slider->setAccessibleName(name);
            slider->setRange(slider == torque_ ? 1 : 0, sliderSteps);
            label->setMinimumWidth(fontMetrics().horizontalAdvance("00000.000 lbf·in"));
            const int row = slider == torque_ ? 0 : 1;
            grid->addWidget(new QLabel(name), row, 0);
            grid->addWidget(slider, row, 1);
            grid->addWidget(label, row, 2);
            connect(slider, &QSlider::sliderPressed, this, [this] { drag_ = document().newGesture(); });
            connect(slider, &QSlider::actionTriggered, this, [this, moved = slider] { slide(*moved); });
        }
        least_->present(100, units(), 1, 100);
        QLabel* limits = makeParagraph();
        limits->setText(tr("Plane slices on rigid bores: no shafts, friction, shocks or dynamics."));
        limits->setToolTip(sentence(limitsOfContact().message, units()));
        limits->setForegroundRole(QPalette::PlaceholderText);
        figures_->setAccessibleName(tr("Over the cycle"));
        auto* panel = new Panel({}, columnOf({sliders, figures_, limits}, figures_));
        find_ = makeButton(tr("Find best relief"),
                           tr("The tip reliefs with the least error and no contact at a tip's corner"),
                           [this] { findRelief(); });
        panel->addLeading(find_);
        panel->addLeading(least_);
        panel->addButton(tr("Report…"), tr("Preview, print or save the report"), [this] { print(); });
        return panel;
    }

    double heaviestTorque(const ContactModel& model) const {
        const Gear& gear = model.pair.gear;
        const double softer = std::min(materialOf(shown().design, Role::Gear).elasticity.youngsModulus,
                                       materialOf(shown().design, Role::Mate).elasticity.youngsModulus);
        return heaviestLoad * softer / Elasticity().youngsModulus * gear.normalModule * model.width * torqueArm(gear);
    }

    void showSliders() {
        const ContactView& now = loaded_.value();
        const double torque = now.loading.force * torqueArm(now.model.pair.gear);
        const double relief = (now.loading.gear.amount + now.loading.mate.amount) / 2;
        for (const auto& [slider, share] : {std::pair(torque_, torque / heaviestTorque(now.model)),
                                            {relief_, relief / (deepestRelief * now.model.pair.gear.normalModule)}}) {
            if (!slider->isSliderDown()) {
                slider->setValue(qRound(sliderSteps * std::min(share, 1.0)));
            }
        }
        const auto amount = [&](const Relief& of) { return Amount{of.amount, Quantity::Deflection}; };
        torqueText_->setText(briefly({torque, Quantity::Torque}, units()));
        reliefText_->setText((now.loading.gear.amount == now.loading.mate.amount
                                  ? QString()
                                  : figureOf(amount(now.loading.gear), units()) + ", ") +
                             measureOf(amount(now.loading.mate), units()));
    }

    void slide(const QSlider& slider) {
        if (!loaded_ || !document().isCurrent()) {
            return;
        }
        const double share = static_cast<double>(slider.sliderPosition()) / sliderSteps;
        const Gesture gesture = slider.isSliderDown() ? drag_ : Gesture::None;
        if (&slider == torque_) {
            // The design's torque is the gear's, whichever member is on show.
            const double force = share * heaviestTorque(loaded_->model) / torqueArm(loaded_->model.pair.gear);
            document().edit({{"torque", toThreeFigures(force * torqueArm(loadedFlank(document().whole())))}}, gesture);
            return;
        }
        const Value amount =
            share > 0 ? Value(toThreeFigures(share * deepestRelief * loaded_->model.pair.gear.normalModule)) : Value();
        document().replace(
            changed(withMateGiven(document().whole()), {{"tip-relief", amount}, {"mate-tip-relief", amount}}),
            tr("Change the tip reliefs"), gesture);
    }

    void findRelief() {
        const std::optional<double> least = least_->value();
        if (!least || !model_) {
            least_->setFocus();
            return;
        }
        const bool kept = sameContactModel(modelled_, shown().design);
        search_->request([this, evaluation = shown(), known = kept ? model_ : Result<ContactModel>(),
                          share = *least / 100](const Background::Link& link) {
            const Result<ContactModel> model = known ? known : contactModelOf(evaluation);
            return [this, best = model ? bestRelief(evaluation, *model, {share, 1}, link.progress)
                                       : Result<BestRelief>(fail(model.diagnostics))] {
                ofSearch_ = best.diagnostics;
                if (best) {
                    document().replaceShown(best->design, tr("Find the best relief"));
                    ofSearch_.push_back(note("relief-found", "",
                                             say("The relief takes the peak-to-peak error from {} to {}.",
                                                 Amount{best->baseline, Quantity::Deflection},
                                                 Amount{best->peakToPeak, Quantity::Deflection})));
                }
                searched_ = document().design();
                invalidate();
            };
        });
    }

    void showAtCursor() {
        if (!loaded_) {
            canvas_->setFigure({});
            error_->setPlot({});
            tooth_->setPlot({});
            return;
        }
        const Interval whole = loaded_->positions();
        loaded_->cursor = std::lerp(whole.least, whole.most, player_->phase());
        canvas_->setFigure(loadedPairFigure(*loaded_));
        error_->setPlot(errorShown_->current() == harmonics                 ? harmonicsPlot(*loaded_, theme())
                        : errorShown_->current() == harris && !map_.empty() ? harrisPlot(*loaded_, map_, theme())
                                                                            : errorPlot(*loaded_, theme()));
        tooth_->setPlot(toothShown_->current() == pattern
                            ? patternPlot(*loaded_, theme())
                            : contactPlot(*loaded_, static_cast<ContactCurve>(toothShown_->current()), theme()));
    }

    Canvas* canvas_ = new Canvas;
    Player* player_ = new Player(tr("Turn the loaded pair"), 9000, 0.3);
    DensePlot* error_ = new DensePlot;
    DensePlot* tooth_ = new DensePlot;
    Segments* errorShown_ =
        new Segments(tr("Error shown"), {tr("Transmission error"), tr("Harris map"), tr("Harmonics")});
    Segments* toothShown_ = new Segments(tr("Curve shown"), {tr("Share"), tr("Pressure"), tr("Root stress"),
                                                             tr("Sliding"), tr("Stiffness"), tr("Pattern")});
    QSlider* torque_ = new QSlider(Qt::Horizontal);
    QSlider* relief_ = new QSlider(Qt::Horizontal);
    QLabel* torqueText_ = new QLabel;
    QLabel* reliefText_ = new QLabel;
    QToolButton* find_ = nullptr;
    QuantityField* least_ = new QuantityField(
        "least-load", tr("The lightest load at which the relief is to be quiet, in percent of the design's"),
        tr("for loads down to"), Quantity::Percent);
    GridView* figures_ = new GridView(3, 1);
    Background* search_ = new Background(this);
    Gesture drag_ = Gesture::None;

    Result<ContactModel> model_;
    Design modelled_;
    bool modelKept_ = false;
    std::optional<ContactView> loaded_;
    std::vector<ErrorCurve> map_;
    Diagnostics remarks_;
    Design searched_;
    Diagnostics ofSearch_;
};

} // namespace

Workspace* makeContactPage(Document& document, ViewState& view) {
    return new ContactPage(document, view);
}

} // namespace toothform::ui
