#include "ui/driver.hpp"
#include "ui/model/text.hpp"
#include "ui/print/sheets.hpp"
#include "ui/window/file_commands.hpp"

#include <toothform/text.hpp>

#include "ui/widgets/dense_plot.hpp"
#include <QScrollArea>
#include <QtTest>
#include <QtWidgets>
#include <toothform/rating.hpp>

namespace toothform::ui {
namespace {

QDir copiesFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
}

} // namespace

using Desktop = WindowTest;

TEST_F(Desktop, UnsavedWorkIsOfferedAfterAKill) {
    type("teeth", "37");
    ASSERT_TRUE(QTest::qWaitFor([] { return !copiesFolder().entryList({"*.gear"}).empty(); }, 30'000));
    {
        MainWindow second;
        second.resume({});
        EXPECT_EQ(second.document().design().gear.teeth, 20) << "the copy of a live window is not to be taken";
    }
    // A kill leaves the copy behind with no living owner.
    const QString orphan = copiesFolder().filePath("orphan.gear");
    ASSERT_TRUE(QFile::copy(copiesFolder().entryInfoList({"*.gear"}).front().filePath(), orphan));
    MainWindow next;
    answer({pressButton(QMessageBox::Open)});
    next.resume({});
    EXPECT_CONTAINS(lastMessage, "Untitled");
    EXPECT_EQ(next.document().design().gear.teeth, 37);
    EXPECT_TRUE(next.isWindowModified());
    EXPECT_FALSE(QFile::exists(orphan));
}

TEST_F(Desktop, AFileChangedByAnotherProgramIsNoticed) {
    window.files().open(writeTemporary("shared.gear", "format = 1\n[gear]\nmodule = 2\nteeth = 30\n"));
    answer({pressButton(QMessageBox::Yes)});
    writeTemporary("shared.gear", "format = 1\n[gear]\nmodule = 2\nteeth = 31\n");
    ASSERT_TRUE(QTest::qWaitFor([this] { return design().gear.teeth == 31; }, 30'000));
    EXPECT_FALSE(window.isWindowModified());
    press(QKeySequence::Undo);
    EXPECT_EQ(design().gear.teeth, 30);

    const QString name = writeTemporary("shared.gear", "theirs");
    answer({pressButton(QMessageBox::Cancel)});
    EXPECT_FALSE(window.files().save());
    EXPECT_EQ(QFileInfo(name).size(), 6);
}

TEST_F(Desktop, OpensADroppedFileAndEveryExample) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(writeTemporary("dropped.gear", "format = 1\n[gear]\nmodule = 2\nteeth = 53\n"))});
    QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&window, &enter);
    QApplication::sendEvent(&window, &drop);
    EXPECT_TRUE(QTest::qWaitFor([this] { return design().gear.teeth == 53; }, 30'000));

    const QList<QMenu*> menus = window.findChildren<QMenu*>();
    const QList<QAction*> examples = (*std::ranges::find(menus, "Open E&xample", &QMenu::title))->actions();
    EXPECT_GE(examples.size(), 6);
    for (QAction* example : examples) {
        const Design before = design();
        example->trigger();
        EXPECT_TRUE(window.document().isCurrent() && design() != before) << example->text().toStdString();
    }
}

TEST_F(Desktop, RemembersTheUnits) {
    click("inch");
    window.close();
    MainWindow next;
    next.resume({});
    EXPECT_EQ(next.view().units(), Units::Inch);
    QSettings().clear();
}

TEST_F(Desktop, AFieldLeavesTheWindowsShortcutsToIt) {
    for (const Qt::Key key : {Qt::Key_U, Qt::Key_E}) {
        for (const char* name : {"module", "search"}) {
            QKeyEvent offer(QEvent::ShortcutOverride, key, Qt::ControlModifier);
            QCoreApplication::sendEvent(&field(name), &offer);
            EXPECT_FALSE(offer.isAccepted()) << name;
        }
    }
    field("module").setFocus();
    press(Qt::CTRL | Qt::Key_U);
    EXPECT_EQ(window.view().units(), Units::Inch);
    EXPECT_EQ(field("module").text(), "3");
}

TEST_F(Desktop, OpensOnAFinishedPair) {
    MainWindow fresh;
    const Evaluation& first = fresh.document().whole();
    EXPECT_TRUE(fresh.document().diagnostics().empty());
    EXPECT_LT(first.inspection.allowances.lower, first.inspection.allowances.upper);
    const Result<Rating> rating = rate(first);
    EXPECT_GT(rating->contactSafety(), 1.1);
    EXPECT_LT(rating->contactSafety(), 1.5);
    EXPECT_EQ(std::ranges::count(rating.diagnostics, Severity::Warning, &Diagnostic::severity), 0);
}

TEST_F(Desktop, TheStripCountsTheMessagesThatItCannotShowAndUnfoldsThem) {
    window.resize(1366, 800); // with room to spare
    QApplication::processEvents();
    auto& strip = find<QScrollArea>("Diagnostics");
    const int folded = strip.height();
    window.document().edit({{"teeth", 8.0}, {"mate-teeth", 9.0}, {"addendum", 1.4}});
    QApplication::processEvents();
    EXPECT_EQ(strip.height(), folded);
    ASSERT_GE(window.document().diagnostics().size(), 3U);
    click(QString("All %1").arg(window.document().diagnostics().size()));
    QApplication::processEvents();
    EXPECT_GT(strip.height(), folded);
    EXPECT_LE(strip.widget()->heightForWidth(strip.viewport()->width()), strip.height());
}

TEST_F(Desktop, TheUnfoldedStripNeverMakesTheWindowGrow) {
    const int height = window.height();
    openTab("Rating");
    window.view().setRemarks(Diagnostics(20, note("many", "", say("One of many."))));
    click("All 20");
    QTest::qWait(50);
    EXPECT_EQ(window.height(), height);
    EXPECT_LE(window.minimumSizeHint().height(), height);
}

TEST_F(Desktop, AWarningNamesTheGearWhileTheMateIsOnShow) {
    window.document().edit({{"mate-teeth", 60.0}, {"bore", 40.0}});
    EXPECT_TRUE(diagnostics().startsWith("Thin rim"));
    press(Qt::CTRL | Qt::Key_M);
    EXPECT_TRUE(diagnostics().startsWith("Gear: Thin rim"));
}

TEST_F(Desktop, ASweepsLineBreaksWhereTheLoadMoves) {
    openTab("Explore");
    settle();
    const Plot& plot = find<DensePlot>("Sweep").plot();
    const auto atTip = std::ranges::find(plot.traces, "No contact: loaded at the tip", &Trace::name);
    ASSERT_NE(atTip, plot.traces.end());
    EXPECT_EQ(plot.traces.front().points, atTip->points);
}

TEST_F(Desktop, TabGoesDownTheFormAndEveryStopHasAName) {
    field("module").setFocus();
    for (const char* next : {"dp", "teeth", "pressure-angle", "shift"}) {
        QTest::keyClick(window.focusWidget(), Qt::Key_Tab);
        EXPECT_EQ(window.focusWidget()->objectName(), next);
    }
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        const auto* button = qobject_cast<QAbstractButton*>(widget);
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !widget->focusProxy() && widget->window() == &window) {
            EXPECT_NE(widget->accessibleName() + (button ? button->text() : QString()), "")
                << widget->metaObject()->className() << " in " << widget->parent()->parent()->metaObject()->className();
        }
    }
}

