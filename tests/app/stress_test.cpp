#include "app/harness.hpp"

#include <gmock/gmock.h>

namespace toothform::test {
namespace {

using testing::HasSubstr;

TEST(StressCommand, SaysWhatItAssumes) {
    const Outcome outcome = runLine("stress");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("not a life rating"));
    EXPECT_THAT(outcome.err, HasSubstr("copy of itself"));
    EXPECT_THAT(outcome.err, HasSubstr("held on a bore of"));
}

TEST(StressCommand, TheMeshOptionsAddNodes) {
    const int usual = runJson("stress").json.at("nodes");
    EXPECT_GT(runJson("stress --mesh fine").json.at("nodes"), 2 * usual);
    EXPECT_GT(runJson("stress --element-size 0.3").json.at("nodes"), 2 * usual);
}

TEST(StressCommand, ForceWithTorqueIsWrongUsage) {
    EXPECT_EQ(runLine("stress --force 100 --torque 5").status, 2);
}

TEST(StressCommand, ALoadOffTheFlankStopsOnlyTheStress) {
    EXPECT_EQ(runLine("report --load-radius 40").status, 0);
    const Outcome outcome = runJson("stress --load-radius 40");
    EXPECT_EQ(outcome.status, 1);
    EXPECT_EQ(diagnosticOf(outcome, "load-off-flank").at("remedy"), "--load-radius auto");
}

TEST(CompareCommand, EachRowIsTheStressOfThatFillet) {
    const WorkingFolder folder;
    const Json fillets = runJson("compare --teeth 28 -o fillets.pdf").json.at("fillets");
    ASSERT_EQ(fillets.size(), 4U);
    EXPECT_EQ(fillets[0].at("change_percent"), 0);
    EXPECT_EQ(fillets[2].at("fillet"), "circular");
    EXPECT_EQ(fillets[2].at("max_tensile_stress"),
              runJson("stress --teeth 28 --fillet circular").json.at("max_tensile_stress"));
    EXPECT_EQ(contentsOf("fillets.pdf"), "%PDF");
}

TEST(ExportCommand, WritesTheStressModel) {
    const WorkingFolder folder;
    ASSERT_EQ(runLine("export -o tooth.inp").status, 0);
    EXPECT_THAT(contentsOf("tooth.inp"), HasSubstr("CPS6"));
    ASSERT_EQ(runLine("export --plane-strain -o tooth.inp").status, 0);
    EXPECT_THAT(contentsOf("tooth.inp"), HasSubstr("CPE6"));
}

} // namespace
} // namespace toothform::test
