// The mate and the pair in report.
#include "app/harness.hpp"

#include <gmock/gmock.h>

#include <fstream>

namespace toothform::test {
namespace {

using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

TEST(ReportPair, IsNullWithoutAMate) {
    const Outcome outcome = runJson("report");
    EXPECT_TRUE(outcome.json.at("mate").is_null());
    EXPECT_TRUE(outcome.json.at("pair").is_null());
    EXPECT_THAT(runLine("report").out, Not(HasSubstr("Contact ratio")));
}

TEST(ReportPair, ABadMeshIsAWarningWhoseRemedyCanBeTyped) {
    const std::string line = "report --mate-teeth 40 --center-distance 89.8 ";
    const Outcome outcome = runJson(line);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_LT(outcome.json.at("/pair/backlash/normal/min"_json_pointer).get<double>(), 0);
    const std::string remedy = diagnosticOf(outcome, "jamming").at("remedy");
    EXPECT_TRUE(diagnosticOf(runJson(line + remedy), "jamming").is_null());
}

TEST(ReportPair, NoWorkingPressureAngleIsAnError) {
    EXPECT_EQ(runLine("report --mate-teeth 40 --center-distance 80").status, 1);
    EXPECT_EQ(runLine("report --shift -0.5").status, 0);
}

TEST(ReportPair, TheMatesFaultsNameItsInputs) {
    const Json undercut = diagnosticOf(runJson("report --mate-teeth 12"), "undercut");
    EXPECT_EQ(undercut.at("parameter"), "mate-shift");
    EXPECT_THAT(undercut.at("message").get<std::string>(), StartsWith("Mate: "));
    EXPECT_EQ(undercut.at("remedy"), "--mate-shift 0.3");
}

// On the reference circles, the backlash is the sum of what the two teeth lack.
TEST(ReportPair, TheMateHasTheGearsAllowancesUnlessGivenItsOwn) {
    const std::string line = "report --mate-teeth 40 --upper-allowance -20um --lower-allowance -50um ";
    const auto most = "/pair/backlash/circumferential/max"_json_pointer;
    EXPECT_NEAR(runJson(line).json.at(most).get<double>(), 0.1, 1e-12);
    EXPECT_NEAR(runJson(line + "--mate-upper-allowance 0 --mate-lower-allowance -10um").json.at(most).get<double>(),
                0.06, 1e-12);
}

TEST(ReportPair, TheMateIsSavedOnlyIfThereIsOne) {
    const WorkingFolder folder;
    const std::string options = "--shift 0.4 --mate-teeth 31 --mate-fit e25 --center-distance 77.8 --shorten-tips";
    ASSERT_EQ(runLine("export -o pair.gear " + options).status, 0);
    EXPECT_EQ(runJson("report pair.gear").json, runJson("report " + options).json);
    ASSERT_EQ(runLine("export -o alone.gear").status, 0);
    EXPECT_THAT(contentsOf("alone.gear"), Not(HasSubstr("[mate]")));
    std::ofstream("alone.gear", std::ios::app) << "\n[mate]\nshorten_tips = false\n";
    EXPECT_EQ(runLine("report alone.gear").status, 0);
}

} // namespace
} // namespace toothform::test
