#include "ui/widgets/number_field.hpp"

#include "ui/draw/theme.hpp"
#include "ui/widgets/flat_style.hpp"

#include <QKeyEvent>
#include <QScopedValueRollback>

namespace toothform::ui {

NumberField::NumberField(const QString& name, const QString& label, QWidget* parent) : QLineEdit(parent) {
    setObjectName(name);
    setAccessibleName(label);
    setAlignment(Qt::AlignRight);
    setMaxLength(200);
    // A dropped file is for the window to open.
    setAcceptDrops(false);
    connect(this, &QLineEdit::textEdited, this, [this](const QString& text) {
        const QScopedValueRollback guard(typing_, true);
        Q_EMIT typed(text);
    });
}

void NumberField::present(const QString& text) {
    if (!typing_ && text != this->text()) {
        setText(text);
    }
}

void NumberField::setAlert(std::optional<Severity> severity) {
    const QColor colour = severity ? Theme::of(palette()).colour(*severity) : QColor();
    if (property(alertProperty).value<QColor>() != colour) {
        setProperty(alertProperty, colour);
        update();
    }
}

QSize NumberField::sizeHint() const {
    return {fontMetrics().horizontalAdvance("0000.0000") + 16, fontMetrics().height() + 7};
}

bool NumberField::event(QEvent* event) {
    // Undo belongs to the design, whose history already holds what was typed here.
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo)) {
            return false;
        }
    }
    return QLineEdit::event(event);
}

void NumberField::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Up:
    case Qt::Key_Down:
        Q_EMIT stepped(event->key() == Qt::Key_Up ? 1 : -1);
        break;
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        Q_EMIT stepped(event->key() == Qt::Key_PageUp ? 10 : -10);
        break;
    case Qt::Key_Escape:
        Q_EMIT abandoned();
        event->ignore();
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
        Q_EMIT finished();
        selectAll();
        Q_EMIT returnPressed();
        break;
    default:
        QLineEdit::keyPressEvent(event);
    }
}

void NumberField::focusOutEvent(QFocusEvent* event) {
    QLineEdit::focusOutEvent(event);
    if (event->reason() != Qt::PopupFocusReason && event->reason() != Qt::ActiveWindowFocusReason) {
        Q_EMIT finished();
    }
}

} // namespace toothform::ui
