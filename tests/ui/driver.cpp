#include "ui/driver.hpp"

#include "ui/model/background.hpp"
#include "ui/widgets/diagnostics_strip.hpp"
#include "ui/widgets/parameter_form.hpp"
#include "ui/widgets/waiting.hpp"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProcess>
#include <QPushButton>
#include <QTabBar>
#include <QTableView>
#include <QTest>
#include <QTimer>

namespace toothform::ui {

int runProgram(const QStringList& arguments) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(PROGRAM, arguments);
    return process.waitForFinished(-1) && process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1;
}

QString pdfText(const QString& fileName) {
    QProcess process;
    process.start("pdftotext", {"-layout", "-enc", "UTF-8", fileName, "-"});
    EXPECT_TRUE(process.waitForFinished(-1));
    return QString::fromUtf8(process.readAllStandardOutput()).replace(QRegularExpression(" +"), " ");
}

void clickIn(QDialog& dialog, const QString& buttonText) {
    for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
        if (button->text() == buttonText) {
            QTest::mouseClick(button, Qt::LeftButton);
            return;
        }
    }
    FAIL() << "no button says " << buttonText.toStdString();
}

QString WindowTest::printed(const std::function<void()>& open) {
    const QString name = folder.filePath("printed.pdf");
    const auto save = [](QDialog& dialog) {
        QTest::mouseClick(dialog.findChildren<QPushButton*>().front(), Qt::LeftButton);
        dialog.reject();
    };
    QFile::remove(name);
    answer({save, chooseFile(name)});
    open();
    return pdfText(name);
}

WindowTest::WindowTest() {
    window.document().reset(Design());
    window.resize(1366, 730);
    window.show();
    window.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&window));
}

QLineEdit& WindowTest::field(const QString& name) {
    return find<QLineEdit>(name);
}

void WindowTest::type(const QString& name, const QString& text) {
    find<ParameterForm>().reveal(name.toStdString());
    QLineEdit& edit = field(name);
    edit.setFocus();
    QTest::keySequence(&edit, QKeySequence::SelectAll);
    text.isEmpty() ? QTest::keyClick(&edit, Qt::Key_Delete) : QTest::keyClicks(&edit, text);
    QApplication::processEvents();
}

void WindowTest::click(const QString& buttonText) {
    QApplication::processEvents();
    for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
        if (button->isVisible() && button->text().startsWith(buttonText)) {
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
            QApplication::processEvents();
            return;
        }
    }
    throw std::runtime_error("no button says " + buttonText.toStdString());
}

void WindowTest::openTab(const QString& name) {
    auto& bar = find<QTabBar>();
    for (int i = 0; i < bar.count(); ++i) {
        if (bar.tabText(i) == name) {
            QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.tabRect(i).center());
        }
    }
    QApplication::processEvents();
    ASSERT_EQ(bar.tabText(bar.currentIndex()), name);
}

void WindowTest::press(const QKeySequence& keys) {
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    QTest::keySequence(window.focusWidget() ? window.focusWidget() : &window, keys);
    QApplication::processEvents();
}

void WindowTest::drag(QWidget& widget, QPointF from, QPointF to) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from.toPoint());
    for (int step = 1; step <= 5; ++step) {
        QTest::mouseMove(&widget, (from + (to - from) * step / 5).toPoint());
    }
    QTest::mouseRelease(&widget, Qt::LeftButton, {}, to.toPoint());
}

QString WindowTest::cell(const QString& table, const QString& row, const QString& column) {
    const QAbstractItemModel& model = *find<QTableView>(table).model();
    for (int r = 0; r < model.rowCount(); ++r) {
        for (int c = 0; c < model.columnCount(); ++c) {
            if (model.index(r, 0).data() == row && model.headerData(c, Qt::Horizontal) == column) {
                return model.index(r, c).data().toString();
            }
        }
    }
    return "no such cell";
}

QString WindowTest::listed(const QString& table, const QString& name) {
    const QAbstractItemModel& model = *find<QTableView>(table).model();
    for (int r = 0; r < model.rowCount(); ++r) {
        for (int c = 0; c < model.columnCount(); ++c) {
            if (model.index(r, c).data() == name) {
                return model.index(r, c + 2).data().toString();
            }
        }
    }
    return "no such quantity";
}

QString WindowTest::diagnostics() {
    QStringList lines;
    for (const QLabel* label : find<DiagnosticsStrip>().findChildren<QLabel*>()) {
        if (label->isVisible()) {
            lines << label->text();
        }
    }
    return lines.join('\n');
}

bool WindowTest::isDimmed() {
    return std::ranges::any_of(window.findChildren<QWidget*>("veil"), &QWidget::isVisible);
}

void WindowTest::settle() {
    const auto idle = [](const Background* work) { return work->state() != Background::State::Busy; };
    ASSERT_TRUE(
        QTest::qWaitFor([&] { return std::ranges::all_of(window.findChildren<Background*>(), idle); }, 300'000));
}

void WindowTest::answer(const std::vector<Answer>& answers) {
    if (answers.empty()) {
        return;
    }
    QTimer::singleShot(10, &window, [this, answers] {
        auto* dialog = isWaiting() ? nullptr : qobject_cast<QDialog*>(QApplication::activeModalWidget());
        answer({answers.begin() + (dialog ? 1 : 0), answers.end()});
        if (dialog) {
            answers.front()(*dialog);
        }
    });
}

WindowTest::Answer WindowTest::chooseFile(const QString& name) {
    return [name](QDialog& dialog) {
        auto* edit = dialog.findChild<QLineEdit*>("fileNameEdit");
        ASSERT_NE(edit, nullptr);
        // A file that is selected in the list would count before the text.
        for (QAbstractItemView* view : dialog.findChildren<QAbstractItemView*>()) {
            view->clearSelection();
        }
        edit->setText(name);
        dialog.accept();
    };
}

WindowTest::Answer WindowTest::pressButton(int button) {
    return [this, button](QDialog& dialog) {
        auto* box = qobject_cast<QMessageBox*>(&dialog);
        ASSERT_NE(box, nullptr);
        lastMessage = box->text();
        QTest::mouseClick(box->button(static_cast<QMessageBox::StandardButton>(button)), Qt::LeftButton);
    };
}

QString WindowTest::writeTemporary(const QString& name, const QByteArray& bytes) {
    QFile file(folder.filePath(name));
    EXPECT_TRUE(file.open(QIODevice::WriteOnly));
    file.write(bytes);
    return file.fileName();
}

} // namespace toothform::ui
