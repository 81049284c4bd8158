#include "core/export/exported.hpp"
#include "support/generators.hpp"

#include <toothform/drawing.hpp>
#include <toothform/hub.hpp>
#include <toothform/meshing.hpp>

#include <gmock/gmock.h>

namespace toothform::test {
namespace {

TEST(Keyway, IsTheOneOfDin6885ForItsBore) {
    for (const auto& [bore, width, depth] :
         std::vector<std::array<double, 3>>{{10, 3, 1.4}, {20, 6, 2.8}, {22, 6, 2.8}, {22.5, 8, 3.3}, {50, 14, 3.8}}) {
        const Keyway keyway = standardKeyway(KeywayStandard::Din6885, bore).value();
        EXPECT_EQ(keyway.width, width) << bore;
        EXPECT_EQ(keyway.depth, depth) << bore;
    }
}

// ANSI B17.1 tables T, from the bottom of the keyway to the far side of the bore.
TEST(Keyway, IsTheOneOfAnsiB171ForItsBore) {
    for (const auto& [bore, width, across] :
         std::vector<std::array<double, 3>>{{0.5, 0.125, 0.560}, {1, 0.25, 1.114}, {2, 0.5, 2.223}}) {
        const Keyway keyway = standardKeyway(KeywayStandard::Ansi, bore * inch).value();
        EXPECT_NEAR(keyway.width / inch, width, 1e-12);
        EXPECT_NEAR(bore + keyway.depth / inch, across, 0.0005);
    }
}

TEST(Hub, SaysWhatCannotBeMade) {
    using Options = std::vector<std::pair<std::string, std::string>>;
    for (const auto& [options, code] : std::vector<std::pair<Options, const char*>>{
             {{{"bore", "20"}, {"keyway-width", "6"}}, "keyway-incomplete"},
             {{{"bore", "5"}, {"keyway", "din"}}, "keyway-incomplete"},
             {{{"bore", "10"}, {"keyway", "din"}, {"keyway-width", "10"}}, "keyway-too-wide"},
             {{{"bore", "46"}, {"keyway", "din"}}, "bore-too-large"},
             {{{"bore", "20"}, {"bore-flat", "10"}}, "bad-flat"},
             {{{"bore", "20"}, {"bore-flat", "20"}}, "bad-flat"},
             {{{"bore", "34"}, {"keyway", "din"}}, "thin-rim"},
             {{{"keyway", "din"}}, "hub-unused"},
             {{{"mate-teeth", "30"}, {"mate-bore-flat", "9"}}, "hub-unused"}}) {
        const Design design = designOf(options);
        EXPECT_TRUE(has(evaluate(design).diagnostics, code)) << design;
    }
}

TEST(Hub, AnyBoreThatCanBeMadeHasItsAreaAndNeverCrossesItself) {
    EXPECT_TRUE(rc::check([] {
        const double radius = *anyNumber(2, 20);
        const double half = radius * *anyNumber(0.05, 0.95);
        const double depth = *anyNumber(0.1, 4);
        const double flat = radius * *anyNumber(0.05, 0.99);
        Design design = spur(3, 30);
        design.gear.bore = 2 * radius;
        design.gear.hub = {.keywayWidth = 2 * half, .keywayDepth = depth, .flat = radius + flat};
        const Contour bore = granted(contoursOf(granted(evaluate(design)), {})).at(1);
        const auto beyond = [&](double distance) {
            return square(radius) * std::acos(distance / radius) -
                   distance * std::sqrt(square(radius) - square(distance));
        };
        const double foot = std::sqrt(square(radius) - square(half));
        const double area = pi * square(radius) + 2 * half * (radius + depth - foot) - beyond(foot) - beyond(flat);
        RC_ASSERT(std::abs(std::abs(areaOf(bore)) - area) < 0.001 * 2 * pi * radius);
        RC_ASSERT(!crossesItself(bore));
    }));
}

TEST(Hub, AKerfNarrowsTheKeyway) {
    const Contour path = granted(contoursOf(granted(evaluate(keyedGear())), {.kerf = 0.2})).at(1);
    EXPECT_NEAR(std::ranges::max(path, {}, &Point::y).y, 12.7, 0.001);
    EXPECT_NEAR(std::ranges::min(path, {}, &Point::y).y, -7.9, 0.001);
    EXPECT_NEAR(std::abs(std::ranges::max(path, {}, &Point::y).x), 2.9, 0.001);
}

TEST(Hub, AKerfThatCannotEnterTheKeywayIsReported) {
    const Evaluation slotted =
        granted(evaluate(designOf({{"bore", "5"}, {"keyway-width", "0.3"}, {"keyway-depth", "1"}})));
    EXPECT_TRUE(has(contoursOf(slotted, {.kerf = 0.3}).diagnostics, "kerf-too-wide"));
    EXPECT_FALSE(has(contoursOf(slotted, {.kerf = 0.29}).diagnostics, "kerf-too-wide"));
    EXPECT_FALSE(has(exportOutline(slotted, OutlineFormat::Dxf, {.kerf = 6}).diagnostics, "bore-not-exported"));
}

// The root's radius is 26.25, and the corners of a keyway 10 wide lie 25.7 from the axis along it.
TEST(Hub, TheWallAtTheKeywayIsGivenEvenWhenTheRimIsThinToo) {
    const Design design = designOf({{"bore", "37"}, {"keyway", "din"}, {"keyway-depth", "7.2"}});
    EXPECT_THAT(textOf(evaluate(design).diagnostics), testing::HasSubstr("0.0681 mm is left between the keyway"));
}

TEST(Hub, StaysWithItsMemberThroughAFileAndAPair) {
    const Design design = designOf({{"mate-teeth", "40"},
                                    {"mate-bore", "30"},
                                    {"mate-keyway", "ansi"},
                                    {"mate-keyway-depth", "4"},
                                    {"mate-bore-flat", "27"},
                                    {"helix-angle", "20"},
                                    {"herringbone", "true"}});
    EXPECT_EQ(granted(parseDesign(formatDesign(design))), design);
    EXPECT_FALSE(hasShapedBore(granted(evaluate(design)).gear));
    const Evaluation ofMate = granted(evaluate(design, Role::Mate));
    EXPECT_NEAR(keywayOf(ofMate.gear).value().width, 6.35, 1e-12);
    EXPECT_EQ(keywayOf(ofMate.gear).value().depth, 4);
    const Contour bore = granted(contoursOf(granted(evaluate(design)), {.scope = Scope::Pair})).at(2);
    EXPECT_NEAR(std::abs(areaOf(bore)), std::abs(areaOf(granted(contoursOf(ofMate, {})).at(1))), 1e-6);
}

TEST(Hub, WhatLeavesItOutSaysSo) {
    const Evaluation keyed = granted(evaluate(keyedGear()));
    EXPECT_TRUE(has(exportOutline(keyed, OutlineFormat::Csv, {}).diagnostics, "bore-not-exported"));
    EXPECT_TRUE(
        has(exportOutline(keyed, OutlineFormat::Dxf, {.scope = Scope::Tooth}).diagnostics, "bore-not-exported"));
    EXPECT_FALSE(has(exportOutline(keyed, OutlineFormat::Dxf, {}).diagnostics, "bore-not-exported"));
}

TEST(Hub, ItsLinesInADataBlockAreNotTakenForSomethingElse) {
    const std::string block = dataBlockText(granted(evaluate(keyedGear())), Units::Metric);
    EXPECT_THAT(block, testing::HasSubstr("Keyway depth\t2.8"));
    const Gear read = gearOf(granted(readDrawing(granted(parseDataBlock(block)).drawing)).design);
    EXPECT_EQ(read.faceWidth, gearOf(keyedGear()).faceWidth);
    EXPECT_NEAR(read.rootRadius, gearOf(keyedGear()).rootRadius, 1e-4);
}

} // namespace
} // namespace toothform::test
