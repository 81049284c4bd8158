#include "inspection/pin_choice.hpp"

#include "base/solve.hpp"
#include "inspection/pins.hpp"
#include "tooth/generate.hpp"
#include "tooth/shape.hpp"

#include <toothform/methods.hpp>
#include <toothform/plane.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

#include <array>

namespace toothform {
namespace {

/// DIN 3977, in mm.
constexpr auto standardPins = std::to_array<double>(
    {0.17, 0.195, 0.22, 0.25, 0.29, 0.335, 0.39, 0.455, 0.53, 0.62, 0.725, 0.895, 1,   1.1, 1.25, 1.4, 1.5, 1.75, 2,
     2.25, 2.5,   2.75, 3,    3.25, 3.5,   3.75, 4,     4.25, 4.5,  5,     5.25,  5.5, 6,   6.5,  7,   7.5, 8,    9,
     10,   10.5,  11,   12,   14,   15,    16,   18,    20,   22,   25,    28,    30,  35,  40,   45,  50});

/// In modules: the largest pin that is looked for.
constexpr double largestPin = 20;

/// In modules, the usual one first. In a ring of full depth the 1.44/P wire sinks below the tips.
std::vector<double> inchWiresFor(const Gear& gear) {
    return gear.internal ? std::vector{1.44, 1.68} : std::vector{1.728};
}

enum class Fault { None, NoContact, OnFillet, OnRoot, BelowTips, OnTip, PinsCollide };

bool isTooLarge(Fault fault) {
    return fault == Fault::OnTip || fault == Fault::PinsCollide;
}

bool standsProud(const Gear& cut, double diameter, double reading) {
    if (isRack(cut)) {
        return reading > levelOf(cut, cut.tipRadius);
    }
    if (cut.internal) {
        // With odd teeth the line of measurement passes beside the axis.
        const double aside = pinCentreRadius(cut, diameter, reading) * std::sqrt(1 - square(oddTeethFactor(cut.teeth)));
        return std::hypot(reading / 2, aside) < cut.tipRadius;
    }
    if (isHelical(cut)) {
        // Somewhere along the face a tip winds under the anvil.
        return reading / 2 > cut.tipRadius;
    }
    // With odd teeth the micrometer's axis passes beside the pin, half way to the middle of the next tooth.
    const double centre = pinCentreRadius(cut, diameter, reading);
    const double axis = pinCentreBearing(cut, diameter, centre) - pi / (2 * cut.teeth);
    const double toTip = std::max(0.0, axis - involuteHalfAngle(cut, cut.tipRadius));
    return centre + diameter / 2 > cut.tipRadius && reading / 2 > cut.tipRadius * std::cos(toTip);
}

/// From a pin's centre to the line along the tooth through this point of the transverse outline.
double distanceToToothLine(const Gear& cut, Point point, Point centre) {
    if (!isHelical(cut)) {
        return norm(point - centre);
    }
    // The helix rises by `rise` in a radian, and is nearest once it has turned this share of the way to the centre.
    const double rise = cut.referenceRadius / std::tan(cut.helixAngle);
    const double radii = norm(point) * norm(centre);
    const double turn = (bearingOf(point) - bearingOf(centre)) * radii / (radii + square(rise));
    return std::hypot(norm(Turn(turn)(point) - centre), rise * turn);
}

bool strikesFillet(const Gear& cut, double diameter, double centreRadius) {
    const Point centre = polar(centreRadius, pinCentreBearing(cut, diameter, centreRadius));
    return senseOf(cut) * (centreRadius - cut.formRadius) < diameter / 2 &&
           std::ranges::any_of(
               segmentsOf(cut),
               [&](const Segment& segment) {
                   const auto distance = [&](double t) {
                       return distanceToToothLine(cut, segment.curve->at(t), centre);
                   };
                   return segment.region == Region::Fillet &&
                          findMinimum(distance, 0, 1).value < diameter / 2 * (1 - 1e-9);
               });
}

Fault faultOn(const Gear& cut, double diameter) {
    const auto touch = pinsTouch(cut, diameter, 0);
    if (!touch) {
        // A ring's space narrows towards the base circle, so there it is a large pin that finds no involute.
        return cut.internal ? Fault::OnTip : Fault::NoContact;
    }
    const double sense = senseOf(cut);
    if (sense * (touch->radius - cut.tipFormRadius) > 0) {
        return Fault::OnTip;
    }
    if (!isRack(cut) && touch->reading < (cut.internal ? 0 : 2 * diameter)) {
        return Fault::PinsCollide;
    }
    const double centre = pinCentreRadius(cut, diameter, touch->reading);
    if (sense * (centre - cut.rootRadius) < diameter / 2) {
        return Fault::OnRoot;
    }
    if (sense * (touch->radius - cut.formRadius) < 0) {
        return Fault::OnFillet;
    }
    if (!standsProud(cut, diameter, touch->reading)) {
        return Fault::BelowTips;
    }
    return strikesFillet(cut, diameter, centre) ? Fault::OnFillet : Fault::None;
}

Diagnostic explained(Fault fault, const Gear& cut, double diameter) {
    switch (fault) {
    case Fault::OnTip:
        return warning("pin-off-involute", "pin", say("It rests on the corners of the tips, not on the involute."));
    case Fault::PinsCollide:
        return warning("pins-collide", "pin", say("The two {}s strike each other.", pinWord(cut)));
    case Fault::OnRoot:
        return warning("pin-on-root", "pin", say("It rests on the root before it touches the flanks."));
    case Fault::OnFillet:
        return warning("pin-off-involute", "pin",
                       say("It rests on the fillet, below the start of the involute at a {} of {}.", sizeWord(cut),
                           sizeOf(cut, cut.formRadius)));
    case Fault::BelowTips:
        return warning("pin-below-tips", "pin",
                       say(isRack(cut) ? "The micrometer meets the teeth first: the {} measures {}, and the tips {}."
                                       : "The micrometer meets the teeth first: the {}s measure {}, and the tips {}.",
                           pinWord(cut), length(pinsTouch(cut, diameter, 0).value().reading),
                           sizeOf(cut, cut.tipRadius)));
    case Fault::NoContact:
    case Fault::None:
        break;
    }
    return warning("pin-no-contact", "pin", say("It drops through the space without touching the involute."));
}

struct Sizes {
    double least = 0;
    double most = 0;
};

/// Narrows `sizes` to the place where `beyond` turns true.
template <class Predicate>
Sizes bisected(Sizes sizes, double width, Predicate beyond) {
    while (sizes.most - sizes.least > width) {
        const double middle = (sizes.least + sizes.most) / 2;
        (beyond(middle) ? sizes.most : sizes.least) = middle;
    }
    return sizes;
}

/// A larger pin sits higher, so the valid sizes form one range. Its ends are rounded inwards.
std::optional<Sizes> validSizes(const Cuts& cuts) {
    const double step = lengthStep(cuts.front());
    const auto tooLarge = [&](double diameter) {
        return std::ranges::any_of(cuts, [=](const Gear& cut) { return isTooLarge(faultOn(cut, diameter)); });
    };
    const auto works = [&](double diameter) { return pinWorks(cuts, diameter); };
    const double most =
        roundDown(bisected({0, largestPin * cuts.front().normalModule}, step / 4, tooLarge).least, step);
    if (!works(most)) {
        return std::nullopt;
    }
    return Sizes{roundUp(bisected({0, most}, step / 4, works).most, step), most};
}

} // namespace

bool pinWorks(const Cuts& cuts, double pinDiameter) {
    return std::ranges::all_of(cuts, [=](const Gear& cut) { return faultOn(cut, pinDiameter) == Fault::None; });
}

double bestPin(const Gear& gear, const Cuts& cuts, bool inchWires) {
    const std::vector<double> wires = inchWiresFor(gear);
    for (const double size : wires) {
        if (inchWires && pinWorks(cuts, size * gear.normalModule)) {
            return size * gear.normalModule;
        }
    }
    const double wire = wires.front() * gear.normalModule;
    const double ideal = idealPin(gear).value_or(wire);
    auto pins = standardPins;
    std::ranges::sort(pins, {}, [=](double diameter) { return std::abs(diameter - ideal); });
    if (const auto* found = std::ranges::find_if(pins, [&](double diameter) { return pinWorks(cuts, diameter); });
        found != pins.end()) {
        return *found;
    }
    const auto sizes = validSizes(cuts);
    if (!sizes) {
        return wire;
    }
    const double margin = std::min((sizes->most - sizes->least) / 4, 0.05 * gear.normalModule);
    return roundUp(std::clamp(ideal, sizes->least + margin, sizes->most - margin), lengthStep(gear));
}

std::optional<Diagnostic> pinProblem(const Gear& gear, const Cuts& cuts, double pinDiameter, bool inchWires) {
    const auto cut = std::ranges::find_if(cuts, [=](const Gear& c) { return faultOn(c, pinDiameter) != Fault::None; });
    if (cut == cuts.end()) {
        return std::nullopt;
    }
    Diagnostic problem = explained(faultOn(*cut, pinDiameter), *cut, pinDiameter);
    problem.message = say("A {} of {} is not valid.", pinWord(gear), length(pinDiameter)) + problem.message;
    if (const auto sizes = validSizes(cuts)) {
        const double best = bestPin(gear, cuts, inchWires);
        problem.message =
            problem.message + say("{} from {} to {} work.", isHelical(gear) && !isRack(gear) ? "Balls" : "Pins",
                                  length(sizes->least), length(sizes->most));
        problem.remedy = change(say("Use a {} of {}", pinWord(gear), length(best)), "pin", best);
    } else {
        problem.message = problem.message + say("No {} works on this gear.", pinWord(gear));
    }
    return problem;
}

} // namespace toothform
