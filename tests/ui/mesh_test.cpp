#include "ui/driver.hpp"
#include "ui/widgets/line_chart.hpp"
#include "ui/widgets/player.hpp"

#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QSlider>
#include <QTest>

namespace toothform::ui {

using MeshTab = WindowTest;

TEST_F(MeshTab, SaysWhenItUsesACopy) {
    openTab("Mesh");
    EXPECT_CONTAINS(diagnostics(), "copy");
    type("mate-teeth", "40");
    EXPECT_EQ(listed("Pair", "Contact ratio"), "1.635"); // KHK Gear Technical Reference
    EXPECT_EQ(diagnostics(), "No warnings.");
}

// KHK Gear Technical Reference: shifts of 0.6 and 0.36 give 56.4999 mm.
TEST_F(MeshTab, FindsTheShiftForACentreDistance) {
    openTab("Mesh");
    type("teeth", "12");
    type("shift", "0.6");
    type("mate-teeth", "24");
    type("center-distance", "56.49987");
    click("Shifts from");
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    ASSERT_NE(menu, nullptr);
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(menu->actions().at(1)).center());
    EXPECT_NEAR(field("mate-shift").text().toDouble(), 0.36, 1e-4);
}

TEST_F(MeshTab, ScrubbingPassesFromDoubleToSingleContact) {
    openTab("Mesh");
    auto& slider = find<QSlider>("Turn the pair");
    QTest::keyClick(&slider, Qt::Key_Home);
    EXPECT_EQ(find<LineChart>().plot().markers.size(), 4U);
    for (int i = 0; i < 4; ++i) {
        QTest::keyClick(&slider, Qt::Key_PageUp);
    }
    EXPECT_EQ(find<LineChart>().plot().markers.size(), 2U);
    const int before = slider.value();
    click("Play");
    EXPECT_TRUE(QTest::qWaitFor([&] { return slider.value() != before; }));
    click("Pause");
}

} // namespace toothform::ui
