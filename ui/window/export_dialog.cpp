#include "ui/window/export_dialog.hpp"

#include "ui/model/text.hpp"
#include "ui/print/print_dialog.hpp"
#include "ui/print/sheets.hpp"
#include "ui/widgets/busy_bar.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/quantity_field.hpp"
#include "ui/widgets/waiting.hpp"

#include <toothform/drawing.hpp>
#include <toothform/export.hpp>
#include <toothform/text.hpp>

#include <QCheckBox>
#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QGuiApplication>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QToolButton>

namespace toothform::ui {
namespace {

struct FileFormat {
    OutlineFormat format;
    const char* ending;
};

constexpr auto fileFormats = std::to_array<FileFormat>({{OutlineFormat::Dxf, "dxf"},
                                                        {OutlineFormat::Svg, "svg"},
                                                        {OutlineFormat::Step, "step"},
                                                        {OutlineFormat::Stl, "stl"},
                                                        {OutlineFormat::Csv, "csv"}});

class ExportDialog final : public QDialog {
public:
    ExportDialog(QWidget* parent, Document& document, ViewState& view, QString name, Scope scope)
        : QDialog(parent), document_(document), view_(view), name_(std::move(name)) {
        setWindowTitle(tr("Export"));
        scope_->setCurrent(static_cast<int>(scope));
        error_->present(OutlineOptions().chordError, view.units(), 1e-6, 1);
        auto* form = new QFormLayout;
        for (Segments* choice : {format_, scope_, state_}) {
            form->addRow(choice->accessibleName(), rowOf({choice}));
            connect(choice, &Segments::chosen, this, [this] { refresh(); });
        }
        form->addRow(tr("Chord error"), rowOf({error_}));
        tangent_->setObjectName("tangent-arcs");
        form->addRow(tr("Arcs"), rowOf({tangent_}));
        kerf_->present(0, view.units(), 0, mostKerf);
        form->addRow(tr("Kerf"), rowOf({kerf_}));
        connect(kerf_, &QuantityField::entered, this, [this] { refresh(); });
        block_->setObjectName("data-block");
        form->addRow(tr("Data block"),
                     rowOf({block_, makeButton(tr("Copy as a table"), tr("Put the gear's data on the clipboard"),
                                               [this] { copyDataBlock(this, document_, view_.units()); })}));
        about_->setContentsMargins(0, 10, 0, 0);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        save_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::ActionRole);
        save_->setObjectName("save");
        save_->setDefault(true);
        auto* side = new QVBoxLayout;
        side->addLayout(form);
        side->addWidget(about_, 1);
        side->addWidget(buttons);
        auto* whole = new QHBoxLayout(this);
        whole->addLayout(side);
        whole->addWidget(new Panel(tr("Preview"), canvas_), 1);
        resize(980, 560);

