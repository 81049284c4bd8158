#include "app/harness.hpp"

#include <gtest/gtest.h>

namespace toothform::test {
namespace {

TEST(BalanceCommand, SavesTheShiftsThatItPrints) {
    const WorkingFolder folder;
    const Json balanced = runJson("balance --teeth 14 --mate-teeth 61 -o pair.gear").json;
    const Json& sliding = balanced.at("specific_sliding");
    EXPECT_NEAR(sliding.at("gear").get<double>(), sliding.at("mate").get<double>(), 2e-3);
    EXPECT_TRUE(balanced.at("diagnostics").empty());
    EXPECT_EQ(runJson("report pair.gear").json.at("gear").at("shift"), balanced.at("shift"));
}

TEST(BalanceCommand, NeedsAMateAndADesignFilesName) {
    EXPECT_EQ(runLine("balance --for stress").status, 1);
    EXPECT_EQ(runLine("balance --mate-teeth 40 -o pair.csv").status, 2);
}

} // namespace
} // namespace toothform::test
