#include "app/harness.hpp"

#include <gmock/gmock.h>

#include <cmath>
#include <fstream>
#include <numbers>

namespace toothform::test {
namespace {

using testing::HasSubstr;

// W3 of the default gear is 22.9813 mm, so these allowances give limits of 22.9343 and 22.8873 mm.
const std::string check = "check --span-teeth 3 --upper-allowance=-0.05 --lower-allowance=-0.1 --readings batch.csv";

TEST(Check, GivesAVerdictForEachReadingAndStatusThree) {
    const WorkingFolder folder;
    std::ofstream("batch.csv") << "Part;Method;Value\nA;Wk;22,91\nB;Wk;22,94\nC;Wk;22,88\n";
    const Outcome outcome = runJson(check);
    EXPECT_EQ(outcome.status, 3);
    const Json& readings = outcome.json.at("readings");
    EXPECT_EQ(readings.at(0).at("verdict"), "ok");
    EXPECT_EQ(readings.at(1).at("verdict"), "thick");
    EXPECT_EQ(readings.at(2).at("verdict"), "thin");
    EXPECT_NEAR(readings.at(0).at("arc_deviation"), (22.91 - 22.9813) / std::cos(std::numbers::pi / 9), 1e-4);
    EXPECT_EQ(outcome.json.at("summary").at(0).at("rejected"), 2);
    EXPECT_EQ(runLine(check).status, 3);
}

TEST(Check, TakesBareNumbersInTheChosenUnits) {
    const WorkingFolder folder;
    std::ofstream("batch.csv") << "part,method,value\nA,span,0.902\n";
    EXPECT_EQ(runLine(check + " --units in").status, 0);
    EXPECT_THAT(runLine(check).err, HasSubstr("would fit in inches"));
}

TEST(Check, NamesTheFileAndRowThatItCannotUse) {
    const WorkingFolder folder;
    std::ofstream("batch.csv") << "part,method,value\nA,W4,31.77\n";
    const Outcome outcome = runLine(check);
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.err, HasSubstr("batch.csv: Row 2: The span is over 4 teeth"));
}

TEST(Check, FallsBackOnTheDesignsOwnReadings) {
    const WorkingFolder folder;
    std::ofstream("pinion.gear") << "format = 1\n[gear]\nmodule = 3\nteeth = 20\n"
                                    "[readings]\nrows = [[\"A\", \"span\", 22.91]]\n";
    const Outcome outcome = runJson("check pinion.gear --fit cd25");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.json.at("readings").at(0).at("part"), "A");
    EXPECT_EQ(runLine("check").status, 2);
}

TEST(IdentifyCommand, FindsTheGearOfTwoSpans) {
    // Calculated independently for m = 2.5, z = 37, 20° and x = 0.3.
    const Json best = runJson("identify --teeth 37 --span 5:35.020 --span 6:42.400").json.at("candidates").at(0);
    EXPECT_EQ(best.at("module"), 2.5);
    EXPECT_NEAR(best.at("pressure_angle"), 20, 1e-6);
    EXPECT_NEAR(best.at("shift"), 0.3, 0.002);
}

TEST(IdentifyCommand, HoldsWhatIsGivenAsKnown) {
    const Json all = runJson("identify --teeth 37 --span 5:35,02mm --dp 10 --pressure-angle 20").json.at("candidates");
    ASSERT_EQ(all.size(), 1U);
    EXPECT_NEAR(all.at(0).at("dp"), 10, 1e-9);
}

TEST(IdentifyCommand, RefusesWhatItCannotRead) {
    for (const std::string words : {"--span 5:35", "--teeth 37", "--teeth 37 --span 35.02", "--teeth 37 --span 2.5:35",
                                    "--teeth 37 --over-pins 4:wide"}) {
        EXPECT_EQ(runLine("identify " + words).status, 2) << words;
    }
}

} // namespace
} // namespace toothform::test
