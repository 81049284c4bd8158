// A field that reports every keystroke, and never overwrites what is being typed.
#pragma once

#include <toothform/diagnostic.hpp>

#include <QLineEdit>

namespace toothform::ui {

class NumberField : public QLineEdit {
    Q_OBJECT
public:
    /// `name` is for tests, `label` for screen readers.
    NumberField(const QString& name, const QString& label, QWidget* parent = nullptr);

    /// The text of the present value. It is held back while the field itself is the cause of the change.
    void present(const QString& text);

    /// Colours the border.
    void setAlert(std::optional<Severity> severity);

    QSize sizeHint() const override;

Q_SIGNALS:
    void typed(const QString& text);
    void stepped(int steps);

    /// Escape: give up the text.
    void abandoned();

    /// Return, or the focus has gone.
    void finished();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    bool typing_ = false;
};

} // namespace toothform::ui
