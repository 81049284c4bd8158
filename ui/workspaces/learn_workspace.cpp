#include "ui/workspaces/learn_workspace.hpp"

#include "ui/learn/passage_view.hpp"
#include "ui/model/text.hpp"
#include "ui/print/print_dialog.hpp"
#include "ui/print/sheets.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/grid_view.hpp"
#include "ui/widgets/line_chart.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/player.hpp"

#include <toothform/tooth.hpp>

#include <QScrollArea>
#include <QToolButton>

namespace toothform::ui {

LearnWorkspace::LearnWorkspace(Document& document, ViewState& view)
    : Workspace(document, view),
      steps_(new Segments(tr("Step"), {tr("1 Names"), tr("2 Involute"), tr("3 Base"), tr("4 Point K"), tr("5 Root"),
                                       tr("6 Undercut"), tr("7 Count"), tr("8 Whine"), tr("9 Helix")})),
      canvas_(new Canvas), unwinding_(new Player(tr("Unwind the string"), 6000, Lesson().unwound)),
      rolling_(new Player(tr("Roll the rack"), 9000, Lesson().rolled)), chart_(new LineChart), table_(new GridView(7)),
      text_(new PassageView) {
    canvas_->setAccessibleName(tr("Drawing"));
    chart_->setAccessibleName(tr("Plot"));
    table_->setAccessibleName(tr("Figures"));

    QWidget* pictures = columnOf({canvas_, unwinding_, rolling_, chart_, table_}, canvas_);
    for (QWidget* growing : std::initializer_list<QWidget*>{canvas_, chart_}) {
        growing->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    }
    auto* drawing = new Panel(tr("Drawing"), pictures);

    auto* scroll = new QScrollArea;
    scroll->setAccessibleName(tr("Working"));

    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(text_);
    auto* working = new Panel({}, scroll);
    back_ = makeButton(tr("Back"), {}, [this] { steps_->setCurrent(steps_->current() - 1); });
    next_ = makeButton(tr("Next"), {}, [this] { steps_->setCurrent(steps_->current() + 1); });
    working->addLeading(back_);
    working->addLeading(next_);
    working->addButton(tr("Worked solution…"), tr("Print all the steps, with this gear's numbers"),
                       [this] { print(); });
    QWidget* halves = splitOf(Qt::Horizontal, {{drawing, 6}, {working, 5}});
    setContent(columnOf({rowOf({steps_}), halves}, halves));

    connect(unwinding_, &Player::moved, this, &LearnWorkspace::refresh);
    connect(rolling_, &Player::moved, this, &LearnWorkspace::refresh);
    connect(steps_, &Segments::chosen, this, [this] {
        refresh();
        canvas_->fit();
    });
}

Result<Lesson> LearnWorkspace::lesson(Units units) const {
    Result<Lesson> lesson = lessonOn(shown(), units);
    if (lesson) {
        lesson.value->radiusOfK = view().pointK().radiusOn(lesson->gear);
        lesson.value->unwound = unwinding_->phase();
        lesson.value->rolled = rolling_->phase();
    }
    return lesson;
}

void LearnWorkspace::refresh() {
    const Result<Lesson> present = lesson(units());
    remark(present.diagnostics);

    const int index = steps_->current();
    Step step = present ? stepOf(*present, index, theme())
                        : Step{tr("No lesson for this gear"), {sentence(present.diagnostics.front().message, units())}};
    for (Handle& handle : step.figure.handles) {
        handle.moveTo = [this, index, gear = present->gear](Point to) {
            if (index == 1) {
                unwinding_->setPhase(pressureAngleAt(gear, norm(to)) / mostUnwound);
            } else {
                view().setPointK(PointK::atRadius(gear, norm(to)));
            }
        };
    }
    canvas_->setVisible(!step.plot);
    chart_->setVisible(step.plot.has_value());
    table_->setVisible(step.plot.has_value());
    unwinding_->setVisible(index == 1);
    rolling_->setVisible(index == 4 || index == 5);
    back_->setEnabled(index > 0);
    next_->setEnabled(index + 1 < lessonSteps);
    text_->setStep(step, units());
    canvas_->setFigure(step.figure);
    if (step.plot) {
        table_->setAccessibleName(step.title);
        chart_->setAccessibleName(tr("Plot: %1").arg(step.title));
        chart_->setPlot(*step.plot);
        table_->setGrid(step.table);
        const auto own =
            std::ranges::find(step.table.rows, Tone::Strong, [](const auto& row) { return row.front().tone; });
        table_->scrollTo(table_->indexOfGridRow(static_cast<int>(own - step.table.rows.begin())));
    }
}

void LearnWorkspace::print() {
    if (const auto present = lesson(units()); !present) {
        showProblems(this, tr("There is nothing to print."), present.diagnostics, units());
    } else {
        preview(this, document(), view(), [&](const Paper& paper) {
            Lesson lesson = *present;
            lesson.units = paper.units;
            return workedSolution(lesson, document().shownDesign().title, paper);
        });
    }
}

} // namespace toothform::ui
