#include "ui/widgets/parameter_row.hpp"

#include "model/automatic.hpp"
#include "model/units.hpp"
#include "ui/draw/marked_text.hpp"
#include "ui/draw/theme.hpp"
#include "ui/model/text.hpp"
#include "ui/widgets/number_field.hpp"
#include "ui/widgets/presets.hpp"

#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QGridLayout>
#include <QLabel>
#include <QSlider>

#include <algorithm>
#include <cmath>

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

/// Without the noise in the last bits, which would otherwise show in the saved file.
double multipleOf(double step, double times, double unit) {
    return QString::number(times * step / unit, 'g', 12).toDouble() * unit + 0.0;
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

ParameterRow::ParameterRow(const Parameter& input, Document& document, ViewState& view)
    : input_(input), document_(document), view_(view), gesture_(document.newGesture()), problem_(new QLabel) {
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
    if (input_.kind == Parameter::Kind::Text) {
        field_->setAlignment(Qt::AlignLeft);
        field_->setFixedWidth(width + grid.columnMinimumWidth(2) + grid.horizontalSpacing());
        grid.addWidget(field_, 0, 1, 1, 2);
    } else {
        field_->setFixedWidth(width);
        unit_ = new QLabel;
        unit_->setForegroundRole(QPalette::PlaceholderText);
        grid.addWidget(field_, 0, 1);
        grid.addWidget(unit_, 0, 2);
        connect(field_, &NumberField::stepped, this, &ParameterRow::step);
    }
    addPresetMenu(field_, input_, document_);
    setFocusProxy(field_);
    connect(field_, &NumberField::typed, this, [this](const QString& text) {
        beforeTyping_ = beforeTyping_.value_or(input_.binding.get(document_.design()));
        read(text);
    });
    connect(field_, &NumberField::abandoned, this, [this] {
        if (beforeTyping_) {
            enter(*beforeTyping_);
        }
        document_.setFieldProblem(input_.key, std::nullopt);
    });
    connect(field_, &NumberField::finished, this, [this] {
        gesture_ = document_.newGesture();
        if (!document_.hasFieldProblem(input_.key)) {
            beforeTyping_.reset();
        }
        showValue();
    });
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
    connect(slider_, &QSlider::sliderReleased, this, [this] { gesture_ = document_.newGesture(); });
    connect(slider_, &QSlider::valueChanged, this, [this](int position) {
        enter(multipleOf(input_.step, position, unitOf(input_.quantity, Units::Metric).size));
    });
}

void ParameterRow::addChoice(QGridLayout& grid) {
    choice_ = new QComboBox;
    choice_->setObjectName(QString::fromStdString(input_.key));
    choice_->setAccessibleName(translated(input_.label));
    if (input_.optional()) {
        choice_->addItem(tr("automatic"), QString());
    }
    for (const std::string& word : input_.words) {
        choice_->addItem(translated(word), QString::fromStdString(word));
    }
    ignoreWheel(choice_);
    setFocusProxy(choice_);
    grid.addWidget(choice_, 0, 1, 1, 2);
    connect(choice_, &QComboBox::activated, this, [this] {
        gesture_ = document_.newGesture();
        read(choice_->currentData().toString());
    });
}

void ParameterRow::addFlag(QGridLayout& grid) {
    flag_ = new QCheckBox;
    flag_->setObjectName(QString::fromStdString(input_.key));
    flag_->setAccessibleName(translated(input_.label));
    setFocusProxy(flag_);
    grid.addWidget(flag_, 0, 1, Qt::AlignRight);
    connect(flag_, &QCheckBox::clicked, this, [this](bool on) { document_.edit({{input_.key, on}}); });
}

void ParameterRow::read(const QString& text) {
    const Result<Value> value = input_.parse(text.toStdString(), view_.units());
    if (value) {
        enter(*value);
    } else {
        document_.setFieldProblem(input_.key, value.diagnostics.front());
    }
}

void ParameterRow::step(int steps) {
    const double unit = unitOf(input_.quantity, view_.units()).size;
    const double metricUnit = unitOf(input_.quantity, Units::Metric).size;
    const double size =
        unit == metricUnit ? input_.step : unit * std::pow(10, std::round(std::log10(input_.step / unit)));
    if (size > 0) {
        const double from = numberInForce().value_or(0) / size;
        const double times = steps + (steps > 0 ? std::floor(from + 1e-6) : std::ceil(from - 1e-6));
        enter(std::clamp(multipleOf(size, times, unit), input_.limits.least, input_.limits.most));
    }
}

void ParameterRow::enter(const Value& value) {
    document_.edit({{input_.key, value}}, gesture_);
}

std::optional<double> ParameterRow::numberInForce() const {
    return toothform::numberInForce(document_.design(), document_.shown(), input_.key);
}

void ParameterRow::showValue() {
    const Value value = input_.binding.get(document_.design());
    const QString text = QString::fromStdString(input_.format(value, view_.units()));
    if (field_ && !document_.hasFieldProblem(input_.key)) {
        field_->present(text);
    } else if (choice_) {
        choice_->setCurrentIndex(std::max(0, choice_->findData(text)));
    } else if (flag_) {
        flag_->setChecked(value == Value(true));
    }
    if (unit_) {
        const Value automatic = valueInForce(document_.shown(), input_.key);
        const auto* figure = std::get_if<double>(&automatic);
        field_->setPlaceholderText(figure
                                       ? QString::fromStdString(formatShort({*figure, input_.quantity}, view_.units()))
                                   : input_.optional() ? tr("none")
                                                       : QString());
        unit_->setText(unitSymbol(input_.quantity, view_.units()));
    }
    if (slider_ && !slider_->isSliderDown()) {
        const QSignalBlocker quiet(slider_);
        slider_->setValue(qRound(numberInForce().value_or(0) / input_.step));
    }
}

void ParameterRow::refresh(const Diagnostics& diagnostics) {
    showValue();
    const auto worst = std::ranges::find(diagnostics, input_.key, &Diagnostic::parameter);
    const bool faulty = worst != diagnostics.end() && worst->severity != Severity::Note;
    const bool wrong = faulty && worst->severity == Severity::Error;
    if (field_) {
        field_->setAlert(faulty ? std::optional(worst->severity) : std::nullopt);
    }
    if (wrong) {
        QPalette red;
        red.setColor(QPalette::WindowText, Theme::of(palette()).error);
        problem_->setPalette(red);
        problem_->setText(sentence(worst->message, view_.units()));
    }
    problem_->setVisible(wrong);
}

void ParameterRow::enterEvent(QEnterEvent* /*event*/) {
    view_.explain(input_.key);
}

void ParameterRow::leaveEvent(QEvent* /*event*/) {
    view_.explain({});
}

} // namespace toothform::ui
