#include "ui/workspaces/cutter_workspace.hpp"

#include "report/results.hpp"
#include "ui/draw/gear_drawing.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/cutter.hpp"
#include "ui/print/print_dialog.hpp"
#include "ui/print/sheets.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/grid_view.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/player.hpp"

#include <toothform/text.hpp>

namespace toothform::ui {
namespace {

class CutterWorkspace final : public Workspace {
public:
    CutterWorkspace(Document& document, ViewState& view, const std::function<void()>& exportWanted)
        : Workspace(document, view) {
        auto* profile = new Panel(tr("Profile"), profile_);
        profile->addButton(tr("Drawing…"), tr("Preview, print or save the profile with its dimensions"),
                           [this] { print(); });
        profile->addButton(tr("Export…"), tr("Write the profile for a toolmaker"), exportWanted);
        atWork_->setAccessibleName(tr("The cutter at work"));
        auto* generation = new Panel(tr("Generation"), columnOf({atWork_, player_}, atWork_));
        setContent(splitOf(Qt::Vertical, {{splitOf(Qt::Horizontal, {{profile, 2}, {generation, 3}}), 1},
                                          {splitOf(Qt::Horizontal, {{new Panel(tr("Pieces"), pieces_), 2},
                                                                    {new Panel(tr("Dimensions"), sizes_), 3}}),
                                           0}}));
        connect(player_, &Player::moved, this, [this] { showFigures(); });
        for (const auto& [canvas, find] : {std::pair(profile_, &pieceOfProfileAt), {atWork_, &pieceAtWorkAt}}) {
            connect(canvas, &Canvas::pointedAt, this, [this, pieceAt = find](Point point, double reach) {
                light(cutter_ ? pieceAt(*cutter_, point, reach) : std::nullopt);
            });
            connect(canvas, &Canvas::pointerLeft, this, [this] { light({}); });
        }
        connect(pieces_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
                [this](const QModelIndex& index) {
                    light(index.isValid() ? std::optional<std::size_t>(pieces_->gridRow(index)) : std::nullopt);
                });
    }

    std::vector<std::string> sections() const override { return {"cutter"}; }

    void print() override {
        preview(this, document(), view(), [this](const Paper& paper) {
            return cutterSheet(document().shown(), document().shownDiagnostics(), paper);
        });
    }

protected:
    void refresh() override {
        const Gear& gear = shown().gear;
        const Result<Cutter> cutter = cutterOf(gear);
        Diagnostics remarks = withoutNotes(cutter.diagnostics);
        for (Diagnostic& one : remarks) {
            one.severity = Severity::Warning;
        }
        remark(remarks);
        cutter_ = cutter ? std::optional(CutterView{gear, *cutter, units()}) : std::nullopt;
        player_->setVisible(cutter && !isRack(gear));
        pieces_->setGrid(cutter_ ? cutterPieces(*cutter_) : Grid());
        Record sizes = describe(cutter, gear);
        std::erase_if(sizes, [](const Entry& one) { return one.key == "problem"; });
        sizes_->setGrid(listOf(sizes, units(), 2));
        showFigures();
    }

private:
    void light(std::optional<std::size_t> piece) {
        if (cutter_ && std::exchange(cutter_->lit, piece) != piece) {
            showFigures();
        }
    }

    void showFigures() {
        if (!cutter_) {
            showWithoutCutter();
            return;
        }
        cutter_->rolled = isRack(cutter_->gear) ? 0.5 : player_->phase();
        Figure generation = generationFigure(*cutter_);
        if (!isRack(cutter_->gear)) {
            const double perBearing = cutter_->cutter.gearPitchRadius / (2 * cutter_->cutter.reach);
            generation.handles.push_back({cutter_->pitchPoint(), [this, perBearing](Point to) {
                                              player_->setPhase(0.5 + perBearing * bearingOf(to));
                                          }});
        }
        atWork_->setFigure(std::move(generation));
        profile_->setFigure(cutterFigure(*cutter_));
    }

    void showWithoutCutter() {
        const Gear gear = shown().gear;
        atWork_->setFigure({extentOfTeeth(gear, 2), {12, 24, 12, 56}, [gear](Sketch& sketch) {
                                drawGear(sketch, gear, usualStyle(sketch.theme()), {{}, spaceBearing(gear)});
                            }});
        profile_->setFigure({.draw = [internal = gear.internal](Sketch& sketch) {
            sketch.label({}, {0, 1}, internal ? tr("This hub is broached") : tr("No hob can cut this fillet"),
                         sketch.theme().muted);
        }});
    }

    Canvas* profile_ = new Canvas;
    Canvas* atWork_ = new Canvas;
    Player* player_ = new Player(tr("Roll the cutter"), 9000, 0.62);
    GridView* pieces_ = new GridView(6, 1);
    GridView* sizes_ = new GridView(6, 1);
    std::optional<CutterView> cutter_;
};

} // namespace

Workspace* makeCutterWorkspace(Document& document, ViewState& view, const std::function<void()>& exportWanted) {
    return new CutterWorkspace(document, view, exportWanted);
}

} // namespace toothform::ui
