#include "inspection/pin_choice.hpp"

#include "geometry/involute.hpp"
#include "geometry/plane.hpp"
#include "geometry/shape.hpp"
#include "geometry/solve.hpp"
#include "inspection/pins.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"

#include <array>

namespace toothform {
namespace {

/// DIN 3977, in mm.
constexpr auto standardPins = std::to_array<double>(
    {0.17, 0.195, 0.22, 0.25, 0.29, 0.335, 0.39, 0.455, 0.53, 0.62, 0.725, 0.895, 1,   1.1, 1.25, 1.4, 1.5, 1.75, 2,
     2.25, 2.5,   2.75, 3,    3.25, 3.5,   3.75, 4,     4.25, 4.5,  5,     5.25,  5.5, 6,   6.5,  7,   7.5, 8,    9,
     10,   10.5,  11,   12,   14,   15,    16,   18,    20,   22,   25,    28,    30,  35,  40,   45,  50});

/// In modules: the wire for external inch gears, and the largest pin that is looked for.
constexpr double inchWire = 1.728;
constexpr double largestPin = 20;

enum class Fault { None, NoContact, OnFillet, OnRoot, BelowTips, OnTip, PinsCollide };

bool isTooLarge(Fault fault) {
    return fault == Fault::OnTip || fault == Fault::PinsCollide;
}

bool standsProud(const Gear& cut, double diameter, double reading) {
    // With odd teeth the micrometer's axis passes beside the pin, half way to the middle of the next tooth.
    const double toTip = std::max(0.0, pi / (2 * cut.teeth) - involuteHalfAngle(cut, cut.tipRadius));
    return pinCentreRadius(cut, diameter, reading) + diameter / 2 > cut.tipRadius &&
           reading / 2 > cut.tipRadius * std::cos(toTip);
}

bool strikesFillet(const Gear& cut, double diameter, double centreRadius) {
    const Point centre = polar(centreRadius, pi / cut.teeth);
    return centreRadius - diameter / 2 < cut.formRadius &&
           std::ranges::any_of(cut.shape->segments, [&](const Segment& segment) {
               const auto distance = [&](double t) { return norm(segment.curve->at(t) - centre); };
               return segment.region == Region::Fillet && findMinimum(distance, 0, 1).value < diameter / 2 * (1 - 1e-9);
           });
}

Fault faultOn(const Gear& cut, double diameter) {
    const auto touch = pinsTouch(cut, diameter, 0);
    if (!touch) {
        return Fault::NoContact;
    }
    if (touch->radius > cut.tipRadius) {
        return Fault::OnTip;
    }
    if (touch->reading < 2 * diameter) {
        return Fault::PinsCollide;
    }
    const double centre = pinCentreRadius(cut, diameter, touch->reading);
    if (centre - diameter / 2 < cut.rootRadius) {
        return Fault::OnRoot;
    }
    if (touch->radius < cut.formRadius) {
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
        return warning("pins-collide", "pin", say("The two pins strike each other."));
    case Fault::OnRoot:
        return warning("pin-on-root", "pin", say("It rests on the root before it touches the flanks."));
    case Fault::OnFillet:
        return warning("pin-off-involute", "pin",
                       say("It rests on the fillet, below the start of the involute at a diameter of {}.",
                           length(2 * cut.formRadius)));
    case Fault::BelowTips:
        return warning("pin-below-tips", "pin",
                       say("The micrometer meets the teeth first: the pins measure {}, and the tips {}.",
                           length(pinsTouch(cut, diameter, 0).value().reading), length(2 * cut.tipRadius)));
    case Fault::NoContact:
    case Fault::None:
        break;
    }
    return warning("pin-no-contact", "pin", say("It drops through the space without touching the involute."));
}

/// A power of ten near a hundredth of the module.
double sizeStep(const Gear& gear) {
    return std::pow(10.0, std::floor(std::log10(gear.normalModule)) - 2);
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
    const double step = sizeStep(cuts.front());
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
    const double wire = inchWire * gear.normalModule;
    if (inchWires && pinWorks(cuts, wire)) {
        return wire;
    }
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
    return roundUp(std::clamp(ideal, sizes->least + margin, sizes->most - margin), sizeStep(gear));
}

std::optional<Diagnostic> pinProblem(const Gear& gear, const Cuts& cuts, double pinDiameter, bool inchWires) {
    const auto cut = std::ranges::find_if(cuts, [=](const Gear& c) { return faultOn(c, pinDiameter) != Fault::None; });
    if (cut == cuts.end()) {
        return std::nullopt;
    }
    Diagnostic problem = explained(faultOn(*cut, pinDiameter), *cut, pinDiameter);
    problem.message = say("A pin of {} is not valid.", length(pinDiameter)) + problem.message;
    if (const auto sizes = validSizes(cuts)) {
        const double best = bestPin(gear, cuts, inchWires);
        problem.message = problem.message + say("Pins from {} to {} work.", length(sizes->least), length(sizes->most));
        problem.remedy = change(say("Use a pin of {}", length(best)), "pin", best);
    } else {
        problem.message = problem.message + say("No pin works on this gear.");
    }
    return problem;
}

} // namespace toothform
