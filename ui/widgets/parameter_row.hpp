// One input of the form, made from its description: label, editor, unit, slider, and what is wrong with it.
#pragma once

#include "model/parameter.hpp"
#include "ui/model/document.hpp"
#include "ui/model/view_state.hpp"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QGridLayout;
class QLabel;
class QSlider;

namespace toothform::ui {

class NumberField;

class ParameterRow : public QWidget {
    Q_OBJECT
public:
    ParameterRow(const Parameter& input, Document& document, ViewState& view);

    const Parameter& input() const { return input_; }
    void refresh(const Diagnostics& diagnostics);

protected:
    void enterEvent(QEnterEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void addField(QGridLayout& grid);
    void addSlider(QGridLayout& grid);
    void addChoice(QGridLayout& grid);
    void addFlag(QGridLayout& grid);
    void read(const QString& text);
    void step(int steps);
    void enter(const Value& value);
    void showValue();
    std::optional<double> numberInForce() const;

    const Parameter& input_;
    Document& document_;
    ViewState& view_;
    Gesture gesture_;
    std::optional<Value> beforeTyping_; ///< what Escape goes back to
    NumberField* field_ = nullptr;
    QLabel* unit_ = nullptr;
    QSlider* slider_ = nullptr;
    QComboBox* choice_ = nullptr;
    QCheckBox* flag_ = nullptr;
    QLabel* problem_;
};

/// The columns that every row of the form shares: label, editor and unit.
QGridLayout* rowLayout(QWidget* row, const QString& marked);

/// The wheel scrolls the form instead of changing a control that it passes over.
void ignoreWheel(QWidget* control);

} // namespace toothform::ui
