#include "study/sizing_screen.hpp"
#include "support/generators.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/meshing.hpp>
#include <toothform/shifts.hpp>
#include <toothform/tooth.hpp>

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace toothform::test {
namespace {

Sizing usualSizing() {
    return {designOf({{"torque", "300"}, {"material-class", "carburized"}, {"fit", "cd25"}}), 3, 2, {}};
}

/// The pair as its teeth are really cut, with the mate's shift that fits; nothing unless it meets every requirement.
std::optional<SizedPair> triedInFull(const Design& duty, SizedPair pair) {
    const auto shifts = shiftsForCentreDistance(designFor(duty, pair), ShiftOn::Mate);
    if (!shifts) {
        return std::nullopt;
    }
    pair.mateShift = std::floor(changed(designFor(duty, pair), *shifts).mate.shift.value() * 1e4 + 1e-6) / 1e4;
    const Result<Evaluation> evaluation = evaluateUntried(designFor(duty, pair));
    const Result<Rating> rating = evaluation ? rate(*evaluation) : Result<Rating>();
    if (!rating || rating->margin() < 1 || evaluation->pair->contactRatio < soundContactRatio ||
        std::ranges::count(evaluation.diagnostics, Severity::Warning, &Diagnostic::severity) > 0) {
        return std::nullopt;
    }
    const Pair& real = *evaluation->pair;
    const double land = std::min(tipThickness(Member{real.gear, real.allowances}.cutTo(State::Lower)),
                                 tipThickness(Member{real.mate, real.mateAllowances}.cutTo(State::Lower)));
    pair.mass = 7.83e-6 * pi * pair.faceWidth *
                (std::pow(real.gear.referenceRadius, 2) + std::pow(real.mate.referenceRadius, 2));
    pair.sliding = std::max(std::abs(specificSliding(real, real.contactStart).gear),
                            std::abs(specificSliding(real, real.contactEnd).mate));
    return land >= soundTipLand * pair.module ? std::optional(pair) : std::nullopt;
}

TEST(Sizing, FindsTheBestPairOfABruteForceSearch) {
    for (const std::optional<double> distance : {std::optional<double>(), std::optional(125.0)}) {
        Sizing sizing = usualSizing();
        sizing.centreDistance = distance;
        sizing.design.load.torque = 180'000;
        sizing.modules = {2.5, 3};
        sizing.teeth = {19, 22};
        sizing.shifts = {0.2, 0.4};
        sizing.helixAngles = {0, 10 * degree};
        const Design duty = *dutyOf(sizing.design);
        const SizingSpace space = *SizingSpace::of(sizing);
        std::vector<SizedPair> all;
        space.forEachFamily([&](const Family& family) {
            for (const double centres : space.distancesOf(family)) {
                for (const double shift : space.shifts()) {
                    for (const double width : space.widthsOf(family)) {
                        if (const auto pair = triedInFull(duty, {family.module, family.pinionTeeth, family.wheelTeeth,
                                                                 shift, 0, family.helixAngle, width, centres})) {
                            all.push_back(*pair);
                        }
                    }
                }
            }
            return true;
        });
        ASSERT_GT(all.size(), 10U);
        const SizedPair best = std::ranges::min(all, {}, [](const SizedPair& one) {
            return std::tuple(one.centreDistance, !one.isHunting(), one.module == 2.75, one.mass, one.sliding);
        });
        EXPECT_EQ(designFor(duty, findPairs(sizing)->candidates.at(0)), designFor(duty, best));
    }
}

RC_GTEST_PROP(Sizing, TheClosedFormsAgreeWithTheTeethAsTheyAreCut, ()) {
    Design design = designOf({{"torque", "1"},
                              {"fit", *rc::gen::element<std::string>("auto", "e25", "b26")},
                              {"grade", *rc::gen::element<std::string>("auto", "5", "Q10", "A7", "DIN6")}});
    design.normalPressureAngle = *anyNumber(17.5, 25) * degree;
    design.gear.clearance = *anyNumber(0.2, 0.4);
    const Design duty = *dutyOf(design);
    const Role pinion = *rc::gen::element(Role::Gear, Role::Mate);
    const Family family{*anyMagnitude(2, 20), *anyInteger(14, 40), *anyInteger(41, 200),
                        *anyInteger(0, 1) * *anyNumber(5, 30) * degree};
    Tally tally;
    const auto pair =
        bestOf(family, *SizingSpace::of({duty, 3, 0, {}, {2, 2}}), duty, *setupFor(duty, family.module, pinion), tally);
    RC_PRE(pair.has_value());
    const Result<Evaluation> evaluation = evaluate(designFor(duty, *pair));
    RC_LOG() << designFor(duty, *pair) << textOf(evaluation.diagnostics);
    RC_ASSERT(std::ranges::count(evaluation.diagnostics, Severity::Warning, &Diagnostic::severity) == 0);
    const Rating rating = *rate(*evaluation);
    RC_ASSERT(std::abs(rating.contactSafety() / pair->contactSafety - 1) < 1e-6);
    RC_ASSERT(std::abs(rating.rootSafety() / pair->rootSafety - 1) < 1e-6);
    const Sliding start = specificSliding(*evaluation->pair, evaluation->pair->contactStart);
    const Sliding end = specificSliding(*evaluation->pair, evaluation->pair->contactEnd);
    RC_ASSERT(std::abs(std::max(std::abs(start.gear), std::abs(end.mate)) - pair->sliding) < 1e-6);
}

TEST(Sizing, DeliversAsItGoesAndGivesTheSameOnAnyNumberOfThreads) {
    Sizing sizing = usualSizing();
    sizing.jobs = 1;
    int deliveries = 0;
    const Sized one =
        *findPairs(sizing, {}, [&](const Sized& soFar) { deliveries += soFar.candidates.empty() ? 0 : 1; });
    sizing.jobs = 5;
    const Sized five = *findPairs(sizing);
    EXPECT_GT(deliveries, 1);
    EXPECT_EQ(one.examined, five.examined);
    ASSERT_EQ(one.candidates.size(), 50U);
    for (std::size_t i = 0; i < 50; ++i) {
        EXPECT_EQ(designFor(one.duty, one.candidates[i]), designFor(five.duty, five.candidates.at(i)));
    }
    EXPECT_TRUE(has(findPairs(sizing, [](double) { return false; }).diagnostics, "cancelled"));
}

TEST(Sizing, SaysWhyNothingFitsAndWhatItLeavesOut) {
    Sizing sizing = usualSizing();
    sizing.centreDistance = 60;
    sizing.design.gear.bore = 20;
    const Result<Sized> small = findPairs(sizing);
    EXPECT_TRUE(small->candidates.empty());
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "against pitting rules out most",
                        diagnosticOf(small.diagnostics, "nothing-fits").message.text());
    EXPECT_TRUE(has(small.diagnostics, "sizing-safeties"));
    EXPECT_LT(small->nearestMiss.value().contactSafety, 1.1);
    EXPECT_EQ(diagnosticOf(small.diagnostics, "sizing-leaves-out").parameter, "bore");
    Design measured;
    measured.readings.emplace_back();
    EXPECT_TRUE(has(dutyOf(measured).diagnostics, "sizing-leaves-out"));
    EXPECT_TRUE(has(dutyOf(measured).diagnostics, "sizing-no-fit"));
    EXPECT_FALSE(has(dutyOf(designOf({{"fit", "cd25"}})).diagnostics, "sizing-no-fit"));

    sizing = usualSizing();
    sizing.design.normalPressureAngle = 14.5 * degree;
    EXPECT_EQ(diagnosticOf(findPairs(sizing).diagnostics, "rating-range").parameter, "pressure-angle");

    sizing = usualSizing();
    sizing.teeth = {6, 8};
    EXPECT_PRED_FORMAT2(testing::IsSubstring, "Undercut", textOf(findPairs(sizing).diagnostics));
    sizing.teeth = {3, 10'000};
    EXPECT_TRUE(has(findPairs(sizing).diagnostics, "too-many-candidates"));
    sizing.teeth = {30, 20};
    EXPECT_FALSE(findPairs(sizing));
}

} // namespace
} // namespace toothform::test
