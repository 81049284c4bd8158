#include "ui/window/drawing_page.hpp"

#include "ui/model/background.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/thickness.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/parameter_row.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/text.hpp>

#include <QAbstractItemView>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QToolButton>

namespace toothform::ui {
namespace {

constexpr std::size_t mostFindings = 40;

QComboBox* choiceFor(const Parameter& input) {
    auto* choice = new QComboBox;
    choice->addItem(input.kind == Parameter::Kind::Flag ? tr("no") : QString(), QString());
    if (input.kind == Parameter::Kind::Flag) {
        choice->addItem(tr("yes"), "true");
    }
    for (std::size_t i = 0; i < input.words.size(); ++i) {
        choice->addItem(translated((input.wordLabels.empty() ? input.words : input.wordLabels)[i]),
                        QString::fromStdString(input.words[i]));
    }
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->view()->setMinimumWidth(choice->view()->sizeHintForColumn(0) + 24);
    ignoreWheel(choice);
    return choice;
}

QScrollArea* scrolling(QWidget* content) {
    auto* area = new QScrollArea;
    area->setFrameShape(QFrame::NoFrame);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(content);
    area->viewport()->setAutoFillBackground(false);
    content->setAutoFillBackground(false);
    return area;
}

} // namespace

DrawingPage::DrawingPage(QWidget* parent, Units units)
    : QDialog(parent), drawing_{{}, units}, background_(new Background(this)),
      units_(new Segments(tr("Units of the drawing"), {tr("mm"), tr("inch")})), canvas_(new Canvas),
      block_(new QPlainTextEdit) {
    setWindowTitle(tr("New from a Drawing"));
    auto* fields = new Panel(tr("Fill in what the drawing has"), scrolling(makeFields()));
    fields->addTool(units_);
    fields->addButton(tr("Clear"), tr("Empty every field"), [this] {
        block_->clear();
        drawing_.texts.clear();
        showTexts();
    });
    block_->setObjectName("data-block");
    block_->setAccessibleName(tr("Data block as text"));
    block_->setPlaceholderText(tr("Number of teeth  24\nDiametral pitch  10\nOver .1728 wires  2.650/2.644"));
    block_->setTabChangesFocus(true);
    block_->setLineWrapMode(QPlainTextEdit::NoWrap);
    block_->setFrameShape(QFrame::NoFrame);
    canvas_->setAccessibleName(tr("The tooth"));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    create_ = buttons->addButton(tr("&Create the Design"), QDialogButtonBox::AcceptRole);
    create_->setObjectName("create");
    auto* grid = new QGridLayout(this);
    grid->addWidget(fields, 0, 0, 1, 2);
    grid->addWidget(new Panel(tr("The tooth"), canvas_), 0, 2);
    grid->addWidget(new Panel(tr("Or paste the data block as text"), block_), 1, 0);
    grid->addWidget(new Panel(tr("Checks"), scrolling(makeFindings())), 1, 1, 1, 2);
    grid->addWidget(buttons, 2, 0, 1, 3);
    fields->setMinimumHeight(460);
    grid->setRowStretch(0, 5);
    grid->setRowStretch(1, 2);
    for (const auto& [column, share] : {std::pair(0, 4), {1, 7}, {2, 4}}) {
        grid->setColumnStretch(column, share);
    }
    resize(1340, 700);

    connect(units_, &Segments::chosen, this, [this](int index) {
        drawing_.units = static_cast<Units>(index);
        check();
    });
    connect(block_, &QPlainTextEdit::textChanged, this, &DrawingPage::readPasted);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    editors_.at("teeth")->setFocus();
    showTexts();
}

QWidget* DrawingPage::makeFields() {
    auto* page = new QWidget;
    auto* columns = new QHBoxLayout(page);
    columns->setContentsMargins(4, 0, 4, 0);
    columns->setSpacing(12);
    QGridLayout* column = nullptr;
    std::string group;
    for (const DrawingField& field : drawingFields()) {
        if (std::exchange(group, field.group) != field.group) {
            column = new QGridLayout;
            column->setSpacing(4);
            column->setVerticalSpacing(2);
            column->setColumnStretch(1, 1);
            column->setAlignment(Qt::AlignTop);
            auto* heading = new QLabel(translated(group));
            heading->setForegroundRole(QPalette::PlaceholderText);
            column->addWidget(heading, 0, 0, 1, 3);
            columns->addLayout(column, columns->count() == 0 ? 6 : 7);
        }
        const int row = column->rowCount();
        auto* label =
            new QLabel(htmlOf(translated(field.label) + QString::fromStdString("\u00A0\u00A0" + field.symbol)));
        label->setTextFormat(Qt::RichText);
        QLabel* unit = unitLabels_[field.key] = new QLabel;
        unit->setForegroundRole(QPalette::PlaceholderText);
        unit->setFixedWidth(fontMetrics().horizontalAdvance("mm") + 2);
        column->addWidget(label, row, 0);
        column->addWidget(editors_[field.key] = makeEditor(field), row, 1);
        column->addWidget(unit, row, 2);
    }
    return page;
}

QWidget* DrawingPage::makeEditor(const DrawingField& field) {
    const Parameter* input = field.toleranced ? nullptr : &parameter(field.key);
    const QString name = QString::fromStdString("drawing-" + field.key);
    const auto store = [this, key = field.key](const QString& text) { setText(key, text.toStdString()); };
    QWidget* editor = nullptr;
    if (input != nullptr && (input->kind == Parameter::Kind::Choice || input->kind == Parameter::Kind::Flag)) {
        QComboBox* choice = choiceFor(*input);
        connect(choice, &QComboBox::activated, this, [=] { store(choice->currentData().toString()); });
        editor = choice;
    } else {
        auto* line = new NumberField(name, translated(field.label));
        line->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        line->setMinimumWidth(60);
        connect(line, &NumberField::typed, this, store);
        connect(line, &QLineEdit::returnPressed, this, [this] { focusNextChild(); });
        editor = line;
    }
    editor->setObjectName(name);
    editor->setAccessibleName(translated(field.label));
    editor->setToolTip(
        "<p>" +
        htmlOf(input != nullptr
                   ? translated(input->help)
                   : tr("One value, two limits or deviations: 15.6, 15.533/15.505, 15.52 ±0.014 or 15.6 -0.07/-0.1.")) +
        "</p>");
    return editor;
}

QWidget* DrawingPage::makeFindings() {
    auto* list = new QWidget;
    list->setObjectName("drawing-checks");
    findings_ = new QVBoxLayout(list);
    findings_->setContentsMargins(4, 0, 4, 0);
    findings_->setSpacing(2);
    findings_->setAlignment(Qt::AlignTop);
    return list;
}

void DrawingPage::setText(const std::string& key, const std::string& text) {
    // A drawing that gives a diametral pitch is in inches, unless lengths have been typed in millimetres already.
    const bool noLengths = std::ranges::none_of(drawingFields(), [&](const DrawingField& field) {
        return field.quantity == Quantity::Length && drawing_.texts.contains(field.key);
    });
    if (noLengths && !drawing_.texts.contains(key) &&
        (key.ends_with("dp") || key.ends_with("module") || key == "spline") && !drawing_.texts.contains("module") &&
        !drawing_.texts.contains("dp")) {
        drawing_.units = key.ends_with("dp") ? Units::Inch : Units::Metric;
    }
    if (text.empty()) {
        drawing_.texts.erase(key);
    } else {
        drawing_.texts[key] = text;
    }
    check();
}

void DrawingPage::readPasted() {
    const Result<PastedBlock> block = parseDataBlock(block_->toPlainText().toStdString(), drawing_.units);
    unread_ = block ? block->unread : std::vector{block.diagnostics.front().message.text()};
    const Drawing now = block ? block->drawing : Drawing();
    // What was typed into a field stays, unless the text now says something new about that field.
    std::erase_if(drawing_.texts, [&](const auto& field) {
        return pasted_.texts.contains(field.first) && pasted_.texts.at(field.first) == field.second;
    });
    for (const auto& [key, text] : now.texts) {
        if (!drawing_.texts.contains(key) || !pasted_.texts.contains(key) || pasted_.texts.at(key) != text) {
            drawing_.texts[key] = text;
        }
    }
    drawing_.units = now.texts.empty() ? drawing_.units : now.units;
    pasted_ = now;
    showTexts();
}

void DrawingPage::showTexts() {
    for (const auto& [key, editor] : editors_) {
        const QString text = drawing_.texts.contains(key) ? QString::fromStdString(drawing_.texts.at(key)) : QString();
        if (auto* choice = qobject_cast<QComboBox*>(editor)) {
            choice->setCurrentIndex(std::max(0, choice->findData(text)));
        } else {
            auto* line = static_cast<NumberField*>(editor);
            line->setText(text);
            line->setCursorPosition(0);
        }
    }
    check();
}

void DrawingPage::check() {
    units_->setCurrent(static_cast<int>(drawing_.units));
    create_->setEnabled(false);
    background_->request([this, drawing = drawing_](const Background::Link&) {
        const Result<DrawnDesign> drawn = readDrawing(drawing);
        const auto evaluation = drawn ? evaluateUntried(drawn->design).value : std::nullopt;
        return [this, drawn, evaluation] {
            drawn_ = drawn;
            if (evaluation || drawing_.texts.empty()) {
                canvas_->setFigure(evaluation ? dimensionedTooth(evaluation->gear, drawing_.units) : Figure());
            }
            present();
        };
    });
}

void DrawingPage::present() {
    for (const DrawingField& field : drawingFields()) {
        unitLabels_.at(field.key)->setText(unitSymbol(field.quantity, drawing_.units));
        if (auto* line = qobject_cast<NumberField*>(editors_.at(field.key))) {
            const bool known = drawn_ && drawn_->figures.contains(field.key);
            line->setPlaceholderText(known ? QString::fromStdString(formatShort(
                                                 {drawn_->figures.at(field.key), field.quantity}, drawing_.units))
                                           : QString());
            const auto fault = std::ranges::find_if(drawn_.diagnostics, [&](const Diagnostic& one) {
                return one.parameter == field.key && one.severity != Severity::Note &&
                       (one.code != "figure-missing" || !drawing_.texts.empty());
            });
            line->setAlert(fault == drawn_.diagnostics.end() ? std::nullopt : std::optional(fault->severity));
        }
    }
    canvas_->setEnabled(drawn_.value.has_value());
    create_->setEnabled(drawn_.value.has_value());
    showFindings();
}

void DrawingPage::showFindings() {
    while (const QLayoutItem* item = findings_->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater(); // its button may be the cause
        delete item;
    }
    const Theme& theme = Theme::of(palette());
    const auto add = [&](const QString& text, const QColor& colour, const std::optional<Remedy>& remedy) {
        QLabel* label = makeParagraph();
        QPalette coloured;
        coloured.setColor(QPalette::WindowText, colour);
        label->setPalette(coloured);
        label->setText(text);
        auto* line = new QWidget;
        auto* row = new QHBoxLayout(line);
        row->setContentsMargins({});
        row->addWidget(label, 1);
        if (remedy) {
            row->addWidget(makeButton(sentence(remedy->label, drawing_.units), tr("Put this into the field"),
                                      [this, one = remedy->changes.front()] {
                                          drawing_.texts[one.parameter] = std::get<std::string>(one.value);
                                          showTexts();
                                      }));
        }
        findings_->addWidget(line);
    };
    Diagnostics found = drawn_.diagnostics;
    std::ranges::stable_sort(found, std::greater(), &Diagnostic::severity);
    if (drawn_ && std::ranges::count(found, "figure-disagrees", &Diagnostic::code) == 0) {
        add(tr("No figure disagrees with the others. Those in grey are defaults, or follow from yours at nominal "
               "thickness."),
            theme.green, {});
    }
    const auto addEach = [&](bool notes) {
        for (const Diagnostic& one : found) {
            const bool calm = one.severity == Severity::Note || one.code == "figure-missing";
            if ((one.severity == Severity::Note) == notes) {
                add(sentence(one.message, drawing_.units), calm ? theme.muted : theme.colour(one.severity), one.remedy);
            }
        }
    };
    addEach(false);
    for (std::size_t i = 0; i < std::min(unread_.size(), mostFindings); ++i) {
        add(tr("Not understood, or only in part: %1").arg(QString::fromStdString(unread_[i]).simplified().left(200)),
            theme.ink, {});
    }
    if (unread_.size() > mostFindings) {
        add(tr("%1 more lines were not understood.").arg(unread_.size() - mostFindings), theme.ink, {});
    }
    addEach(true);
}

} // namespace toothform::ui
