// In the window, inputs from real shops to which release 1.0.0 gave a wrong or misleading answer.
#include "ui/driver.hpp"
#include "ui/learn/lesson.hpp"

#include <toothform/evaluate.hpp>

#include <QtTest>
#include <QtWidgets>

namespace toothform::ui {

using Corrected = WindowTest;

TEST_F(Corrected, TwoPitchesAreAStubToothOrASpline) {
    type("teeth", "24");
    type("dp", "10/12");
    EXPECT_EQ(cell("Named circles", "Tip", "Diameter"), "65.1933");
    EXPECT_CONTAINS(diagnostics(), "stub tooth");
    EXPECT_CONTAINS(printed([this] { press(QKeySequence::Print); }), "10/12");
    type("dp", "16/32");
    type("pressure-angle", "30");
    EXPECT_EQ(field("dp").text(), "16/32");
    EXPECT_EQ(field("clearance").text(), "0.175");
    type("dp", "16");
    EXPECT_EQ(field("addendum").text(), "1");
}

TEST_F(Corrected, WiresOnAnOddHelicalGearAreNotJudgedAsBalls) {
    for (const auto& [key, text] :
         {std::pair("module", "2"), {"teeth", "21"}, {"helix-angle", "20"}, {"pin", "3.5"}, {"fit", "cd25"}}) {
        type(key, text);
    }
    openTab("Inspect");
    EXPECT_EQ(cell("What each instrument must read", "Over rollers", "Lower"), "49.4573");
    click("Readings");
    QApplication::clipboard()->setText("wires,49.493\nwires,49.360\n");
    click("Paste");
    EXPECT_EQ(cell("Verdicts", "1", "Verdict"), "OK");
    EXPECT_EQ(cell("Verdicts", "2", "Verdict"), "Too thin");
    const QString sheet = printed([this] { press(QKeySequence::Print); });
    EXPECT_CONTAINS(sheet, "three rollers");
    EXPECT_CONTAINS(sheet, "21773");
}

TEST_F(Corrected, ANarrowerMateRaisesTheStress) {
    for (const auto& [key, text] : {std::pair("teeth", "25"),
                                    {"mate-teeth", "60"},
                                    {"torque", "200"},
                                    {"face-width", "60"},
                                    {"mate-face-width", "20"}}) {
        type(key, text);
    }
    openTab("Root stress");
    settle();
    EXPECT_EQ(listed("Results", "Nominal stress"), "184.0");
    EXPECT_EQ(listed("Results", "Loaded face width"), "26.0000");
}

TEST_F(Corrected, AStubToothIsIdentifiedAndAdopted) {
    openTab("Inspect");
    click("Identify");
    for (const auto& [key, text] : {std::pair("unknown-teeth", "24"),
                                    {"unknown-tip", "2.5667in"},
                                    {"unknown-k1", "3"},
                                    {"unknown-span1", "0.7696in"},
                                    {"unknown-k2", "4"},
                                    {"unknown-span2", "1.0649in"}}) {
        type(key, text);
    }
    click("Adopt");
    EXPECT_EQ(field("dp").text(), "10/12");
}

TEST(Lesson, SaysWhatItLeavesOut) {
    Design design;
    design.gear.tipDiameter = 65;
    EXPECT_EQ(lessonOn(*evaluate(design), Units::Metric).diagnostics.at(0).code, "plain-lesson");
    design = {};
    design.gear.rack = true;
    EXPECT_EQ(lessonOn(*evaluate(design), Units::Metric).diagnostics.at(0).code, "no-lesson");
}

} // namespace toothform::ui
