// RapidCheck generators over the whole range of the inputs.
#pragma once

#include "support/designs.hpp"

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <cmath>

namespace toothform::test {

/// From `least` to `most`, both included. RapidCheck's own ranges start small and grow; this one does not.
inline rc::Gen<int> anyInteger(int least, int most) {
    return rc::gen::resize(rc::kNominalSize, rc::gen::inRange(least, most + 1));
}

inline rc::Gen<double> anyNumber(double least, double most) {
    constexpr int steps = 1'000'000'007;
    return rc::gen::map(anyInteger(0, steps), [=](int i) { return std::lerp(least, most, double(i) / steps); });
}

/// Each power of ten is equally likely.
inline rc::Gen<double> anyMagnitude(double least, double most) {
    return rc::gen::map(anyNumber(std::log(least), std::log(most)),
                        [=](double power) { return std::clamp(std::exp(power), least, most); });
}

/// A limit, any value between the limits, an everyday value, or a round one. Round values make circles coincide.
inline rc::Gen<double> anyValue(const Parameter& input) {
    const auto [least, most] = input.limits;
    const Range usual = input.slider.most > input.slider.least ? input.slider : input.limits;
    const auto whole = least > 0 && most > 100 * least ? anyMagnitude(least, most) : anyNumber(least, most);
    const double step = input.step == 0.01 ? 0.05 : input.step;
    const auto round = rc::gen::map(anyNumber(usual.least, usual.most), [=, limits = input.limits](double value) {
        return std::clamp(std::round(value / step) / (1 / step), limits.least, limits.most);
    });
    const auto value = rc::gen::weightedOneOf<double>(
        {{1, rc::gen::element(least, most)}, {4, whole}, {4, anyNumber(usual.least, usual.most)}, {4, round}});
    return input.quantity == Quantity::Count ? rc::gen::map(value, [](double v) { return std::round(v); }) : value;
}

/// Half are trochoids.
inline rc::Gen<FilletKind> anyFilletKind() {
    using enum FilletKind;
    return rc::gen::element(Trochoid, Trochoid, Circular, Elliptical);
}

/// Any design within the limits, whether or not its gear can exist.
inline rc::Gen<Design> anyDesign() {
    return rc::gen::exec([] {
        Design design;
        const auto oneIn = [](int cases) { return *anyInteger(1, cases) == cases; };
        const auto pick = [&](const char* key) { parameter(key).binding.set(design, *anyValue(parameter(key))); };
        pick(oneIn(5) ? "dp" : "module");
        for (const char* key : {"teeth", "pressure-angle", "shift", "addendum", "clearance"}) {
            pick(key);
        }
        if (oneIn(4)) {
            design.gear.teeth = *anyInteger(3, 12);
        }
        if (oneIn(2)) {
            pick("cutter-radius");
        } else if (oneIn(2)) {
            design.gear.cutterRadius.kind = CutterRadius::Kind::Full;
        }
        const double diameter = design.normalModule * design.gear.teeth;
        if (oneIn(5)) {
            const double beyond = 2 * design.normalModule * (design.gear.shift + *anyNumber(-2, 3));
            design.gear.tipDiameter = std::max(0.001, diameter + beyond);
        } else if (oneIn(20)) {
            pick("tip-diameter");
        }
        if (oneIn(5)) {
            design.gear.bore = std::max(0.001, diameter * *anyNumber(0, 1.1));
        }
        if (oneIn(5)) {
            pick("face-width");
        }
        design.gear.fillet = *anyFilletKind();
        if (oneIn(design.gear.fillet == FilletKind::Elliptical ? 2 : 20)) {
            const double depth = design.gear.addendum + design.gear.clearance - design.gear.shift;
            design.gear.filletStart =
                std::max(0.001, diameter / 2 + design.normalModule * (*anyNumber(-0.1, 1.2) - depth));
        }
        return design;
    });
}

/// Any design whose gear exists.
inline rc::Gen<Design> anySoundDesign() {
    return rc::gen::suchThat(anyDesign(), [](const Design& design) { return bool(makeGear(design)); });
}

/// Any design whose gear exists and has the root that a rack leaves.
inline rc::Gen<Design> anyRackCutDesign() {
    return rc::gen::suchThat(anySoundDesign(),
                             [](const Design& design) { return design.gear.fillet == FilletKind::Trochoid; });
}

/// Checks the property on `rounds` batches of cases. RC_PARAMS sets the seed and a batch's size, as max_success.
template <class Property>
void forAll(Property property, int rounds = 5) {
    rc::detail::TestParams params = rc::detail::configuration().testParams;
    params.maxSuccess *= rounds;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), params);
    if (!result.template is<rc::detail::SuccessResult>()) {
        std::ostringstream report;
        rc::detail::printResultMessage(result, report);
        ADD_FAILURE() << "With seed " << params.seed << ": " << report.str();
    }
}

} // namespace toothform::test
