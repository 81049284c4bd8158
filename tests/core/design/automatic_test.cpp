#include "support/designs.hpp"

#include <toothform/evaluate.hpp>

#include <gtest/gtest.h>

namespace toothform::test {
namespace {

TEST(ValueInForce, TypedInItLeavesTheResultsAsTheyAre) {
    const Design design = designOf({{"shift", "0.3"},
                                    {"bore", "20"},
                                    {"mate-teeth", "47"},
                                    {"mate-bore", "30"},
                                    {"keyway", "din"},
                                    {"mate-keyway", "ansi"},
                                    {"bore-flat", "19"},
                                    {"mate-bore-flat", "28"},
                                    {"shorten-tips", "true"},
                                    {"fit", "cd25"},
                                    {"allowance-method", "span"},
                                    {"grade", "7"},
                                    {"grade-standard", "iso1328-1995"}});
    const Evaluation before = *evaluate(design);
    std::vector<Change> typed;
    for (const Parameter& input : parameters()) {
        if (input.optional() && input.applies(design) && input.kind == Parameter::Kind::Number) {
            typed.push_back({input.key, valueInForce(before, input.key)});
            ASSERT_TRUE(std::holds_alternative<double>(typed.back().value)) << input.key;
        }
    }
    const Evaluation after = *evaluate(changed(design, typed));
    EXPECT_NEAR(after.pair->contactRatio, before.pair->contactRatio, 1e-9);
    EXPECT_NEAR(after.pair->clearance, before.pair->clearance, 1e-9);
    EXPECT_NEAR(after.pair->normalBacklash.least, before.pair->normalBacklash.least, 1e-9);
    EXPECT_NEAR(after.pair->normalBacklash.most, before.pair->normalBacklash.most, 1e-9);
    for (const Method method : {Method::Span, Method::Pins}) {
        EXPECT_NEAR(after.inspection.of(method).limits.value().lower, before.inspection.of(method).limits.value().lower,
                    1e-9);
    }
    EXPECT_EQ(after.inspection.flankTolerances.runout, before.inspection.flankTolerances.runout);
}

} // namespace
} // namespace toothform::test
