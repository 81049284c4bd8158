// Between a design and a search: what the search keeps of it, and the design of a pair that it has found.
#include <toothform/inputs.hpp>
#include <toothform/sizing.hpp>
#include <toothform/strength.hpp>
#include <toothform/text.hpp>

#include <algorithm>

namespace toothform {
namespace {

constexpr double usualTorque = 100'000;

bool isAmong(const Parameter& input, std::initializer_list<std::string_view> keys) {
    return std::ranges::count(keys, input.key) > 0;
}

/// Whether it means the same on a pair of any size.
bool isKept(const Design& design, const Parameter& input) {
    if (isAmong(input, {"upper-allowance", "lower-allowance"})) {
        return design.tolerance.method == Method::Arc;
    }
    return input.group == "duty" || input.group == "material" || input.group == "title" || input.section == "title" ||
           isAmong(input, {"system",
                           "pressure-angle",
                           "hand",
                           "herringbone",
                           "addendum",
                           "clearance",
                           "dedendum",
                           "cutter-radius",
                           "torque",
                           "power",
                           "speed",
                           "plane-strain",
                           "youngs-modulus",
                           "poissons-ratio",
                           "mate-youngs-modulus",
                           "mate-poissons-ratio",
                           "fit",
                           "grade",
                           "grade-standard",
                           "mate-grade",
                           "mate-grade-standard"});
}

bool isSearched(const Parameter& input) {
    return isAmong(input,
                   {"module", "dp", "circular-pitch", "transverse-module", "transverse-dp", "teeth", "mate-teeth",
                    "shift", "mate-shift", "helix-angle", "face-width", "center-distance", "shorten-tips", "force"});
}

} // namespace

Result<Design> dutyOf(const Design& design) {
    if (const Diagnostics outside = checkLimits(design); !outside.empty()) {
        return fail(outside);
    }
    if (isSpline(design)) {
        return fail(
            error("spline-not-rolled", "system",
                  say("A spline is not rolled against a mate, so it cannot be sized. Choose a gear's tooth system.")));
    }
    const Design fresh;
    Design duty;
    std::vector<std::string> leftOut;
    std::string firstLeftOut;
    for (const Parameter& input : parameters()) {
        const Value value = input.binding.get(design);
        if (input.stated(design) && isKept(design, input)) {
            input.binding.set(duty, value);
        } else if (input.stated(design) && value != input.binding.get(fresh) && !isSearched(input)) {
            firstLeftOut = leftOut.empty() ? input.key : firstLeftOut;
            leftOut.push_back(input.label);
        }
    }
    if (!design.readings.empty() || !design.mate.readings.empty()) {
        leftOut.emplace_back("Readings");
    }
    duty.duty.minContactSafety = duty.duty.minContactSafety.value_or(1.1);
    duty.duty.minRootSafety = duty.duty.minRootSafety.value_or(1.4);
    Diagnostics found;
    if (!givenTorque(duty.load)) {
        duty.load.torque = usualTorque;
        found.push_back(
            warning("no-load", "torque",
                    say("No torque or power is given, so the search is for {}. A force would depend on the size.",
                        Amount{usualTorque, Quantity::Torque})));
    }
    if (!design.duty.minContactSafety || !design.duty.minRootSafety) {
        found.push_back(note("sizing-safeties", "min-contact-safety",
                             say("The search asks for safeties of {} against pitting and {} against breakage.",
                                 number(*duty.duty.minContactSafety), number(*duty.duty.minRootSafety))));
    }
    if (duty.tolerance == Design().tolerance) {
        found.push_back(note("sizing-no-fit", "fit",
                             say("No fit is given, so these pairs have no backlash. Give one, such as cd25.")));
    }
    if (!leftOut.empty()) {
        found.push_back(warning(
            "sizing-leaves-out", firstLeftOut,
            say("The search is for plain external pairs of any size, and leaves out: {}.", joined(leftOut, ", "))));
    }
    return {std::move(duty), std::move(found)};
}

Design designFor(const Design& duty, const SizedPair& pair) {
    return changed(duty, {{"module", pair.module},
                          {"teeth", static_cast<double>(pair.teeth)},
                          {"mate-teeth", static_cast<double>(pair.mateTeeth)},
                          {"shift", pair.shift},
                          {"mate-shift", pair.mateShift},
                          {"helix-angle", pair.helixAngle},
                          {"face-width", pair.faceWidth},
                          {"center-distance", pair.centreDistance},
                          {"shorten-tips", true}});
}

} // namespace toothform
