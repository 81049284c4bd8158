#include "ui/driver.hpp"
#include "ui/widgets/dense_plot.hpp"

#include <QComboBox>
#include <QFile>
#include <QTest>

namespace toothform::ui {

class ExploreTab : public WindowTest {
protected:
    void choose(const QString& name, const QString& item) {
        auto& box = find<QComboBox>(name);
        QTest::keyClick(&box, Qt::Key_Home);
        for (int i = 0; i < box.findText(item); ++i) {
            QTest::keyClick(&box, Qt::Key_Down);
        }
        ASSERT_EQ(box.currentText(), item);
        settle();
    }

    void clickAt(QPointF value) {
        auto& plot = find<DensePlot>();
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.area().toPage(value).toPoint());
    }
};

TEST_F(ExploreTab, SweepsOneInputThenTwo) {
    openTab("Explore");
    choose("Result", "Tip thickness");
    const QList<QPointF> curve = find<DensePlot>().plot().traces.at(0).points;
    const auto unshifted = std::ranges::find_if(curve, [](QPointF point) { return std::abs(point.x()) < 1e-9; });
    ASSERT_NE(unshifted, curve.end());
    EXPECT_NEAR(unshifted->y(), 2.0846, 1e-4);
    clickAt({0.3, 2});
    EXPECT_NEAR(design().gear.shift, 0.3, 1e-12);

    choose("and", "Teeth");
    type("and from", "20");
    type("and to", "45");
    settle();
    const Heat heat = find<DensePlot>().plot().heat.value();
    ASSERT_EQ(heat.values.size(), 41U * 26U);
    EXPECT_NEAR(heat.values[25 * 41 + 20], 2.3064, 1e-4);
    clickAt({-0.5, 33});
    EXPECT_EQ(design().gear.teeth, 33);

    answer({chooseFile(folder.filePath("sweep.csv"))});
    click("Save CSV");
    QFile file(folder.filePath("sweep.csv"));
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    EXPECT_EQ(file.readAll().count('\n'), 41 * 26 + 1);
}

TEST_F(ExploreTab, TheDesignIsMovedOnTheMapAndBalanced) {
    openTab("Explore");
    click("Profile-shift map");
    settle();
    clickAt({12, 0.1});
    EXPECT_CONTAINS(diagnostics(), "Undercut");
    clickAt({14, 0.3});
    EXPECT_EQ(design().gear.teeth, 14);
    type("mate-teeth", "45");
    const double distance = window.document().shown().pair->centreDistance;
    click("Balance sliding");
    EXPECT_NEAR(window.document().shown().pair->centreDistance, distance, 1e-9);
    openTab("Mesh");
    EXPECT_NEAR(listed("Pair", "Specific sliding, root").toDouble(),
                listed("Pair", "Specific sliding, mate's root").toDouble(), 0.003);
}

} // namespace toothform::ui
