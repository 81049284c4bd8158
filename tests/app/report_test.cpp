// The results of report and thickness, with the inputs that gear programs commonly get wrong.
#include "app/harness.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <numbers>

namespace toothform::test {
namespace {

using testing::ContainsRegex;
using testing::HasSubstr;

double gearValue(const Outcome& outcome, const char* key) {
    return outcome.json.at("gear").at(key);
}

TEST(Report, JsonIsMetricAndAtFullPrecision) {
    const Outcome outcome = runJson("report --dp 7 --teeth 8 --pressure-angle 15 --units in");
    EXPECT_DOUBLE_EQ(gearValue(outcome, "reference_diameter"), 8 * 25.4 / 7);
    EXPECT_EQ(gearValue(outcome, "pressure_angle"), 15);
    EXPECT_TRUE(outcome.json.at("gear").at("teeth").is_number_integer());
    EXPECT_TRUE(outcome.json.at("gear").at("bore").is_null());
    EXPECT_EQ(outcome.err, "");
}

TEST(Report, InchesKeepTheDiametralPitchUnrounded) {
    EXPECT_THAT(runLine("report --dp 7 --teeth 8 --units in").out, ContainsRegex("Reference diameter +d +1.14286 +in"));
}

TEST(Report, TheSuggestedShiftCuresUndercutAtEachToothCount) {
    for (const int teeth : {8, 11, 14, 17}) {
        const std::string line = "report --module 0.5 --teeth " + std::to_string(teeth);
        const Outcome outcome = runJson(line);
        ASSERT_EQ(outcome.status, 0);
        const std::string remedy = diagnosticOf(outcome, "undercut").at("remedy");
        EXPECT_THAT(runLine(line).err, HasSubstr("Try: " + remedy));
        const Outcome cured = runJson(std::string(line).append(" ").append(remedy));
        EXPECT_EQ(cured.json.at("gear").at("undercut"), false);
        // The textbook's least shift is 1 − z sin²α / 2.
        EXPECT_NEAR(gearValue(cured, "shift"), 1 - teeth * std::pow(std::sin(std::numbers::pi / 9), 2) / 2, 0.011);
    }
}

TEST(Report, SixTeethAreUndercutButValid) {
    const Outcome outcome = runJson("report --module 0.5 --teeth 6");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(diagnosticOf(outcome, "undercut").at("severity"), "warning");
    EXPECT_THAT(diagnosticOf(outcome, "undercut").at("remedy").get<std::string>(), HasSubstr("--shift"));
}

TEST(Report, APointedCutterIsRefusedWithWhatWouldWork) {
    const std::string line = "report --module 1 --teeth 15 --pressure-angle 45 ";
    const Outcome outcome = runJson(line);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(runLine(line + diagnosticOf(outcome, "pointed-cutter").at("remedy").get<std::string>()).status, 0);
}

TEST(Report, TheDefaultCutterRadiusDropsAtTwentyFiveDegrees) {
    const Outcome outcome = runJson("report --pressure-angle 25");
    EXPECT_NEAR(gearValue(outcome, "cutter_radius"), 0.318, 0.0005);
    EXPECT_EQ(diagnosticOf(outcome, "cutter-radius-reduced").at("severity"), "note");
}

TEST(Report, APointedToothEndsWhereItsFlanksMeet) {
    const Outcome outcome = runJson("report --teeth 10 --shift 0.9");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_NEAR(gearValue(outcome, "tip_thickness"), 0, 1e-9);
    EXPECT_LT(gearValue(outcome, "tip_diameter"), 3 * (10 + 2 * 1.9));
    EXPECT_THAT(runLine("report --teeth 10 --shift 0.9").err, ContainsRegex("warning: .*(point|meet)"));
}

TEST(Report, ASharpCutterIsAccepted) {
    EXPECT_DOUBLE_EQ(gearValue(runJson("report --cutter-radius 0"), "root_diameter"), 3 * (20 - 2.5));
}

TEST(ThicknessCommand, ListsTheNamedCirclesByDefault) {
    const Json rows = runJson("thickness").json.at("rows");
    ASSERT_EQ(rows.size(), 5);
    EXPECT_EQ(rows[1].at("name"), "Reference");
    EXPECT_NEAR(rows[1].at("arc").get<double>(), 3 * std::numbers::pi / 2, 1e-12);
    EXPECT_NEAR(rows[1].at("chord").get<double>(), 60 * std::sin(std::numbers::pi / 40), 1e-12);
    EXPECT_THAT(runLine("thickness").out, ContainsRegex("Reference +30.0000 +60.0000 +involute +4.7124"));
}

TEST(ThicknessCommand, RowsComeAsRadiiThenAnglesThenPoints) {
    const Json rows = runJson("thickness --points 3 --local-angle 20 --radius 32 --radius 31").json.at("rows");
    std::vector<double> radii;
    for (const Json& row : rows) {
        radii.push_back(row.at("radius"));
    }
    EXPECT_THAT(radii, testing::Pointwise(testing::DoubleNear(1e-9), {32.0, 31.0, 30.0, 26.25, 29.625, 33.0}));
}

TEST(ThicknessCommand, AnAngleOffTheToothGivesOnlyTheFormula) {
    const Outcome outcome = runJson("thickness --local-angle 33");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_TRUE(outcome.json.at("rows").at(0).at("arc").is_null());
    EXPECT_GT(outcome.json.at("rows").at(0).at("involute_arc").get<double>(), 0);
    EXPECT_EQ(diagnosticOf(outcome, "outside-tooth").at("severity"), "note");
}

TEST(ThicknessCommand, TheRootAndTheTipCanBeTyped) {
    // In binary, 0.3 × 23/2 + 0.3 is not quite 3.75.
    EXPECT_EQ(runLine("thickness --module 0.3 --teeth 23 --radius 3.75 --radius 3.075").status, 0);
}

} // namespace
} // namespace toothform::test
