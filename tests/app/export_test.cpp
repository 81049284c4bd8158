#include "app/harness.hpp"

#include <gmock/gmock.h>

#include <algorithm>
#include <clocale>
#include <cmath>
#include <complex>
#include <cstdlib>
#include <fstream>
#include <locale>
#include <numbers>
#include <sstream>

namespace toothform::test {
namespace {

using Cloud = std::vector<std::complex<double>>;

Cloud exportedPoints(const std::string& options) {
    const Outcome outcome = runJson("export -o points.csv " + options);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    std::istringstream text(contentsOf("points.csv"));
    std::string header;
    std::getline(text, header);
    EXPECT_EQ(header, "x,y");
    Cloud points;
    double x = 0;
    double y = 0;
    for (char comma = 0; text >> x >> comma >> y;) {
        points.emplace_back(x, y);
    }
    EXPECT_EQ(outcome.json.at("points"), points.size());
    return points;
}

class Export : public testing::Test {
    WorkingFolder folder_;
};

TEST_F(Export, ADesignFileGivesBackTheSameGear) {
    const std::string options = "--dp 7 --teeth 31 --pressure-angle 14,5 --shift 1/3 --cutter-radius full --bore 1in";
    ASSERT_EQ(runLine("export -o first.gear " + options).status, 0);
    EXPECT_EQ(runJson("report first.gear").json, runJson("report " + options).json);
    ASSERT_EQ(runLine("export first.gear -o \"Zahnrad ü.GEAR\"").status, 0);
    EXPECT_EQ(contentsOf("Zahnrad ü.GEAR"), contentsOf("first.gear"));
}

TEST_F(Export, OptionsOverrideTheFile) {
    ASSERT_EQ(runLine("export -o saved.gear --dp 7 --teeth 31 --bore 10").status, 0);
    const Json gear = runJson("report --module 2 saved.gear --bore auto").json.at("gear");
    EXPECT_EQ(gear.at("reference_diameter"), 62);
    EXPECT_TRUE(gear.at("bore").is_null());
}

TEST_F(Export, ARefusalLeavesTheOldFile) {
    std::ofstream("old.csv") << "old";
    EXPECT_EQ(runLine("export -o old.csv --pressure-angle 45").status, 1);
    EXPECT_EQ(runLine("export -o old.csv --chord-error 0").status, 1);
    const Outcome huge = runJson("export -o old.csv --module 100 --teeth 10000 --chord-error 1e-7");
    EXPECT_FALSE(diagnosticOf(huge, "too-many-points").is_null());
    EXPECT_EQ(contentsOf("old.csv"), "old");
}

// A gear with its root above the base circle has no overhang, so its outline must never turn back.
TEST_F(Export, PointsRunOnceRoundTheGearAtEveryChordError) {
    for (const auto& [module, teeth] : {std::pair{2, 150}, std::pair{1, 100}}) {
        for (const char* chordError : {"1", "0.01", "0.1um"}) {
            const Cloud points = exportedPoints("--module " + std::to_string(module) + " --teeth " +
                                                std::to_string(teeth) + " --chord-error " + chordError);
            ASSERT_FALSE(points.empty());
            double turned = 0;
            for (std::size_t i = 0; i < points.size(); ++i) {
                const double step = std::arg(points[(i + 1) % points.size()] / points[i]);
                ASSERT_GT(step, 0);
                turned += step;
            }
            EXPECT_NEAR(turned, 2 * std::numbers::pi, 1e-9);
            const auto [root, tip] = std::ranges::minmax(points, {}, [](auto point) { return std::abs(point); });
            EXPECT_NEAR(std::abs(root), module * (teeth / 2.0 - 1.25), 1e-8);
            EXPECT_NEAR(std::abs(tip), module * (teeth / 2.0 + 1), 1e-8);
        }
    }
}

TEST_F(Export, ASingleToothSpansOnePitchAboutTheYAxis) {
    const Cloud points = exportedPoints("--teeth 24 --single-tooth");
    ASSERT_FALSE(points.empty());
    EXPECT_NEAR(std::arg(points.front()), std::numbers::pi * (0.5 - 1.0 / 24), 1e-9);
    EXPECT_NEAR(std::arg(points.back()), std::numbers::pi * (0.5 + 1.0 / 24), 1e-9);
}

TEST_F(Export, AGermanLocaleChangesNothing) {
    const auto everything = [] {
        const std::string options = " --module 2,5 --teeth 1000 --shift -0.25";
        std::string text = runLine("export -o gear.csv" + options).out;
        text += runLine("export -o gear.gear" + options).out;
        for (const char* name : {"gear.dxf", "gear.svg", "gear.stl"}) {
            EXPECT_EQ(runLine("export --pair --mate-teeth 20 --chord-error 0,02 -o " + (name + options)).status, 0);
            text += contentsOf(name);
        }
        return text + contentsOf("gear.csv") + contentsOf("gear.gear") + runLine("report gear.gear").out +
               runLine("thickness --json" + options).out;
    };
    const std::string plain = everything();
    ASSERT_THAT(plain, testing::HasSubstr("2500.0000"));

    ASSERT_EQ(std::system("localedef -i de_DE -f ISO-8859-1 ./de_DE"), 0) << "The package locales is needed.";
    const ScopedVariable path("LOCPATH", std::filesystem::current_path().c_str());
    const std::locale previous = std::locale::global(std::locale("de_DE"));
    const std::string separator = std::localeconv()->decimal_point;
    const std::string german = everything();
    std::locale::global(previous);
    EXPECT_EQ(separator, ",");
    EXPECT_TRUE(german == plain);
}

TEST_F(Export, TakesAToothOrAPairButNotBoth) {
    const Outcome outcome = runLine("export --single-tooth --pair -o both.dxf");
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, testing::HasSubstr("not both"));
}

} // namespace
} // namespace toothform::test