TEST_F(Desktop, HelpOpensAtTheTabsPageAndListsOnlyPagesThatExist) {
    openTab("Explore");
    press(Qt::Key_F1);
    auto& page = find<QTextBrowser>();
    EXPECT_CONTAINS(page.toPlainText(), "The Explore tab");
    auto& contents = find<QListWidget>("Contents");
    EXPECT_EQ(contents.count(), QDir(SOURCE_DIR "/docs").entryList({"*.md"}).size());
    for (int i = 0; i < contents.count(); ++i) {
        contents.setCurrentRow(i);
        EXPECT_EQ(page.source(), contents.item(i)->data(Qt::UserRole).toUrl());
        EXPECT_GT(page.toPlainText().size(), 300);
    }
}

TEST_F(Desktop, ExportsWhatThePreviewShows) {
    for (const auto& [part, option] : {std::pair{"One tooth", "--single-tooth"}, {"Cutter", "--cutter"}}) {
        const QString name = folder.filePath(QString(part) + ".svg");
        const auto choose = [chosen = part](QDialog& dialog) {
            clickIn(dialog, "SVG");
            clickIn(dialog, chosen);
            clickIn(dialog, "&Save…");
        };
        answer({choose, chooseFile(name)});
        press(Qt::CTRL | Qt::Key_E);
        const QString other = folder.filePath("other.svg");
        ASSERT_EQ(runProgram({"export", option, "-o", other}), 0);
        QFile fromWindow(name);
        QFile fromCommand(other);
        ASSERT_TRUE(fromWindow.open(QIODevice::ReadOnly) && fromCommand.open(QIODevice::ReadOnly));
        EXPECT_EQ(fromWindow.readAll(), fromCommand.readAll());
    }
}

