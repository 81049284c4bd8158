#include "ui/driver.hpp"
#include "ui/learn/passage_view.hpp"
#include "ui/widgets/canvas.hpp"
#include "ui/widgets/line_chart.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/window/file_commands.hpp"

#include <QAbstractButton>
#include <QCheckBox>
#include <QHeaderView>
#include <QTest>

namespace toothform::ui {

using Kinds = WindowTest;

TEST_F(Kinds, TheFormGrowsOnlyWhenAsked) {
    EXPECT_THROW(field("helix-angle"), std::runtime_error);
    click("Helical, ring, rack");
    EXPECT_THROW(field("rim-diameter"), std::runtime_error);
    type("module", "1");
    type("teeth", "40");
    QTest::keyClick(&find<QCheckBox>("internal"), Qt::Key_Space);
    EXPECT_NO_THROW(field("rim-diameter"));
    type("pin", "1.7");
    openTab("Inspect");
    // By independent calculation.
    EXPECT_EQ(cell("What each instrument must read", "Between pins", "Nominal"), "37.5951");
}

// FVA STplus: a normal thickness of 5.368 mm, and so a transverse one of 5.368/cos 30°.
TEST_F(Kinds, AHelicalGearShowsBothSections) {
    type("teeth", "25");
    type("shift", "0.3");
    type("helix-angle", "30");
    type("k-radius", "43.30127");
    const Plot& plot = find<LineChart>().plot();
    EXPECT_CONTAINS(plot.y.title, "Normal");
    EXPECT_NEAR(plot.markers.at(0).at.y(), 5.368, 0.001);
    EXPECT_NE(std::ranges::find(plot.traces, "Transverse section", &Trace::name), plot.traces.end());
}

TEST_F(Kinds, TheLongHeadingsOfAHelicalGearWrapToKeepItsTableInSight) {
    type("helix-angle", "25");
    QApplication::processEvents();
    const auto& table = find<QTableView>("Named circles");
    EXPECT_LE(table.horizontalHeader()->length(), table.viewport()->width());
}

TEST_F(Kinds, TheLessonOffersAGearThatItAppliesTo) {
    window.files().open(SOURCE_DIR "/resources/examples/ring.gear");
    openTab("Learn");
    EXPECT_CONTAINS(find<PassageView>().accessibleDescription(), "do not apply");
    click("Make it an external gear");
    EXPECT_FALSE(design().gear.internal);
}

TEST_F(Kinds, ARingHasItsMetalOutside) {
    window.files().open(SOURCE_DIR "/resources/examples/ring.gear");
    click("Whole gear");
    auto& canvas = find<Canvas>();
    const Gear& ring = window.document().shown().gear;
    const QImage image = canvas.grab().toImage();
    const auto colourAt = [&](double radius) {
        return image.pixelColor(canvas.viewport().toPage({radius, 0}).toPoint());
    };
    EXPECT_EQ(colourAt((ring.rootRadius + ring.rimRadius) / 2), Theme::light().body);
    EXPECT_EQ(colourAt(ring.tipRadius / 2), Theme::light().paper);
}

TEST_F(Kinds, EveryPageCopesWithEachKindAndTheSheetNamesTheMethod) {
    for (const auto& [example, method] :
         {std::pair("helical", "Over balls"), {"ring", "Between pins"}, {"asymmetric", "Over pins"}}) {
        window.files().open(QString(SOURCE_DIR "/resources/examples/%1.gear").arg(example));
        for (const char* tab : {"Tooth", "Mesh", "Inspect", "Root stress", "Explore", "Learn"}) {
            openTab(tab);
            for (Segments* segments : window.findChildren<Segments*>()) {
                const auto buttons = segments->findChildren<QAbstractButton*>();
                for (qsizetype i = buttons.size() - 1; i >= 0 && segments->isVisible(); --i) {
                    QTest::mouseClick(buttons[i], Qt::LeftButton);
                    settle();
                    EXPECT_FALSE(window.grab().isNull());
                    EXPECT_FALSE(diagnostics().contains(QRegularExpression(R"(\b(nan|inf)\b)"))) << tab;
                }
            }
        }
        EXPECT_CONTAINS(printed([this] { press(Qt::CTRL | Qt::Key_I); }), method);
    }
}

} // namespace toothform::ui
