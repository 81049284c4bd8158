#include "ui/widgets/parameter_row.hpp"

#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/model/input_model.hpp"
#include "ui/model/text.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/presets.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/units.hpp>

#include <QAbstractItemView>
#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

#include <algorithm>

namespace toothform::ui {
namespace {

class WheelGuard final : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Wheel) {
            event->ignore();
        }
        return event->type() == QEvent::Wheel;
    }
};

QString tipFor(const Parameter& input) {
    QString tip = "<p>" + htmlOf(translated(input.help)) + "</p>";
    if (input.optional()) {
        tip += "<p>" + tr("If left empty: %1.").arg(htmlOf(translated(input.whenAbsent))) + "</p>";
    }
    return tip;
}

} // namespace

QGridLayout* rowLayout(QWidget* row, const QString& marked) {
    auto* grid = new QGridLayout(row);
    grid->setContentsMargins(0, 2, 0, 2);
    grid->setHorizontalSpacing(5);
    grid->setVerticalSpacing(1);
    grid->setColumnStretch(0, 1);
    grid->setColumnMinimumWidth(2, row->fontMetrics().horizontalAdvance("MPa") + 1);
    auto* label = new QLabel(htmlOf(marked));
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    grid->addWidget(label, 0, 0);
    return grid;
}

void ignoreWheel(QWidget* control) {
    control->setFocusPolicy(Qt::StrongFocus);
    control->installEventFilter(new WheelGuard(control));
}

ParameterRow::ParameterRow(const Parameter& input) : input_(input), problem_(new QLabel) {
    setToolTip(tipFor(input));
    const QString symbol = input.symbol.empty() ? QString() : QString::fromStdString("\u00A0\u00A0" + input.symbol);
    QGridLayout& grid = *rowLayout(this, translated(input.label) + symbol);
    if (input.kind == Parameter::Kind::Choice) {
        addChoice(grid);
    } else if (input.kind == Parameter::Kind::Flag) {
        addFlag(grid);
    } else {
        addField(grid);
    }
    if (input.slider.most > input.slider.least) {
        addSlider(grid);
    }
    problem_->setTextFormat(Qt::PlainText);
    problem_->setWordWrap(true);
    problem_->setFont(scaled(font(), smallPrint));
    problem_->hide();
    grid.addWidget(problem_, 2, 0, 1, 3);
}

void ParameterRow::addField(QGridLayout& grid) {
    field_ = new NumberField(QString::fromStdString(input_.key), translated(input_.label));
    const int width = field_->sizeHint().width() + 12;
    if (!input_.parts.empty() || input_.key == "spline") {
        field_->setAlignment(Qt::AlignLeft);
        grid.addWidget(field_, 1, 0, 1, 3);
    } else if (input_.kind == Parameter::Kind::Text) {
        field_->setAlignment(Qt::AlignLeft);
        field_->setFixedWidth(width + grid.columnMinimumWidth(2) + grid.horizontalSpacing());
        grid.addWidget(field_, 0, 1, 1, 2);
    } else {
        field_->setFixedWidth(width);
        unit_ = new QLabel;
        unit_->setForegroundRole(QPalette::PlaceholderText);
        grid.addWidget(field_, 0, 1);
        grid.addWidget(unit_, 0, 2);
        connect(field_, &NumberField::stepped, this, [this](int steps) { send(InputModel::StepRole, steps); });
    }
    addPresetMenu(field_, input_, [this](const Value& value) { choose(value); });
    setFocusProxy(field_);
    connect(field_, &NumberField::typed, this, [this](const QString& text) { send(Qt::EditRole, text); });
    connect(field_, &NumberField::abandoned, this, [this] { send(InputModel::AbandonRole); });
    connect(field_, &NumberField::finished, this, [this] { send(InputModel::FinishRole); });
}

void ParameterRow::addSlider(QGridLayout& grid) {
    slider_ = new QSlider(Qt::Horizontal);
    slider_->setObjectName(QString::fromStdString(input_.key));
    slider_->setAccessibleName(translated(input_.label));
    slider_->setRange(qRound(input_.slider.least / input_.step), qRound(input_.slider.most / input_.step));
    ignoreWheel(slider_);
    // The field's arrow keys do the same, so Tab need not stop here.
    slider_->setFocusPolicy(Qt::ClickFocus);
    grid.addWidget(slider_, 1, 0, 1, 3);
    connect(slider_, &QSlider::sliderReleased, this, [this] { send(InputModel::FinishRole); });
    connect(slider_, &QSlider::valueChanged, this,
            [this](int position) { send(InputModel::NumberRole, position * input_.step); });
}

