#include "ui/workspaces/tooth_workspace.hpp"

#include "report/results.hpp"
#include "ui/pictures/ellipse_handle.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/grid_view.hpp"
#include "ui/widgets/line_chart.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/quantity_field.hpp"

#include <toothform/inputs.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

#include <QToolButton>

#include <array>
#include <toothform/relief.hpp>

namespace toothform::ui {
namespace {

/// The formula's columns stay empty wherever they would repeat the real tooth's. A helical gear's transverse
/// thickness takes the room of the diameter.
Table withoutRepeats(Table table, const Gear& gear) {
    for (Record& row : table) {
        std::erase_if(row, [&](const Entry& one) {
            return one.label.empty() || one.key == (isHelical(gear) ? "diameter" : "transverse_arc");
        });
        if (entry(row, "region").value == Value("involute")) {
            for (Entry& one : row) {
                if (one.key == "involute_arc" || one.key == "pressure_angle") {
                    one.value = {};
                }
            }
        }
    }
    return table;
}

} // namespace

ToothWorkspace::ToothWorkspace(Document& document, ViewState& view)
    : Workspace(document, view), canvas_(new Canvas),
      extent_(new Segments(tr("Teeth shown"), {tr("One tooth"), tr("Five teeth"), tr("Whole gear")})),
      chart_(new LineChart),
      radius_(new QuantityField("k-radius", tr("Radius of point K"), tr("Point K at radius"), Quantity::Length)),
      angle_(new QuantityField("k-angle", tr("Pressure angle of the involute at point K"), tr("or pressure angle"),
                               Quantity::Angle)),
      named_(new GridView), along_(new GridView), dimensions_(new GridView) {
    QWidget* pictures = splitOf(Qt::Horizontal, {{makeOutlinePanel(), 11}, {makeChartPanel(), 10}});
    setContent(splitOf(Qt::Vertical, {{pictures, 1}, {makeTablePanel(), 0}}));
    connect(canvas_, &Canvas::dragStarted, this, [this, &document] { drag_ = document.newGesture(); });
    connect(&view, &ViewState::explainedChanged, this, &ToothWorkspace::showFigure);
}

QWidget* ToothWorkspace::makeOutlinePanel() {
    auto* panel = new Panel(tr("Outline"), canvas_);
    panel->addTool(extent_);
    panel->addButton(tr("Fit all"), tr("Show all of it. The wheel zooms at the cursor, and dragging pans."),
                     [this] { canvas_->fit(); });
    connect(extent_, &Segments::chosen, this, [this] {
        showFigure();
        canvas_->fit();
    });
    return panel;
}

QWidget* ToothWorkspace::makeChartPanel() {
    auto* panel = new Panel(tr("Thickness along the tooth"), chart_);
    unpin_ = panel->addButton(tr("Clear pins"), tr("Remove the pinned designs"), [this] { view().clearPins(); });
    panel->addButton(tr("Pin design"), tr("Keep this outline and curve, to compare with the next design"),
                     [this] { view().pin(shown().gear); });
    connect(chart_, &LineChart::dragged, this, [this](QPointF value) {
        moveK(thicknessView().origin() + value.x() * unitOf(Quantity::Length, units()).size);
    });
    connect(chart_, &LineChart::stepped, this, [this](int direction) {
        moveK(*thicknessView().radiusOfK + direction * 0.02 * shown().gear.normalModule);
    });
    return panel;
}

QWidget* ToothWorkspace::makeTablePanel() {
    Panel* panel =
        pagedPanel({{tr("Named circles"), named_}, {tr("Along the tooth"), along_}, {tr("Dimensions"), dimensions_}});
    panel->addTool(radius_);
    panel->addTool(angle_);
    panel->addButton(tr("Copy"), tr("Copy the table for a spreadsheet"), [this] {
        (named_->isVisible() ? named_ : along_->isVisible() ? along_ : dimensions_)->copy();
    });
    connect(radius_, &QuantityField::entered, this,
            [this](double radius) { view().setPointK({PointK::Held::Radius, radius}); });
    connect(angle_, &QuantityField::entered, this,
            [this](double angle) { view().setPointK({PointK::Held::PressureAngle, angle}); });
    return panel;
}

ThicknessView ToothWorkspace::thicknessView() const {
    return {shown().gear, units(), view().pointK().radiusOn(shown().gear), view().pins(),
            shown().design.gear.modification.tipRelief > 0 ? withTipRelief(shown(), Role::Gear, shown().gear).value
                                                           : std::nullopt};
}

void ToothWorkspace::moveK(double radius) {
    view().setPointK(PointK::atRadius(shown().gear, radius));
}

void ToothWorkspace::refresh() {
    const ThicknessView state = thicknessView();
    const Gear& gear = state.gear;
    const auto formula = involuteThicknessAt(gear, *state.radiusOfK);
    radius_->setMarked(isRack(gear) ? tr("Point K at height") : tr("Point K at radius"));
    radius_->present(levelOf(gear, *state.radiusOfK), units(), levelOf(gear, innerRadius(gear)),
                     levelOf(gear, outerRadius(gear)));
    angle_->setVisible(!isRack(gear));
    angle_->present(formula ? std::optional(formula->transversePressureAngle) : std::nullopt, units(), 0, 80 * degree);
    unpin_->setVisible(!state.pins.empty());
    chart_->setPlot(thicknessPlot(state, theme()));
    showFigure();
    showTables(*state.radiusOfK);
}

void ToothWorkspace::showFigure() {
    const ThicknessView state = thicknessView();
    const std::array teeth{1, 5, 2 * toothCount(state.gear)};
    Figure figure = toothFigure(state, teeth.at(static_cast<std::size_t>(extent_->current())),
                                shown().role == Role::Gear ? view().explained() : twinOf(view().explained()));
    figure.handles.push_back({flankAt(state.gear, *state.radiusOfK).point, [this](Point to) { moveK(norm(to)); }});
    if (state.gear.fillet == FilletKind::Elliptical) {
        addEllipseHandle(figure, state.gear, 0, [this](double radius) {
            if (const std::vector<Change> changes = ellipseStartingAt(shown(), radius); !changes.empty()) {
                document().editShown(changes, drag_);
            }
        });
    }
    canvas_->setFigure(std::move(figure));
}

void ToothWorkspace::showTables(double radiusOfK) {
    const Gear& gear = shown().gear;
    Table named = namedThicknesses(gear);
    named.push_back(describeThickness(gear, radiusOfK, "Point K"));
    Grid grid = gridOf(withoutRepeats(named, gear), units());
    for (Cell& cell : grid.rows.back()) {
        cell.tone = cell.tone == Tone::Normal ? Tone::Strong : cell.tone;
    }
    named_->setGrid(std::move(grid));

    Table along = withoutRepeats(thicknessesAlongTooth(gear, 21), gear);
    std::ranges::reverse(along);
    for (Record& row : along) {
        row.erase(row.begin());
    }
    along_->setGrid(gridOf(along, units()));
    dimensions_->setGrid(listOf(describe(gear), units(), 3));
}

} // namespace toothform::ui
