// Every kind of fillet on this gear, and the ellipse across its range.
#include "ui/model/text.hpp"
#include "ui/pictures/ellipse_handle.hpp"
#include "ui/pictures/fillets.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/dense_plot.hpp"
#include "ui/widgets/grid_view.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/workspaces/stress/pages.hpp"

#include <toothform/text.hpp>
#include <toothform/units.hpp>

#include <QToolButton>
#include <toothform/tooth.hpp>

namespace toothform::ui {
namespace {

class ComparePage final : public StressPage {
public:
    ComparePage(Document& document, ViewState& view) : StressPage(document, view, tr("Comparing")) {
        table_->setSelectionBehavior(QAbstractItemView::SelectRows);
        table_->setSelectionMode(QAbstractItemView::SingleSelection);
        starts_->setToolTip(tr("Click or drag to give the gear an ellipse that starts there"));
        canvas_->setToolTip(tr("Drag the ring to change the ellipse"));
        starts_->setCursor(Qt::PointingHandCursor);
        auto* peaks = new Panel(tr("Peaks"), table_);
        use_ =
            peaks->addButton(tr("Use this fillet"), tr("Give the gear the selected fillet"), [this] { useSelected(); });
        setContent(splitOf(
            Qt::Vertical,
            {{splitOf(Qt::Horizontal,
                      {{new Panel(tr("Shapes"), canvas_), 6}, {new Panel(tr("Principal stress"), curves_), 5}}),
              5},
             {splitOf(Qt::Horizontal, {{peaks, 6}, {new Panel(tr("The ellipse across its range"), starts_), 5}}), 3}}));
        connect(table_, &GridView::doubleClicked, this, [this] { useSelected(); });
        connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
                [this] { use_->setEnabled(selection() != nullptr); });
        connect(canvas_, &Canvas::dragStarted, this, [this, &document] { drag_ = document.newGesture(); });
        connect(starts_, &DensePlot::dragStarted, this, [this, &document] { drag_ = document.newGesture(); });
        connect(starts_, &DensePlot::dragged, this,
                [this](QPointF value) { useStart(value.x() * unitOf(Quantity::Length, units()).size); });
    }

protected:
    Background::Work work() override {
        return [this, evaluation = shown()](const Background::Link& link) {
            return [this, study = studyStress(evaluation, {}, link.progress)] { study_ = study; };
        };
    }

    void present() override {
        if (study_) {
            remark(study_->diagnostics);
            showShapes();
            curves_->setPlot(filletCurves(*study_, units(), theme()));
            starts_->setPlot(startRadiusPlot(*study_, units(), theme()));
            table_->setGrid(filletGrid(*study_, units()));
        }
        use_->setEnabled(selection() != nullptr);
    }

private:
    const FilletCase* selection() const {
        const std::vector<std::size_t> rows = table_->selectedGridRows();
        const FilletCase* chosen = rows.empty() || isStale() ? nullptr : &study_->cases.at(rows.front());
        return chosen && chosen->report ? chosen : nullptr;
    }

    void useSelected() {
        if (const FilletCase* chosen = selection()) {
            document().replaceShown(Design(chosen->design), tr("Fillet"));
        }
    }

    void useStart(double radius) {
        if (const std::vector<Change> changes = ellipseStartingAt(shown(), radius); !changes.empty()) {
            document().editShown(changes, drag_);
        }
    }

    /// The gear's own ellipse follows a drag at once, and its stress comes later.
    void showShapes() {
        std::vector<FilletOutline> outlines = filletOutlines(*study_);
        const auto ellipse = std::ranges::find(outlines, FilletKind::Elliptical,
                                               [](const FilletOutline& one) { return one.gear.fillet; });
        const auto whateverFillet = [](Design design) {
            design.gear.fillet = FilletKind::Elliptical;
            design.gear.filletStart.reset();
            return design;
        };
        if (ellipse != outlines.end() && isStale() && shown().gear.fillet == FilletKind::Elliptical &&
            whateverFillet(shown().design) == whateverFillet(study_->evaluation.design)) {
            ellipse->gear = loadedFlank(shown());
        }
        Figure figure = spaceFigure(outlines, clearanceToDraw(study_->evaluation), units());
        if (ellipse != outlines.end()) {
            addEllipseHandle(figure, ellipse->gear, spaceBearing(outlines.front().gear), [this](double radius) {
                useStart(radius);
                showShapes();
            });
        }
        canvas_->setFigure(std::move(figure));
    }

    Canvas* canvas_ = new Canvas;
    DensePlot* curves_ = new DensePlot;
    DensePlot* starts_ = new DensePlot;
    GridView* table_ = new GridView(5);
    QToolButton* use_;
    std::optional<StressStudy> study_;
    Gesture drag_ = Gesture::None;
};

} // namespace

Workspace* makeComparePage(Document& document, ViewState& view) {
    return new ComparePage(document, view);
}

} // namespace toothform::ui
