#include "app/cli.hpp"
#include "app/commands/commands.hpp"
#include "app/harness.hpp"

#include <gmock/gmock.h>

#include <fstream>
#include <sstream>

namespace toothform::test {
namespace {

using testing::HasSubstr;

void expectRefusal(const std::string& line, int status, const std::string& phrase) {
    SCOPED_TRACE(line);
    const Outcome text = runLine(line);
    EXPECT_EQ(text.status, status);
    EXPECT_EQ(text.out, "");
    EXPECT_THAT(text.err, HasSubstr(phrase));
    EXPECT_FALSE(text.window);

    const Outcome json = runJson(line);
    EXPECT_EQ(json.status, status);
    EXPECT_EQ(json.json.size(), 1);
    EXPECT_EQ(json.json.at("diagnostics").back().at("severity"), "error");
}

TEST(Usage, WrongUsageEndsWithTwo) {
    expectRefusal("reprot", 2, "Did you mean report?");
    expectRefusal("thick --teeth 30", 2, "Did you mean thickness?");
    expectRefusal("zzz", 2, "The subcommands are report,");
    expectRefusal("--teeth 30", 2, "A subcommand must come before");
    expectRefusal("report --teth 30", 2, "Did you mean --teeth?");
    expectRefusal("report --teeth", 2, "needs a value");
    expectRefusal("report --shift --teeth 30", 2, "--shift needs a value");
    expectRefusal("report --teeth= --shift 1", 2, "--teeth needs a value");
    expectRefusal("report --teeth 20.5", 2, "whole number");
    expectRefusal("report --module 2 --dp 12", 2, "--module and --dp");
    expectRefusal("report --units feet", 2, "mm, in");
    expectRefusal("report a.gear b.gear", 2, "only one design file");
    expectRefusal("thickness --radius 30 31", 2, "belongs to no option");
    expectRefusal("export", 2, "--output");
    expectRefusal("export -o gear.xyz", 2, ".csv");
}

TEST(Usage, TextThatIsNoNumberEndsWithTwo) {
    for (const std::string text : {"-", "1e", "abc", "nan", "1/0", "3kg"}) {
        expectRefusal("report --module " + text, 2, "Module");
    }
}

TEST(Usage, AnImpossibleRequestEndsWithOne) {
    expectRefusal("report --teeth 2", 1, "from 3 to 10000");
    expectRefusal("report --module -1", 1, "0.01 mm");
    expectRefusal("report --bore 70", 1, "--bore");
    expectRefusal("report missing.gear", 1, "missing.gear");
    expectRefusal("thickness --points 1e9", 1, "100000");
    expectRefusal("thickness --local-angle 90", 1, "89°");
    expectRefusal("thickness --radius 40", 1, "26.25 mm at the root to 33 mm");
    expectRefusal("thickness --radius 33.00001", 1, "33.00001 mm");
    expectRefusal("thickness --radius 60", 1, "diameter");
    expectRefusal("export -o gear.csv --chord-error -20um", 1, "-0.02 mm");
    expectRefusal("export -o no/such/folder/gear.csv", 1, "Cannot write");
}

TEST(Usage, ADamagedFileIsRefusedWithItsLine) {
    const WorkingFolder folder;
    std::ofstream("damaged.gear") << "format = 1\n[gear]\nteeth = = 3\n";
    expectRefusal("report damaged.gear", 1, "Line 3");
}

TEST(Usage, JsonSurvivesANameThatIsNotUtf8) {
    EXPECT_FALSE(diagnosticOf(runJson("report \xff.gear"), "cannot-read").is_null());
}

TEST(Usage, AFailedWriteEndsWithOne) {
    std::ostream closed(nullptr);
    std::ostringstream err;
    EXPECT_EQ(cli::run({"report"}, closed, err, {}, {}), 1);
    EXPECT_THAT(err.str(), HasSubstr("standard output"));
}

TEST(Usage, NegativeValuesAreNotOptions) {
    for (const std::string option : {"--shift -0.3", "--shift -.3", "--shift=-0,3", "--shift 1 --shift -(3/10)"}) {
        EXPECT_EQ(runJson("report " + option).json.at("gear").at("shift"), -0.3) << option;
    }
}

TEST(Usage, HelpNamesEveryOptionAndItsExampleRuns) {
    const WorkingFolder folder;
    std::ofstream("batch.csv") << "part,method,value\nA,span,22.9\n";
    for (const cli::Command& command : cli::commands()) {
        EXPECT_THAT(runLine("--help").out, HasSubstr(command.summary));
        const std::string help = runLine(command.name + " --help").out;
        for (const Parameter& input : parameters()) {
            EXPECT_THAT(help, HasSubstr("--" + input.key));
        }
        for (const cli::Option& option : command.options) {
            EXPECT_THAT(help, HasSubstr("--" + option.name));
        }
        EXPECT_EQ(runLine(command.name + " " + command.example).status, 0) << command.name;
    }
}

TEST(Usage, TheWindowOpensOnlyWithADisplay) {
    const ScopedVariable x11("DISPLAY", "");
    const ScopedVariable platform("QT_QPA_PLATFORM", nullptr);
    {
        const ScopedVariable wayland("WAYLAND_DISPLAY", nullptr);
        const Outcome outcome = runLine("");
        EXPECT_EQ(outcome.status, 1);
        EXPECT_THAT(outcome.err, HasSubstr("no display"));
        EXPECT_FALSE(outcome.window);
    }
    const ScopedVariable wayland("WAYLAND_DISPLAY", "wayland-0");
    EXPECT_EQ(runLine("").window, "");
    EXPECT_EQ(runLine("pinion.gear").window, "pinion.gear");
}

} // namespace
} // namespace toothform::test
