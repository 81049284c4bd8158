// The real window, driven by input events.
#pragma once

#include "ui/window/main_window.hpp"

#include <gtest/gtest.h>

#include <QTemporaryDir>
#include <QWidget>

class QAbstractButton;
class QDialog;
class QLineEdit;

/// So that a failed comparison shows the text.
inline void PrintTo(const QString& text, std::ostream* out) {
    *out << '"' << text.toStdString() << '"';
}

#define EXPECT_CONTAINS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, QString(text).toStdString())

namespace toothform::ui {

/// Runs the real program with no display, and returns its exit status.
int runProgram(const QStringList& arguments);

/// The text of a PDF as Poppler reads it, with single spaces, and with a form feed after each page.
QString pdfText(const QString& fileName);

void clickIn(QDialog& dialog, const QString& buttonText);

class WindowTest : public testing::Test {
protected:
    WindowTest();

    /// The visible widget of this type whose accessible name or object name is `name`.
    template <class Widget>
    Widget& find(const QString& name = {}) {
        for (Widget* widget : window.findChildren<Widget*>()) {
            if (widget->isVisible() &&
                (name.isEmpty() || widget->objectName() == name || widget->accessibleName() == name)) {
                return *widget;
            }
        }
        throw std::runtime_error("nothing visible is named " + name.toStdString());
    }

    QLineEdit& field(const QString& name);

    /// Replaces the field's text key by key, unfolding its section first if need be.
    void type(const QString& name, const QString& text);
    void click(const QString& buttonText);
    void openTab(const QString& name);
    void press(const QKeySequence& keys);
    static void drag(QWidget& widget, QPointF from, QPointF to);

    /// The cell under the heading `column`, in the row whose first cell is `row`.
    QString cell(const QString& table, const QString& row, const QString& column);

    /// In a list of quantities, the value beside this name.
    QString listed(const QString& table, const QString& name);

    /// The lines of the diagnostics strip.
    QString diagnostics();
    bool isDimmed();

    /// Waits until no background work is running.
    void settle();

    /// Each answer deals with the next modal dialog that opens.
    using Answer = std::function<void(QDialog&)>;
    void answer(const std::vector<Answer>& answers);
    static Answer chooseFile(const QString& name);

    /// Presses a standard button of a message box, and keeps the box's text in `lastMessage`.
    Answer pressButton(int button);

    /// Saves the PDF of the preview that `open` brings up, and returns its text.
    QString printed(const std::function<void()>& open);

    QString writeTemporary(const QString& name, const QByteArray& bytes);
    const Design& design() { return window.document().design(); }

    QTemporaryDir folder;
    QString lastMessage;
    MainWindow window;
};

} // namespace toothform::ui