        connect(new BusyBar(*background_, tr("Drawing the outline"), canvas_), &BusyBar::restartWanted, this,
                [this] { refresh(); });
        connect(error_, &QuantityField::entered, this, [this] { refresh(); });
        connect(save_, &QPushButton::clicked, this, [this] { onPaper() ? print() : save(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        refresh();
    }

private:
    bool onPaper() const { return format_->current() == static_cast<int>(fileFormats.size()); }
    bool writes(OutlineFormat format) const { return !onPaper() && chosen().format == format; }
    const FileFormat& chosen() const { return fileFormats.at(static_cast<std::size_t>(format_->current())); }

    OutlineOptions options() const {
        return {static_cast<Scope>(scope_->current()),
                static_cast<State>(state_->current()),
                error_->value().value_or(0),
                block_->isChecked() ? std::optional(view_.units()) : std::nullopt,
                kerf_->isEnabled() ? kerf_->value().value_or(-1) : 0,
                tangent_->isEnabled() && tangent_->isChecked()};
    }

    void refresh() {
        const Evaluation& evaluation = document_.shown();
        kerf_->setEnabled(!onPaper() && !writes(OutlineFormat::Stl) && !writes(OutlineFormat::Step));
        tangent_->setEnabled((writes(OutlineFormat::Dxf) || writes(OutlineFormat::Svg)) && options().kerf == 0);
        // The screen cannot show a finer outline, and a large gear would make it slow.
        OutlineOptions drawn = options();
        drawn.chordError =
            std::max(drawn.chordError, 1e-4 * evaluation.gear.normalModule * (1 + toothCount(evaluation.gear) / 50.0));
        block_->setEnabled(writes(OutlineFormat::Dxf));
        save_->setText(onPaper() ? tr("&Preview and Print…") : tr("&Save…"));
        background_->request([this, evaluation, drawn](const Background::Link&) {
            return [this, contours = contoursOf(evaluation, drawn)] { present(contours); };
        });
    }

    void present(const Result<std::vector<Contour>>& contours) {
        const QStringList purposes{
            tr("Closed contours of arcs, in mm, for CAD and wire cutting."),
            tr("A drawing at true size, with one path for each contour."),
            tr("A solid with smooth flanks for CAD, in mm. The pair is an assembly, in mesh."),
            tr("A watertight solid as long as the face width, in mm, twisted if the gear is helical."),
            tr("The points of the outline, in mm."),
            tr("A template to print at true size, on as many sheets as it needs.")};
        QStringList lines{
            options().kerf > 0
                ? tr("The path of the beam's centre, as straight lines, in mm. Turn the machine's own offset off.")
                : purposes[format_->current()]};
        for (const Diagnostic& one : merged(contours.diagnostics, withoutNotes(document_.diagnostics()))) {
            lines << sentence(one.message, view_.units());
        }
        about_->setText(lines.join("\n\n"));
        save_->setEnabled(contours.value.has_value());
        canvas_->setFigure(contours ? contourFigure(*contours, view_.units()) : Figure());
        canvas_->fit();
    }

    void save() {
        QStringList endings;
        QStringList filters;
        for (const FileFormat& one : fileFormats) {
            endings << one.ending;
            filters << QString("%1 (*.%2)").arg(endings.back().toUpper(), endings.back());
        }
        filters.move(format_->current(), 0);
        const QString name = askSaveName(this, tr("Export"), name_ + '.' + endings[format_->current()], filters);
        if (name.isEmpty()) {
            return;
        }
        // The name has the last word on the format.
        format_->setCurrent(static_cast<int>(endings.indexOf(QFileInfo(name).suffix().toLower())));
        Result<OutlineFile> file;
        const auto format = chosen().format;
        if (!waitFor(this, tr("Exporting"),
                     [&, wanted = options()] { file = exportOutline(document_.shown(), format, wanted); })) {
            return;
        }
        if (!file) {
            showProblems(this, tr("Nothing was exported."), file.diagnostics, view_.units());
        } else if (saveBytes(this, name, [&] { return std::move(file.value->bytes); })) {
            accept();
        }
    }

    void print() {
        OutlineOptions drawn = options();
        drawn.chordError = std::min(0.01, 0.002 * document_.shown().gear.normalModule);
        Result<std::vector<Contour>> contours;
        if (!waitFor(this, tr("Drawing the outline"), [&] { contours = contoursOf(document_.shown(), drawn); })) {
            return;
        }
        if (const auto problem = contours ? checkTemplate(*contours) : contours.diagnostics.front()) {
            showProblems(this, tr("There is nothing to print."), {*problem}, view_.units());
        } else {
            preview(this, document_, view_, [&](const Paper& paper) {
                return paperTemplate(*contours, document_.shown().design.title, paper);
            });
        }
    }

    static Figure contourFigure(const std::vector<Contour>& contours, Units units) {
        const auto draw = [=](Sketch& sketch) {
            for (const Contour& contour : contours) {
                sketch.shape(contour, Qt::NoBrush, stroke(sketch.theme().involute));
            }
            sketch.scaleBar(units);
        };
        return {.extent = Extent::ofAll(contours), .draw = draw};
    }

    Document& document_;
    ViewState& view_;
    QString name_;
    Segments* format_ = new Segments(tr("Format"), {"DXF", "SVG", "STEP", "STL", "CSV", tr("Paper 1:1")});
    Segments* scope_ =
        new Segments(tr("Part"), {tr("One tooth"), document_.role() == Role::Gear ? tr("The gear") : tr("The mate"),
                                  tr("The pair"), tr("Cutter")});
    Segments* state_ = new Segments(tr("Thickness"), {tr("Nominal"), tr("Upper"), tr("Mean"), tr("Lower")});
    QuantityField* error_ =
        new QuantityField("chord-error", tr("How far the file may stray from the exact outline"), {}, Quantity::Length);
    QCheckBox* tangent_ = new QCheckBox(tr("Tangent, for wire erosion and CAM"));
    QuantityField* kerf_ = new QuantityField(
        "kerf", tr("The width of a laser's or a water jet's cut; 0 for the outline itself"), {}, Quantity::Length);
    QCheckBox* block_ = new QCheckBox(tr("Beside the outline in a DXF"));
    QLabel* about_ = makeParagraph();
    Canvas* canvas_ = new Canvas;
    Background* background_ = new Background(this);
    QPushButton* save_;
};

} // namespace

void copyDataBlock(QWidget* parent, const Document& document, Units units) {
    if (!document.isCurrent()) {
        showProblems(parent, tr("There is nothing to copy until the design is possible."),
                     {document.diagnostics().front()}, units);
        return;
    }
    const QString text = QString::fromStdString(dataBlockText(document.shown(), units));
    const QString rows = text.trimmed().toHtmlEscaped().replace('\t', "</td><td>").replace('\n', "</td></tr><tr><td>");
    auto* data = new QMimeData;
    data->setText(text);
    data->setHtml(R"(<meta charset="utf-8"><table border="1"><tr><td>)" + rows + "</td></tr></table>");
    QGuiApplication::clipboard()->setMimeData(data);
}

void exportWithPreview(QWidget* parent, Document& document, ViewState& view, const QString& name, Scope scope) {
    if (document.isCurrent()) {
        ExportDialog(parent, document, view, name, scope).exec();
    } else {
        showProblems(parent, tr("There is nothing to export until the design is possible."),
                     {document.diagnostics().front()}, view.units());
    }
}

} // namespace toothform::ui
