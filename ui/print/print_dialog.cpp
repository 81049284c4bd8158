#include "ui/print/print_dialog.hpp"

#include "ui/model/text.hpp"
#include "ui/print/sheets.hpp"
#include "ui/widgets/dialogs.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/parameter_mapper.hpp"
#include "ui/widgets/parameter_row.hpp"
#include "ui/widgets/waiting.hpp"

#include <toothform/files.hpp>
#include <toothform/text.hpp>

#include "ui/model/language.hpp"
#include <QComboBox>
#include <QDialog>
#include <QFileInfo>
#include <QGridLayout>
#include <QLabel>
#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QTimer>

namespace toothform::ui {
namespace {

class PreviewDialog final : public QDialog {
public:
    PreviewDialog(QWidget* parent, Document& document, ViewState& view,
                  const std::function<Printout(const Paper&)>& make)
        : QDialog(parent), document_(document), make_([make](const Paper& paper) {
              const LanguageScope scope(QString::fromStdString(paper.language));
              return make(paper);
          }) {
        const bool american = QLocale().measurementSystem() == QLocale::ImperialUSSystem;
        size_->setCurrent(QSettings().value("letter", american).toBool() ? 1 : 0);
        units_->setCurrent(static_cast<int>(view.units()));
        screen_.setOutputFormat(QPrinter::PdfFormat);
        preview_ = new QPrintPreviewWidget(&screen_);
        preview_->setZoomMode(QPrintPreviewWidget::FitInView);

        auto* side = new QVBoxLayout;
        side->setSpacing(4);
        auto* zoom = new Segments(tr("Zoom"), {tr("Whole page"), tr("Page width")});
        for (Segments* choice : {size_, units_, zoom}) {
            auto* row = new QWidget;
            rowLayout(row, choice->accessibleName())->addWidget(choice, 0, 1, 1, 2, Qt::AlignRight);
            side->addWidget(row);
        }
        side->addWidget(makeLanguageRow());
        side->addSpacing(12);
        auto* mapper = new ParameterMapper(document, view, this);
        for (const Parameter& input : parameters()) {
            if (input.group == "title") {
                ParameterRow* row =
                    mapper->addRow(document.role() == Role::Gear ? input : parameter(twinOf(input.key)));
                side->addWidget(row);
                row->focusProxy()->setFixedWidth(fontMetrics().averageCharWidth() * 30);
            }
        }
        side->addStretch();
        side->addWidget(saved_);
        addButton(*side, tr("Save as &PDF…"), [this] { savePdf(); });
        addButton(*side, tr("P&rint…"), [this] { print(); });
        addButton(*side, tr("&Close"), [this] { reject(); });
        auto* whole = new QHBoxLayout(this);
        whole->addLayout(side);
        whole->addWidget(preview_, 1);

        pause_.setSingleShot(true);
        pause_.setInterval(200);
        connect(&pause_, &QTimer::timeout, preview_, &QPrintPreviewWidget::updatePreview);
        connect(preview_, &QPrintPreviewWidget::paintRequested, this,
                [this](QPrinter* printer) { drawPreview(*printer); });
        connect(zoom, &Segments::chosen, this,
                [this](int wide) { wide == 1 ? preview_->fitToWidth() : preview_->fitInView(); });
        connect(size_, &Segments::chosen, this, [this](int letter) {
            QSettings().setValue("letter", letter == 1);
            refresh();
        });
        connect(units_, &Segments::chosen, this, [this] { refresh(); });
        connect(&document, &Document::changed, this, [this] { refresh(); });
        resize(parent ? parent->window()->size() * 0.92 : QSize(1100, 680));
    }

    /// Opens once the pages are laid out, unless the user gives up waiting for that.
    void run() {
        preview_->updatePreview();
        if (!cancelled_) {
            exec();
        }
    }

    ~PreviewDialog() override {
        // It refers to the printer, which as a member would otherwise go first.
        delete preview_;
    }

private:
    Paper paper() const {
        return {.letter = size_->current() == 1,
                .units = static_cast<Units>(units_->current()),
                .language = language_->currentData().toString().toStdString()};
    }

    QPageSize pageSize() const { return QPageSize(paper().letter ? QPageSize::Letter : QPageSize::A4); }

    QWidget* makeLanguageRow() {
        language_->setObjectName("sheet-language");
        language_->setAccessibleName(tr("Language"));
        for (const QString& language : languages()) {
            language_->addItem(languageName(language), language);
        }
        const int last = language_->findData(QSettings().value("sheetLanguage"));
        language_->setCurrentIndex(last >= 0 ? last : language_->findData(currentLanguage()));
        connect(language_, &QComboBox::activated, this, [this] {
            QSettings().setValue("sheetLanguage", language_->currentData());
            refresh();
        });
        auto* row = new QWidget;
        rowLayout(row, language_->accessibleName())->addWidget(language_, 0, 1, 1, 2, Qt::AlignRight);
        return row;
    }