TEST_F(Desktop, ExportsThePathOfAKerfAndTangentArcs) {
    for (const QStringList& options : {QStringList{"--kerf", "0.2"}, QStringList{"--tangent-arcs"}}) {
        const QString name = folder.filePath(options.front().mid(2) + ".dxf");
        const auto choose = [&](QDialog& dialog) {
            if (auto* kerf = dialog.findChild<QLineEdit*>("kerf"); options.size() > 1) {
                kerf->selectAll();
                QTest::keyClicks(kerf, options.back());
            } else {
                QTest::keyClick(dialog.findChild<QAbstractButton*>("tangent-arcs"), Qt::Key_Space);
            }
            clickIn(dialog, "&Save…");
        };
        answer({choose, chooseFile(name)});
        press(Qt::CTRL | Qt::Key_E);
        const QString other = folder.filePath("other.dxf");
        ASSERT_EQ(runProgram(QStringList{"export", "-o", other} + options), 0);
        QFile fromWindow(name);
        QFile fromCommand(other);
        ASSERT_TRUE(fromWindow.open(QIODevice::ReadOnly) && fromCommand.open(QIODevice::ReadOnly));
        EXPECT_EQ(fromWindow.readAll(), fromCommand.readAll());
    }
}

TEST_F(Desktop, TheTemplateIsAtTrueSize) {
    const QString name =
        writeTemporary("template.pdf", paperTemplate({{{-60, -35}, {60, -35}, {60, 35}, {-60, 35}}}, {}, {}).pdf());
    // At 254 dots to the inch, a pixel is 0.1 mm.
    ASSERT_EQ(QProcess::execute("pdftoppm", {"-r", "254", "-png", "-singlefile", name, folder.filePath("page")}), 0);
    const QImage page(folder.filePath("page.png"));
    std::vector<int> edges;
    for (int x = 200, y = page.height() / 2 + 120; x < page.width() - 150; ++x) {
        if (qGray(page.pixel(x, y)) < 128) {
            edges.push_back(x);
        }
    }
    ASSERT_FALSE(edges.empty());
    EXPECT_NEAR(edges.back() - edges.front(), 1200, 2);
    const QString wide = writeTemporary("wide.pdf", paperTemplate({{{-150, -35}, {150, -35}, {0, 35}}}, {}, {}).pdf());
    EXPECT_CONTAINS(pdfText(wide), "Row 1, column 2");
}

} // namespace toothform::ui
