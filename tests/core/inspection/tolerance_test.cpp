// Fits, allowances, grades, and what is said about an instrument that does not work.
#include "support/designs.hpp"

#include <gmock/gmock.h>
#include <toothform/inspection.hpp>

namespace toothform::test {
namespace {

using Options = std::vector<std::pair<std::string, std::string>>;
using testing::HasSubstr;

Result<Inspection> inspected(const Options& options) {
    return inspect(designOf(options));
}

void expectAllowances(const Options& options, double upper, double lower) {
    const Allowances found = inspected(options)->allowances;
    EXPECT_NEAR(found.upper, upper, 1e-12) << designOf(options);
    EXPECT_NEAR(found.lower, lower, 1e-12) << designOf(options);
}

// DIN 3967: cd is −54 µm up to 50 mm and −70 µm up to 125 mm; 25 is 30 µm and 40 µm there.
TEST(Tolerance, AFitIsReadEitherWayRoundAndARowIncludesItsLimit) {
    expectAllowances({{"fit", "cd25"}}, -0.070, -0.110);
    expectAllowances({{"fit", " 25 CD"}}, -0.070, -0.110);
    expectAllowances({{"fit", "cd25"}, {"module", "2.5"}}, -0.054, -0.084);
    expectAllowances({{"fit", "auto"}}, 0, 0);
    for (const char* text : {"cd", "25", "cd31", "x25", "25cd25", "c25d"}) {
        EXPECT_FALSE(parameter("fit").parse(text)) << text;
    }
}

TEST(Tolerance, AnAllowanceGivenAloneKeepsTheOrder) {
    expectAllowances({{"lower-allowance", "-0.1"}}, 0, -0.1);
    expectAllowances({{"upper-allowance", "0.02"}}, 0.02, 0);
    expectAllowances({{"upper-allowance", "-0.05"}}, -0.05, -0.05);
    EXPECT_TRUE(has(inspected({{"upper-allowance", "-0.05"}}).diagnostics, "one-allowance"));
    expectAllowances({{"fit", "cd25"}, {"upper-allowance", "-0.2"}}, -0.2, -0.24);
    expectAllowances({{"fit", "cd25"}, {"lower-allowance", "-0.2"}}, -0.07, -0.2);
}

TEST(Tolerance, DeviationsOfAnyMethodComeBackAsTyped) {
    for (const char* word : {"chord", "constant-chord", "span", "pins"}) {
        const Design design =
            designOf({{"allowance-method", word}, {"upper-allowance", "-0.05"}, {"lower-allowance", "-0.12"}});
        const Limits limits = inspect(design)->of(design.tolerance.method).limits.value();
        EXPECT_NEAR(limits.upper - limits.nominal, -0.05, 1e-10) << word;
        EXPECT_NEAR(limits.lower - limits.nominal, -0.12, 1e-10) << word;
    }
}

TEST(Tolerance, EachFaultIsNamedAndItsRemedyCuresIt) {
    const std::vector<std::pair<const char*, Options>> cases{
        {"allowances-reversed", {{"upper-allowance", "-0.1"}, {"lower-allowance", "-0.05"}}},
        {"allowances-reversed", {{"fit", "cd25"}, {"lower-allowance", "-0.01"}}},
        {"fit-beyond-table", {{"fit", "cd25"}, {"module", "50"}, {"teeth", "201"}}},
        {"allowance-too-large", {{"lower-allowance", "-70"}}},
        {"allowance-unreadable", {{"allowance-method", "pins"}, {"lower-allowance", "-70"}}},
        {"measured-tip-too-small", {{"measured-tip-diameter", "33"}}},
        {"measured-tip-unlikely", {{"measured-tip-diameter", "76"}}},
        {"span-off-involute", {{"span-teeth", "6"}}},
        {"span-off-involute", {{"teeth", "80"}, {"span-teeth", "2"}}},
        {"span-no-contact", {{"span-teeth", "20"}}},
        {"pin-no-contact", {{"pin", "1"}}},
        {"pin-below-tips", {{"pin", "4.5"}}},
        {"pin-off-involute", {{"pin", "15"}}},
        {"pin-on-root", {{"addendum", "0.4"}, {"clearance", "0.1"}, {"cutter-radius", "0"}, {"pin", "5"}}}};
    for (const auto& [code, options] : cases) {
        const Design design = designOf(options);
        const Remedy remedy = diagnosticOf(inspect(design).diagnostics, code).remedy.value();
        EXPECT_EQ(textOf(inspect(changed(design, remedy.changes)).diagnostics), "") << code;
    }
    EXPECT_THAT(textOf(inspected(cases.at(2).second).diagnostics), HasSubstr("10000 mm"));
}

TEST(Instruments, SuggestionsFollowTheHandbook) {
    for (int teeth = 10; teeth < 200; ++teeth) {
        EXPECT_EQ(inspect(spur(2, teeth))->spanTeeth, teeth / 9 + 1) << teeth; // round(½ + z·20°/180°)
    }
    EXPECT_EQ(inspected({})->pinDiameter, 5.25);
    EXPECT_NEAR(inspected({{"dp", "4"}, {"teeth", "32"}})->pinDiameter, 0.432 * inch, 1e-12);
    for (const double module : {0.01, 100.0}) {
        EXPECT_FALSE(inspect(spur(module, 30))->of(Method::Pins).problem) << "beyond DIN 3977, at module " << module;
    }
}

TEST(Instruments, AProblemIsAWarningOnlyIfTheInstrumentIsSet) {
    const auto shifted = inspect(spur(2, 100, 20, 1.5));
    EXPECT_TRUE(shifted->of(Method::Chord).problem);
    EXPECT_EQ(textOf(shifted.diagnostics), "");
}

TEST(Instruments, TheRecommendationFollowsModuleGradeAndValidity) {
    EXPECT_EQ(inspected({{"module", "0.3"}})->recommended, Method::Pins);
    EXPECT_EQ(inspected({{"grade", "6"}})->recommended, Method::Span);
    EXPECT_EQ(inspected({{"grade", "9"}})->recommended, Method::ConstantChord);
    EXPECT_EQ(inspected({{"grade", "9"}, {"module", "1"}})->recommended, Method::Span);
    EXPECT_EQ(inspected({{"grade", "6"}, {"span-teeth", "7"}})->recommended, Method::Pins);
}

// At d = 60 mm and m = 3 mm, class 5 has fpT = 6.26 µm and FpT = 18.48 µm before rounding.
TEST(Grade, RoundsLastAndYieldsToGivenValues) {
    EXPECT_EQ(inspected({{"grade", "3"}})->flankTolerances.singlePitch, 0.0031);
    EXPECT_EQ(inspected({{"grade", "5"}})->flankTolerances.singlePitch, 0.0065);
    EXPECT_EQ(inspected({{"grade", "9"}})->flankTolerances.singlePitch, 0.025);
    EXPECT_EQ(inspected({{"grade", "9"}})->flankTolerances.runout, 0.067);
    EXPECT_EQ(inspected({{"grade", "9"}, {"runout", "0.02"}})->flankTolerances.runout, 0.02);
    EXPECT_FALSE(inspected({})->flankTolerances.runout);
    EXPECT_TRUE(has(inspected({{"grade", "7"}, {"module", "0.4"}}).diagnostics, "grade-beyond-range"));
}

TEST(TitleBlock, ItsLimitCountsCharacters) {
    std::string text;
    for (int i = 0; i < 80; ++i) {
        text += "ü";
    }
    EXPECT_TRUE(parameter("part").parse(text));
    EXPECT_THAT(textOf(parameter("part").parse(text + "x").diagnostics), HasSubstr("holds 80"));
}

} // namespace
} // namespace toothform::test