    void addButton(QLayout& layout, const QString& text, const std::function<void()>& clicked) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, clicked);
        layout.addWidget(button);
    }

    void refresh() {
        saved_->clear();
        pause_.start();
    }

    void drawPreview(QPrinter& printer) {
        printer.setPageSize(pageSize());
        QString title;
        std::optional<Diagnostic> problem;
        const auto make = [&](const Paper& on) {
            Printout pages = make_(on);
            title = pages.title();
            return pages;
        };
        const auto draw = [&, on = paper()](const Progress& progress) {
            problem = printOn(printer, make, on, progress);
        };
        // The pages on show are freed as soon as the new ones are begun.
        preview_->setUpdatesEnabled(false);
        if (isVisible()) {
            // A box with Cancel would take the keys that are being typed into the title block.
            waitFor(this, tr("Laying out the pages"), [&] { draw({}); });
        } else {
            cancelled_ = !waitFor(parentWidget(), tr("Laying out the pages"), draw);
            setWindowTitle(title);
        }
        preview_->setUpdatesEnabled(true);
        if (problem) {
            saved_->setText(sentence(problem->message, paper().units));
        }
    }

    void savePdf() {
        const QString part = QString::fromStdString(document_.shown().design.title.part)
                                 .replace(QRegularExpression(R"([/\\:*?"<>|\s]+)"), " ");
        const QString name = askSaveName(
            this, tr("Save as PDF"), (part + ' ' + windowTitle().remove(':')).trimmed() + ".pdf", {tr("PDF (*.pdf)")});
        QByteArray bytes;
        const auto draw = [&, on = paper()](const Progress& progress) { bytes = make_(on).pdf(progress); };
        if (!name.isEmpty() && waitFor(this, tr("Making the PDF"), draw) &&
            saveBytes(this, name, [&] { return bytes.toStdString(); })) {
            saved_->setText(tr("Saved as %1.").arg(QFileInfo(name).fileName()));
        }
    }

    void print() {
        QPrinter printer(QPrinter::HighResolution);
        printer.setPageSize(pageSize());
        QPrintDialog dialog(&printer, this);
        dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
        if (dialog.exec() != Accepted) {
            return;
        }
        // There is no Cancel, since Qt would still send the pages that were drawn by then.
        std::optional<Diagnostic> problem;
        waitFor(this, tr("Printing"), [&, on = paper()] { problem = printOn(printer, make_, on); });
        if (problem) {
            showProblems(this, tr("Nothing was printed."), {*problem}, paper().units);
        }
    }

    Document& document_;
    std::function<Printout(const Paper&)> make_;
    QPrinter screen_{QPrinter::HighResolution};
    QPrintPreviewWidget* preview_;
    Segments* size_ = new Segments(tr("Paper"), {tr("A4"), tr("Letter")});
    Segments* units_ = new Segments(tr("Units"), {tr("mm"), tr("inch")});
    QComboBox* language_ = new QComboBox;
    QLabel* saved_ = makeParagraph();
    bool cancelled_ = false;
    QTimer pause_;
};

} // namespace

std::optional<Diagnostic> printOn(QPrinter& printer, const std::function<Printout(const Paper&)>& make, Paper paper,
                                  const Progress& progress) {
    constexpr double smallest = 105;
    const QSizeF size = printer.pageLayout().fullRect(QPageLayout::Millimeter).size();
    if (std::min(size.width(), size.height()) < smallest - 0.5) {
        return error("cannot-print", "",
                     say("The paper is {} by {}, and each side must be at least {}. Choose a larger size.",
                         length(size.width()), length(size.height()), length(smallest)));
    }
    paper.size = {size.width(), size.height()};
    const Printout pages = make(paper);
    // Qt would write such a file in place, and pass over a full disk in silence.
    if (!printer.outputFileName().isEmpty()) {
        return writeFile(pathOf(printer.outputFileName()), pages.pdf().toStdString());
    }
    printer.setFullPage(true);
    printer.setDocName(pages.title());
    if (!pages.print(printer, progress) || printer.printerState() == QPrinter::Error ||
        printer.printerState() == QPrinter::Aborted) {
        return error("cannot-print", "",
                     say("The printer {} did not take the job. Check that it is on line, or save a PDF.",
                         excerpt(printer.printerName().toStdString())));
    }
    return std::nullopt;
}

void preview(QWidget* parent, Document& document, ViewState& view, const std::function<Printout(const Paper&)>& make) {
    if (document.isCurrent()) {
        PreviewDialog(parent, document, view, make).run();
    } else {
        showProblems(parent, tr("There is nothing to print until the design is possible."),
                     {document.diagnostics().front()}, view.units());
    }
}

void previewInspectionSheet(QWidget* parent, Document& document, ViewState& view) {
    preview(parent, document, view,
            [&](const Paper& paper) { return inspectionSheet(document.shown(), document.shownDiagnostics(), paper); });
}

} // namespace toothform::ui
