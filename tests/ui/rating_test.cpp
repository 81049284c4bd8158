#include "ui/driver.hpp"
#include "ui/widgets/dense_plot.hpp"
#include "ui/widgets/grid_view.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/rating.hpp>

#include <QAction>
#include <QComboBox>
#include <QLineEdit>
#include <QSlider>
#include <QTest>

namespace toothform::ui {
namespace {

class RatingTab : public WindowTest {
protected:
    RatingTab() {
        window.document().reset(changed(
            Design(),
            {{"module", 4.0}, {"teeth", 23.0}, {"mate-teeth", 97.0}, {"torque", 300'000.0}, {"mate-hardness", 205.0}}));
        openTab("Rating");
        settle();
    }

    double pitting() {
        settle();
        return cell("Safeties", "gear", "Pitting").toDouble();
    }

    void clickRow(const QString& table, int row) {
        auto& view = find<GridView>(table);
        view.scrollTo(view.indexOfGridRow(row));
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.indexOfGridRow(row)).center());
    }
};

TEST_F(RatingTab, FollowsASliderAndTheMaterial) {
    EXPECT_EQ(pitting(), 0.705); // rating.jsonl
    QTest::keyClick(&find<QSlider>("module"), Qt::Key_Right);
    const double larger = pitting();
    EXPECT_GT(design().normalModule, 4);
    EXPECT_NEAR(larger, rate(*evaluate(design()))->gear.flank.safety(), 5e-4);
    QTest::keyClicks(&find<QComboBox>("material-class"), "Carb");
    EXPECT_GT(pitting(), 1.8 * larger);
}

TEST_F(RatingTab, OpensAFactorToItsFormulaAndMarksAnOverride) {
    clickRow("Factors", 1);
    type("factor", "1.25");
    settle();
    EXPECT_EQ(design().duty.dynamicFactor, 1.25);
    EXPECT_LT(pitting(), 0.7);
    EXPECT_EQ(find<GridView>("Factors").grid().rows.at(1).at(3).text, "* overridden");
    const QString report = printed([this] { click("Report…"); });
    for (const char* part : {"ISO 6336:2019", "Overridden: KV = 1.25", "Scuffing", "Zone factor", "2.4946"}) {
        EXPECT_CONTAINS(report, part);
    }
    window.document().history().undo();
    EXPECT_EQ(pitting(), 0.705);
}

TEST_F(RatingTab, SizesFromADutyAndTakesAPairInOneStep) {
    openTab("Rating");
    click("Sizing");
    type("ratio", "2.5");
    type("wanted-distance", "315");
    settle();
    const Design before = design();
    clickRow("Pairs", 2);
    const QString teeth = find<GridView>("Pairs").grid().rows.at(2).at(2).text;
    EXPECT_EQ(design(), before);
    click("Use this pair");
    EXPECT_EQ(design().centreDistance, 315);
    EXPECT_EQ(design().gear.teeth, teeth.toInt());
    EXPECT_GE(rate(*evaluate(design()))->contactSafety(), 1.1);
    press(QKeySequence::Undo);
    EXPECT_EQ(design(), before);

    settle();
    auto& plot = find<DensePlot>("The pairs compared");
    const QPointF wanted = plot.plot().traces.front().points.back();
    QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.area().toPage(wanted).toPoint());
    EXPECT_LT(QLineF(plot.area().toPage(plot.plot().markers.at(0).at), plot.area().toPage(wanted)).length(), 2);
    type("wanted-distance", "50");
    settle();
    EXPECT_CONTAINS(diagnostics(), "rules out most");
    EXPECT_EQ(find<GridView>("Pairs").grid().rows.size(), 1U);
}

TEST_F(RatingTab, TheMapOfShiftsHasALayerForEachSafety) {
    openTab("Explore");
    click("Profile-shift map");
    QTest::keyClick(&find<QComboBox>("Layer"), Qt::Key_Down);
    settle();
    EXPECT_CONTAINS(find<DensePlot>("Profile-shift map").plot().heat.value().title, "pitting");
}

} // namespace
} // namespace toothform::ui
