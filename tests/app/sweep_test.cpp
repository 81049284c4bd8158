#include "app/harness.hpp"

#include <gmock/gmock.h>

namespace toothform::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

TEST(SweepCommand, RowsAreInOrderAndAgreeWithSingleRuns) {
    const Json rows = runJson("sweep --vary teeth=20:30:2 --vary shift=0:0,4:5 --stress").json.at("rows");
    ASSERT_EQ(rows.size(), 10U);
    const Json& row = rows.at(8);
    EXPECT_EQ(row.at("teeth"), 30);
    EXPECT_EQ(row.at("shift"), 0.3);
    const Json report = runJson("report --teeth 30 --shift 0.3 --mate-shift 0.3").json;
    EXPECT_EQ(row.at("tip_thickness"), report["gear"]["tip_thickness"]);
    EXPECT_EQ(row.at("contact_ratio"), report["pair"]["contact_ratio"]);
    EXPECT_EQ(row.at("span"), report["inspection"]["span"]["nominal"]);
    const Json stress = runJson("stress --teeth 30 --shift 0.3").json;
    EXPECT_EQ(row.at("max_tensile_stress"), stress.at("max_tensile_stress"));
    EXPECT_EQ(row.at("agma_j"), stress.at("agma_j"));
}

TEST(SweepCommand, TheOutputDoesNotDependOnTheJobs) {
    const std::string line = "sweep --vary teeth=3:30:6 --vary shift=-1:1:4 --stress --json --jobs ";
    EXPECT_EQ(runLine(line + "1").out, runLine(line + "5").out);
}

TEST(SweepCommand, AnImpossibleDesignIsAMarkedRow) {
    const Outcome outcome = runJson("sweep --vary bore=1in:3in:3");
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.err, "");
    const Json& rows = outcome.json.at("rows");
    EXPECT_EQ(rows.at(0).at("status"), "ok");
    EXPECT_EQ(rows.at(2).at("status"), "impossible");
    EXPECT_TRUE(rows.at(2).at("tip_thickness").is_null());
    EXPECT_THAT(rows.at(2).at("message").get<std::string>(), HasSubstr("76.2 mm"));
    EXPECT_THAT(runLine("sweep --vary bore=1in:3in:3").out, HasSubstr("76.2000  impossible"));
}

TEST(SweepCommand, WritesACsvInDegrees) {
    const WorkingFolder folder;
    ASSERT_EQ(runLine("sweep --vary pressure-angle=29/2:15.5:3 --teeth 40 -o map.csv").status, 0);
    const std::string csv = contentsOf("map.csv");
    EXPECT_THAT(csv, StartsWith("pressure_angle,status,tip_diameter,"));
    EXPECT_THAT(csv, HasSubstr("\n15,ok,126,112.5,"));
    EXPECT_EQ(std::ranges::count(csv, '\n'), 4);
}

TEST(SweepCommand, RefusesWhatItCannotRun) {
    for (const char* options :
         {"", "--vary shift", "--vary shift=0:1", "--vary shfit=0:1:2", "--vary fit=0:1:2", "--vary shift=0:1:0",
          "--vary shift=0:1:0.1", "--vary shift=a:1:2", "--vary shift=0:1:2 --vary shift=0:1:2",
          "--vary module=1:2:2 --vary dp=8:9:2", "--vary torque=1:2:2 --vary force=8:9:2",
          "--vary shift=0:1:2 --vary teeth=9:10:2 --vary bore=1:2:2", "--vary shift=0:1:2 -o map.txt"}) {
        EXPECT_EQ(runLine(std::string("sweep ") + options).status, 2) << options;
    }
    for (const auto& [options, code] : {std::pair{"--vary shift=0:1:1001 --vary teeth=9:99:1000", "too-many-rows"},
                                        {"--vary shift=0:1:1e30 --vary teeth=9:99:1e30", "too-many-rows"},
                                        {"--vary teeth=9:1e30:2", "out-of-range"},
                                        {"--vary shift=0:1:2 -o missing/map.csv", "cannot-write"}}) {
        const Outcome outcome = runJson(std::string("sweep ") + options);
        EXPECT_EQ(outcome.status, 1) << options;
        EXPECT_FALSE(diagnosticOf(outcome, code).is_null()) << options;
    }
}

} // namespace
} // namespace toothform::test