void ParameterRow::addChoice(QGridLayout& grid) {
    choice_ = new QComboBox;
    choice_->setObjectName(QString::fromStdString(input_.key));
    choice_->setAccessibleName(translated(input_.label));
    if (input_.optional()) {
        choice_->addItem({}, QString());
    }
    for (std::size_t i = 0; i < input_.words.size(); ++i) {
        choice_->addItem(translated((input_.wordLabels.empty() ? input_.words : input_.wordLabels)[i]),
                         QString::fromStdString(input_.words[i]));
    }
    // A long choice must not widen the form.
    choice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice_->setMinimumContentsLength(input_.group == "material" ? 14 : 9);
    choice_->view()->setMinimumWidth(choice_->view()->sizeHintForColumn(0) + 24);
    ignoreWheel(choice_);
    setFocusProxy(choice_);
    grid.addWidget(choice_, 0, 1, 1, 2);
    connect(choice_, &QComboBox::activated, this, [this] {
        const std::string word = choice_->currentData().toString().toStdString();
        choose(word.empty() ? Value() : Value(word));
    });
}

void ParameterRow::addFlag(QGridLayout& grid) {
    flag_ = new QCheckBox;
    flag_->setObjectName(QString::fromStdString(input_.key));
    flag_->setAccessibleName(translated(input_.label));
    setFocusProxy(flag_);
    grid.addWidget(flag_, 0, 1, Qt::AlignRight);
    connect(flag_, &QCheckBox::clicked, this, [this](bool on) { choose(on); });
}

void ParameterRow::send(int role, const QVariant& value) {
    edit_ = {role, value};
    Q_EMIT edited();
}

void ParameterRow::choose(const Value& value) {
    send(InputModel::ChoiceRole, QVariant::fromValue(value));
}

void ParameterRow::present(const QModelIndex& index) {
    const QString text = index.data(Qt::EditRole).toString();
    if (choice_) {
        choice_->setCurrentIndex(std::max(0, choice_->findData(text)));
        if (input_.optional()) {
            const int automatic = text.isEmpty() ? choice_->findData(index.data(InputModel::AutomaticRole)) : -1;
            choice_->setItemText(0, automatic > 0 ? tr("as %1").arg(choice_->itemText(automatic)) : tr("custom"));
        }
    } else if (flag_) {
        flag_->setChecked(text == "true");
    } else {
        if (!index.data(InputModel::HalfTypedRole).toBool()) {
            field_->present(text);
        }
        // Most rows are folded away, and some automatic values take a whole analysis.
        index_ = index;
        if (isVisible()) {
            field_->setPlaceholderText(index.data(InputModel::AutomaticRole).toString());
        }
        const QVariant severity = index.data(InputModel::SeverityRole);
        field_->setAlert(severity.isValid() ? std::optional(severity.value<Severity>()) : std::nullopt);
    }
    if (unit_) {
        unit_->setText(index.data(InputModel::UnitRole).toString());
    }
    if (slider_ && !slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        slider_->setValue(qRound(index.data(InputModel::NumberRole).toDouble() / input_.step));
    }
    const QVariant problem = index.data(InputModel::ProblemRole);
    if (problem.isValid()) {
        QPalette red;
        red.setColor(QPalette::WindowText, Theme::of(palette()).error);
        problem_->setPalette(red);
        problem_->setText(problem.toString());
    }
    problem_->setVisible(problem.isValid());
}

void ParameterRow::showEvent(QShowEvent* /*event*/) {
    if (field_ && index_.isValid()) {
        field_->setPlaceholderText(index_.data(InputModel::AutomaticRole).toString());
    }
}

void ParameterRow::enterEvent(QEnterEvent* /*event*/) {
    Q_EMIT pointedAt(input_.key);
}

void ParameterRow::leaveEvent(QEvent* /*event*/) {
    Q_EMIT pointedAt({});
}

} // namespace toothform::ui
