// The formulas for helical and internal gears against instruments that are laid on the teeth in three dimensions.
#include "base/solve.hpp"
#include "support/generators.hpp"
#include "support/polygon.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/measuring.hpp>
#include <toothform/methods.hpp>
#include <toothform/readings.hpp>
#include <toothform/tooth.hpp>

namespace toothform::test {
namespace {

/// One pitch of the transverse outline, turned clockwise by this many pitches.
Points sectionOf(const Gear& gear, double pitches) {
    Points points = pointsOf(toothOutline(gear, 2e-6 * gear.normalModule));
    std::ranges::transform(points, points.begin(), Turn(-2 * pi * pitches / gear.teeth));
    return points;
}

/// The angle through which the section turns in a unit of face width.
double twistOf(const Gear& gear) {
    return std::tan(gear.helixAngle) / gear.referenceRadius;
}

/// Moves a ball along +y into a space until it meets the screwed outline, and returns the radius of its centre.
double seatOfBall(const Gear& gear, double diameter) {
    const Points tooth = sectionOf(gear, 0.5);
    const auto gap = [&](double radius) {
        const auto atHeight = [&](double z) {
            return std::hypot(z, distanceToPath(Turn(z * twistOf(gear))({0, radius}), tooth));
        };
        return (isHelical(gear) ? findMinimum(atHeight, -diameter / 2, diameter / 2, 4).value : atHeight(0)) -
               diameter / 2;
    };
    const double step = senseOf(gear) * gear.normalModule / 4;
    double clear = gear.tipRadius + senseOf(gear) * diameter / 2;
    while (gap(clear - step) > 0) {
        clear -= step;
    }
    return findRoot(gap, std::min(clear, clear - step), std::max(clear, clear - step));
}

double acrossBalls(const Gear& gear, double diameter) {
    const double seat = seatOfBall(gear, diameter);
    const int spaces = gear.teeth / 2;
    return norm(Point{0, seat} - polar(seat, 2 * pi * spaces / gear.teeth)) + senseOf(gear) * diameter;
}

/// Parallel anvils, leaning by the base helix angle, close on the outer teeth in the section at height z.
double spanInSection(const Gear& gear, int teeth, double z) {
    const Turn screw(z * twistOf(gear));
    const double lean = std::atan(gear.baseRadius * twistOf(gear));
    double half = 0;
    for (const Point p : sectionOf(gear, (teeth - 1) / 2.0)) {
        if (const Point q = screw(p); q.y > gear.baseRadius - 0.05 * gear.normalModule) {
            half = std::max(half, q.x * std::cos(lean) + z * std::sin(lean));
        }
    }
    return 2 * half;
}

/// The width of the tooth at this depth, in the plane normal to the reference helix.
double caliperInNormalPlane(const Gear& gear, double depth) {
    const auto outside = [&](double x) {
        const Point p = Turn(-x * std::sin(gear.helixAngle) *
                             twistOf(gear))({x * std::cos(gear.helixAngle), gear.tipRadius - depth});
        return norm(p) * bearingOf(p) - thicknessAt(gear, norm(p)).value().transverseArc / 2;
    };
    return 2 * findRoot(outside, 0.3 * gear.normalModule, 1.1 * gear.normalModule);
}

Design anyOfKind(bool helical, bool internal) {
    Design design =
        spur(*anyNumber(0.5, 12), *anyInteger(internal ? 40 : 17, 150), *anyNumber(17.5, 25), *anyNumber(-0.3, 0.3));
    design.helixAngle = helical ? *anyNumber(3, 45) * degree : 0;
    design.gear.internal = internal;
    design.gear.faceWidth = 120 * design.normalModule; // room for the longest span
    design.tolerance.upper = design.normalModule * *anyNumber(-0.03, 0);
    design.tolerance.lower = *design.tolerance.upper - design.normalModule * *anyNumber(0.005, 0.02);
    return design;
}

Evaluation evaluationOf(const std::vector<std::pair<std::string, std::string>>& options) {
    const auto evaluation = evaluate(designOf(options));
    if (!evaluation) {
        throw std::runtime_error(textOf(evaluation.diagnostics));
    }
    return *evaluation;
}

TEST(MeasuringKinds, BallsAndPinsSeatedOnTheTeethReadTheLimits) {
    forAll([] {
        const int kind = *anyInteger(1, 3);
        const auto evaluation = evaluate(anyOfKind(kind != 2, kind != 1));
        RC_PRE(bool(evaluation));
        const Inspection& inspection = evaluation->inspection;
        const Measurement& pins = inspection.of(Method::Pins);
        RC_ASSERT(!pins.problem);
        const double close = 3e-5 * evaluation->gear.normalModule;
        const Gear thinnest = *withAllowance(evaluation->gear, inspection.allowances.lower);
        RC_ASSERT(std::abs(acrossBalls(evaluation->gear, inspection.pinDiameter) - pins.limits->nominal) < close);
        RC_ASSERT(std::abs(acrossBalls(thinnest, inspection.pinDiameter) - pins.limits->lower) < close);
        RC_ASSERT(std::abs(allowanceFor(*evaluation, Method::Pins, pins.limits->lower).value() - thinnest.allowance) <
                  1e-9);
    });
}

TEST(MeasuringKinds, AnvilsAndJawsOnTheHelicoidReadTheLimits) {
    forAll([] {
        const auto evaluation = evaluate(anyOfKind(true, false));
        RC_PRE(bool(evaluation));
        const Inspection& inspection = evaluation->inspection;
        const Gear thinnest = *withAllowance(evaluation->gear, inspection.allowances.lower);
        const double m = thinnest.normalModule;
        RC_ASSERT(!inspection.of(Method::Span).problem);
        const double span = inspection.of(Method::Span).limits->lower;
        const double z = span * std::sin(thinnest.baseHelixAngle) / 2;
        RC_ASSERT(std::abs(spanInSection(thinnest, inspection.spanTeeth, z) - span) < 1e-5 * m);
        RC_ASSERT(leastFaceWidth(*evaluation).value() > 2 * z);
        // The constant chord is exact at nominal thickness. The rest stand on the circle of curvature.
        for (const Method method : {Method::Chord, Method::ConstantChord}) {
            const Measurement& chord = inspection.of(method);
            RC_ASSERT(std::abs(caliperInNormalPlane(thinnest, chord.height.value()) - chord.limits->lower) < 5e-4 * m);
        }
        const Measurement& constant = inspection.of(Method::ConstantChord);
        RC_ASSERT(std::abs(caliperInNormalPlane(evaluation->gear, *constant.height) - constant.limits->nominal) <
                  1e-8 * m);
    });
}

TEST(MeasuringKinds, TheIdealBallTouchesHalfWayUpAndContactsLieOnTheOutline) {
    forAll([] {
        Design design = anyOfKind(*anyInteger(0, 1) == 1, *anyInteger(0, 1) == 1);
        design.instruments.pin.kind = PinSize::Kind::Ideal;
        const auto evaluation = evaluate(design);
        RC_PRE(bool(evaluation));
        const Gear& gear = evaluation->gear;
        // From the root, since a ring's tip may be cut back to its base circle.
        const double middle = gear.rootRadius + senseOf(gear) * 1.25 * gear.normalModule;
        RC_ASSERT(std::abs(evaluation->inspection.of(Method::Pins).contactRadius.value() - middle) < 1e-8);
        const Points tooth = sectionOf(gear, 0);
        for (const MethodName& name : methodNames) {
            const auto setup = setupOf(*evaluation, name.method).value_or(toothform::Setup());
            for (const Point contact : setup.contacts) {
                const double bearing = std::remainder(bearingOf(contact) + setup.turn, 2 * pi / gear.teeth);
                RC_ASSERT(distanceToPath(polar(norm(contact), bearing), tooth) < 1e-5 * gear.normalModule);
            }
        }
    });
}

TEST(MeasuringKinds, OppositeRollersDifferFromBallsOnlyAtAnOddHelicalCount) {
    const Evaluation odd = evaluationOf({{"teeth", "25"}, {"helix-angle", "30"}, {"pin", "5.5"}});
    EXPECT_NEAR(odd.inspection.rollers.limits->nominal, 2 * seatOfBall(odd.gear, 5.5) + 5.5, 1e-4);
    EXPECT_GT(odd.inspection.rollers.limits->nominal, odd.inspection.of(Method::Pins).limits->nominal + 0.1);
    for (const Evaluation& alike :
         {evaluationOf({{"teeth", "26"}, {"helix-angle", "30"}}), evaluationOf({{"teeth", "25"}})}) {
        EXPECT_EQ(alike.inspection.rollers.limits->nominal, alike.inspection.of(Method::Pins).limits->nominal);
    }
}

TEST(MeasuringKinds, TooNarrowAFaceRulesOutTheSpanUntilItIsWidened) {
    Evaluation narrow = evaluationOf({{"teeth", "60"}, {"helix-angle", "30"}, {"face-width", "12"}});
    const Diagnostic problem = narrow.inspection.of(Method::Span).problem.value();
    EXPECT_EQ(problem.code, "span-face-too-narrow");
    EXPECT_EQ(narrow.inspection.recommended, Method::Pins);
    for (const Change& change : problem.remedy.value().changes) {
        parameter(change.parameter).binding.set(narrow.design, change.value);
    }
    EXPECT_FALSE(evaluate(narrow.design)->inspection.of(Method::Span).problem);
}

TEST(MeasuringKinds, ALargerReadingInARingIsAThinnerTooth) {
    const Evaluation ring = evaluationOf({{"teeth", "61"}, {"internal", "true"}, {"fit", "cd25"}});
    const Limits limits = ring.inspection.of(Method::Pins).limits.value();
    EXPECT_LT(limits.nominal, limits.upper);
    EXPECT_LT(limits.upper, limits.lower);
    const auto judged = judge(ring, {{"", Method::Pins, limits.upper - 0.01},
                                     {"", Method::Pins, (limits.upper + limits.lower) / 2},
                                     {"", Method::Pins, limits.lower + 0.01}});
    EXPECT_EQ(textOf(judged.diagnostics), "");
    EXPECT_EQ(judged->at(0).verdict, Verdict::Thick);
    EXPECT_EQ(judged->at(1).verdict, Verdict::Ok);
    EXPECT_EQ(judged->at(2).verdict, Verdict::Thin);

    const Stock stock = *grindingStock(ring, Method::Pins, limits.nominal, State::Upper);
    EXPECT_NEAR(stock.inThickness, -ring.inspection.allowances.upper, 1e-9);
    EXPECT_NEAR(stock.inReading, limits.upper - limits.nominal, 1e-9);
    const Conversion conversion = *convertDeviation(ring, Method::Pins, 0.01);
    EXPECT_LT(conversion.exact[0].value(), 0);
    EXPECT_NEAR(conversion.linear[0].value(), conversion.exact[0].value(), 1e-5);
}

TEST(MeasuringKinds, AllowancesBetweenPinsArePositiveForBacklash) {
    Design design = designOf({{"teeth", "60"},
                              {"internal", "true"},
                              {"allowance-method", "pins"},
                              {"upper-allowance", "0.1"},
                              {"lower-allowance", "0.2"}});
    const Limits limits = evaluate(design)->inspection.of(Method::Pins).limits.value();
    EXPECT_NEAR(limits.upper - limits.nominal, 0.1, 1e-9);
    EXPECT_NEAR(limits.lower - limits.nominal, 0.2, 1e-9);
    std::swap(design.tolerance.upper, design.tolerance.lower);
    EXPECT_TRUE(has(evaluate(design).diagnostics, "allowances-reversed"));
}

TEST(MeasuringKinds, ARingSaysWhichInstrumentsDoNotWork) {
    const auto withPin = [](const char* pin) {
        return evaluationOf({{"module", "1"}, {"teeth", "60"}, {"internal", "true"}, {"pin", pin}}).inspection;
    };
    EXPECT_EQ(withPin("0.5").of(Method::Pins).problem.value().code, "pin-on-root");
    EXPECT_EQ(withPin("1.44").of(Method::Pins).problem.value().code, "pin-below-tips");
    EXPECT_EQ(withPin("3").of(Method::Pins).problem.value().code, "pin-off-involute");
    const Inspection sound = withPin("1.7");
    EXPECT_EQ(sound.recommended, Method::Pins);
    for (const Method method : {Method::Chord, Method::ConstantChord, Method::Span}) {
        EXPECT_FALSE(sound.of(method).limits);
        EXPECT_TRUE(sound.of(method).problem.value().code.ends_with("not-on-ring"));
    }
}

TEST(MeasuringKinds, AnInchRingGetsTheFirstWireThatStandsProud) {
    const auto wire = [](const char* addendum) {
        return evaluationOf({{"dp", "10"},
                             {"teeth", "60"},
                             {"internal", "true"},
                             {"addendum", addendum},
                             {"clearance", "0.6"},
                             {"cutter-radius", "0.1"}})
                   .inspection.pinDiameter /
               inch;
    };
    EXPECT_NEAR(wire("0.55"), 0.144, 1e-12);
    EXPECT_NEAR(wire("0.8"), 0.168, 1e-12);
}

} // namespace
} // namespace toothform::test
