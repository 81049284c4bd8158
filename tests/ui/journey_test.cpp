// The designer's whole job, by mouse and keys alone.
#include "ui/driver.hpp"
#include "ui/widgets/grid_view.hpp"

#include <toothform/rating.hpp>

#include <QtTest>
#include <QtWidgets>

namespace toothform::ui {
namespace {

class Journey : public WindowTest {
protected:
    void chooseInFileMenu(const QString& text) {
        QMenuBar& bar = *window.menuBar();
        QTest::mouseClick(&bar, Qt::LeftButton, {}, bar.actionGeometry(bar.actions().front()).center());
        QMenu& menu = *bar.actions().front()->menu();
        const QList<QAction*> actions = menu.actions();
        const auto action = std::ranges::find(actions, text, &QAction::text);
        ASSERT_NE(action, actions.end());
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(*action).center());
        QApplication::processEvents();
    }

    QString savedAs(const QString& name, const QStringList& buttons, const std::function<void()>& open) {
        const auto choose = [&](QDialog& dialog) {
            for (const QString& button : buttons + QStringList{"&Save…"}) {
                clickIn(dialog, button);
            }
        };
        answer({choose, chooseFile(folder.filePath(name))});
        open();
        QFile file(folder.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : "";
    }
};

TEST_F(Journey, FromADutyToAnAssemblyACutterARatingAndTwoSheets) {
    type("drawing-number", "of another gear");
    answer({pressButton(QMessageBox::Discard)});
    chooseInFileMenu("New from a D&uty");
    EXPECT_EQ(design().title.drawingNumber, "");
    type("power", "11");
    type("speed", "960");
    type("ratio", "3.2");
    settle();
    click("Use this pair");
    const int teeth = design().gear.teeth;
    const int mateTeeth = design().mate.teeth.value();
    EXPECT_NEAR(1.0 * mateTeeth / teeth, 3.2, 0.07);
    EXPECT_TRUE(window.document().diagnostics().empty());

    const QString step = savedAs("pair.step", {"STEP", "The pair", "Mean"}, [this] { chooseInFileMenu("&Export…"); });
    EXPECT_EQ(step.count("MANIFOLD_SOLID_BREP"), 2);
    EXPECT_EQ(step.count("NEXT_ASSEMBLY_USAGE_OCCURRENCE"), 2);
    EXPECT_GE(step.count("CYLINDRICAL_SURFACE"), 2 * (teeth + mateTeeth));

    openTab("Cutter");
    const QString cutter = savedAs("cutter.dxf", {}, [this] { click("Export…"); });
    EXPECT_EQ(cutter.count("\nLWPOLYLINE"), 1);
    const QString drawing = printed([this] { click("Drawing…"); });
    EXPECT_CONTAINS(drawing, "Pitch p " + QString::number(pi * design().normalModule, 'f', 4).toStdString());
    EXPECT_EQ(drawing.count('\f'), 1);

    openTab("Rating");
    click("Safeties");
    const Rating rating = *rate(window.document().whole());
    EXPECT_GE(rating.contactSafety(), 1.1);
    const QString report = printed([this] { click("Report…"); });
    EXPECT_CONTAINS(report, "ISO 6336");
    EXPECT_CONTAINS(report, QString::number(rating.contactSafety(), 'f', 2).toStdString());

    for (const int count : {teeth, mateTeeth}) {
        openTab("Inspect");
        const QString sheet = printed([this] { chooseInFileMenu("&Inspection Sheet…"); });
        EXPECT_CONTAINS(sheet, "Teeth z " + std::to_string(count));
        const Inspection& inspection = window.document().shown().inspection;
        EXPECT_LT(inspection.allowances.lower, inspection.allowances.upper);
        EXPECT_CONTAINS(sheet, cell("What each instrument must read", "Over pins", "Upper").toStdString());
        press(Qt::CTRL | Qt::Key_M);
    }
}

} // namespace
} // namespace toothform::ui
