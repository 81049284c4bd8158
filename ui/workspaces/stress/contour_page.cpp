// The design's own root stress, live.
#include "report/results.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/stress.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/dense_plot.hpp"
#include "ui/widgets/grid_view.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/workspaces/stress/pages.hpp"

#include <toothform/meshing.hpp>
#include <toothform/text.hpp>

#include <QAction>
#include <QToolButton>
#include <toothform/inputs.hpp>

namespace toothform::ui {
namespace {

class ContourPage final : public StressPage {
public:
    ContourPage(Document& document, ViewState& view) : StressPage(document, view, tr("Solving")) {
        canvas_->setAccessibleName(tr("Stress contours"));
        auto* picture = new Panel({}, canvas_);
        picture->addLeading(measure_);
        picture->addTool(part_);
        layers_ = picture->addSwitches(tr("Show…"),
                                       {tr("Critical Sections"), tr("Elements"), tr("Supports"), tr("Deformed Shape")},
                                       [this] { present(); });
        layers_.front()->setChecked(true);
        Panel* tables = pagedPanel({{tr("Results"), results_}, {tr("Fillet"), fillet_}});
        hpstc_ = tables->addButton(tr("Load at the HPSTC"),
                                   tr("Put the load back at the highest point of single tooth contact"),
                                   [&document] { document.editShown({{"load-radius", {}}}); });
        tables->addTool(mesh_);
        QWidget* pictures = splitOf(Qt::Horizontal, {{picture, 3}, {new Panel(tr("Along the fillet"), plot_), 2}});
        setContent(splitOf(Qt::Vertical, {{pictures, 1}, {tables, 0}}));

        connect(measure_, &Segments::chosen, this, [this] { present(); });
        connect(mesh_, &Segments::chosen, this, [this] { solveAgain(); });
        connect(canvas_, &Canvas::dragStarted, this, [this, &document] { drag_ = document.newGesture(); });
        connect(part_, &Segments::chosen, this, [this] {
            present();
            canvas_->fit();
        });
    }

protected:
    Background::Work work() override {
        return
            [this, evaluation = shown(), options = MeshOptions{mesh_->current() + 1.0}](const Background::Link& link) {
                return [this, report = stressReport(evaluation, options, link.progress),
                        fillet = describeFillet(evaluation.gear, filletClearance(evaluation))] {
                    failed_ = !report;
                    remarks_ = report.diagnostics;
                    filletRecord_ = fillet;
                    if (report) {
                        report_ = report.value;
                    }
                };
            };
    }

    bool isStale() const override { return failed_ || StressPage::isStale(); }

    void present() override {
        remark(remarks_);
        hpstc_->setVisible(shown().design.load.radius.has_value());
        fillet_->setGrid(listOf(filletRecord_, units(), 2));
        if (!report_) {
            return;
        }
        Figure figure = stressFigure(*report_, {.units = units(),
                                                .part = static_cast<StressView::Part>(part_->current()),
                                                .vonMises = measure_->current() == 1,
                                                .mesh = layers_[1]->isChecked(),
                                                .supports = layers_[2]->isChecked(),
                                                .deformed = layers_[3]->isChecked(),
                                                .sections = layers_[0]->isChecked()});
        figure.handles.push_back({report_->load.point, [this](Point to) { moveLoad(levelAt(norm(to))); }});
        canvas_->setFigure(std::move(figure));
        plot_->setPlot(filletStressPlot(*report_, units(), theme()));
        results_->setGrid(listOf(describe(*report_), units()));
    }

private:
    double levelAt(double radius) const { return levelOf(report_->load.real, realRadius(report_->load, radius)); }

    void moveLoad(double radius) {
        const Gear& gear = report_->load.gear;
        const auto [low, high] = std::minmax({levelAt(gear.formRadius), levelAt(gear.tipFormRadius)});
        const double step = roundStep(gear.normalModule / 1000);
        const double least = roundUp(std::max(low, parameter("load-radius").limits.least), step);
        document().editShown(
            {{"load-radius", std::clamp(roundUp(radius, step), least, std::max(least, roundDown(high, step)))}}, drag_);
    }

    Canvas* canvas_ = new Canvas;
    Segments* measure_ = new Segments(tr("Stress shown"), {tr("Principal"), tr("Von Mises")});
    Segments* part_ = new Segments(tr("Part shown"), {tr("Tooth"), tr("Root"), tr("Model")});
    Segments* mesh_ = new Segments(tr("Elements"), {tr("Normal mesh"), tr("Fine mesh")});
    QList<QAction*> layers_;
    QToolButton* hpstc_;
    DensePlot* plot_ = new DensePlot;
    GridView* results_ = new GridView(7, 1);
    GridView* fillet_ = new GridView(7, 1);
    std::optional<StressReport> report_;
    Record filletRecord_;
    Diagnostics remarks_;
    bool failed_ = false;
    Gesture drag_ = Gesture::None;
};

} // namespace

Workspace* makeContourPage(Document& document, ViewState& view) {
    return new ContourPage(document, view);
}

} // namespace toothform::ui
