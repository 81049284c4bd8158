#include "geometry/pair_advice.hpp"

#include "geometry/clear_starts.hpp"
#include "geometry/fillet.hpp"
#include "geometry/generate.hpp"
#include "geometry/involute.hpp"
#include "geometry/tip_path.hpp"
#include "model/messages.hpp"
#include "model/parameter.hpp"

#include <algorithm>
#include <cmath>

namespace toothform {
namespace {

/// In modules. An overlap below this comes from the rounding of typed values.
constexpr double negligibleOverlap = 1e-4;

/// In modules: what a remedy leaves between a tip and a root.
constexpr double usualClearance = 0.25;

/// One gear's tip in the other's tooth space.
struct Side {
    const Gear& space;
    const Gear& tip;
    double clearance;
    const char* spaceName;
    const char* tipName;
    const char* tipKey;
    const char* filletKey;
    const char* startKey;
};

Side gearSpace(const Pair& pair) {
    return {pair.gear, pair.mate, pair.clearance, "gear", "mate", "mate-tip-diameter", "fillet", "fillet-start"};
}

Side mateSpace(const Pair& pair) {
    return {pair.mate, pair.gear,      pair.mateClearance, "mate",
            "gear",    "tip-diameter", "mate-fillet",      "mate-fillet-start"};
}

bool jams(const Pair& pair) {
    return pair.normalBacklash.least < -negligibleOverlap * pair.gear.normalModule;
}

bool bottoms(const Side& side) {
    return side.clearance < negligibleOverlap * side.space.normalModule;
}

bool reachesBelowInvolute(const Gear& gear, const TipPath& path) {
    return !gear.undercut &&
           path.limitRollLength() < rollLengthAt(gear, gear.formRadius) - negligibleOverlap * gear.normalModule;
}

bool interferes(const Side& side, double centreDistance, double tipRadius) {
    const TipPath path(side.space, side.tip, centreDistance, tipRadius);
    return reachesBelowInvolute(side.space, path) ||
           path.overlapWith(side.space) > negligibleOverlap * side.space.normalModule;
}

bool isFouled(const Side& side, double centreDistance) {
    return bottoms(side) || interferes(side, centreDistance, side.tip.tipRadius);
}

bool runsFreely(const Pair& pair) {
    return !jams(pair) && !gearIsFouled(pair) && !mateIsFouled(pair);
}

template <class Test>
std::optional<Remedy> firstCure(const Design& design, const std::vector<Remedy>& remedies, Test cured) {
    for (const Remedy& remedy : remedies) {
        const auto refused = [](const Change& one) { return parameter(one.parameter).check(one.value).has_value(); };
        if (std::ranges::any_of(remedy.changes, refused)) {
            continue;
        }
        const Design tried = changed(design, remedy.changes);
        if (const Result<Pair> pair = tried == design ? Result<Pair>() : tryPair(tried); pair && cured(*pair)) {
            return remedy;
        }
    }
    return std::nullopt;
}

Remedy moveCentres(const Pair& pair, double atLeast) {
    const double distance = roundUp(atLeast, lengthStep(pair.gear) / 10);
    return change(say("Set the centres {} apart", length(distance)), "center-distance", distance);
}

Remedy turnTip(const Side& side, double radiusAtMost) {
    const double diameter = roundDown(2 * radiusAtMost, lengthStep(side.tip));
    return change(say("Turn the {} to {}", side.tipName, length(diameter)), side.tipKey, diameter);
}

Diagnostic jamming(const Design& design, const Pair& pair) {
    // The backlash along the line of action is 2 (rb1 + rb2) inv αwt, less a constant.
    const double baseRadii = pair.gear.baseRadius + pair.mate.baseRadius;
    const double alongLine = pair.circumferentialBacklash.least * std::cos(pair.workingPressureAngle);
    const double free = baseRadii / std::cos(inverseInv(inv(pair.workingPressureAngle) - alongLine / (2 * baseRadii)));
    return warning("jamming", design.centreDistance ? "center-distance" : "upper-allowance",
                   say("Jamming: the backlash can be as low as {}. Use thinner teeth, less shift, or a centre distance "
                       "of {} or more.",
                       deviation(pair.circumferentialBacklash.least),
                       length(roundUp(free, lengthStep(pair.gear) / 10))),
                   firstCure(design, {moveCentres(pair, free)}, [](const Pair& p) { return !jams(p); }));
}

using SideOf = Side (*)(const Pair&);

Diagnostic bottoming(const Design& design, const Pair& pair, SideOf sideOf) {
    const Side side = sideOf(pair);
    const double lacking = usualClearance * pair.gear.normalModule - side.clearance;
    return warning(
        "no-clearance", side.tipKey,
        say("No clearance: the {}'s tip reaches the {}'s root, with {} between them. Shorten the tips, cut "
            "deeper or move the centres apart.",
            side.tipName, side.spaceName, length(side.clearance)),
        firstCure(design,
                  {change(say("Shorten the tips"), "shorten-tips", true), turnTip(side, side.tip.tipRadius - lacking),
                   moveCentres(pair, pair.centreDistance + lacking)},
                  [&](const Pair& p) { return !bottoms(sideOf(p)); }));
}

Message whatInterferes(const Side& side, const TipPath& path) {
    if (!reachesBelowInvolute(side.space, path)) {
        return say("Interference: the corner of the {}'s tip cuts {} into the foot of the {}'s tooth.", side.tipName,
                   deviation(std::max(path.depthInto(side.space), path.overlapWith(side.space))), side.spaceName);
    }
    const Message what = say("Interference: the {}'s tip runs into the {}'s fillet.", side.tipName, side.spaceName);
    if (path.limitRollLength() < 0) {
        return what + say("It needs a flank below the base diameter, {}, where there is no involute.",
                          length(2 * side.space.baseRadius));
    }
    return what + say("It reaches down to a diameter of {}, and the involute starts at {}.",
                      length(2 * radiusAtRollLength(side.space, path.limitRollLength())),
                      length(2 * side.space.formRadius));
}

/// What to do about a fillet that the other gear's tip hits.
struct WayOut {
    const char* culprit;
    Message advice;
    std::vector<Remedy> remedies; ///< those that change the fillet
};

WayOut wayOut(const Side& side, const TipPath& path) {
    if (side.space.fillet == FilletKind::Trochoid) {
        return {
            side.tipKey,
            say("Shorten the {}'s tip, or give the {} more shift or a sharper cutter.", side.tipName, side.spaceName),
            {}};
    }
    const auto starts = clearStarts(side.space, path);
    if (!starts) {
        return {side.filletKey,
                say("No circle or ellipse clears it. Use a trochoid, shorten the {}'s tip, or give the {} more shift.",
                    side.tipName, side.spaceName),
                {{say("Use the trochoid"), {{side.filletKey, nameOf(FilletKind::Trochoid)}, {side.startKey, {}}}}}};
    }
    return {
        side.space.fillet == FilletKind::Elliptical ? side.startKey : side.filletKey,
        say("An ellipse that starts at a radius from {} to {} clears it.", length(starts->least), length(starts->most)),
        {{say("Start an ellipse at {}", length(starts->most)),
          {{side.filletKey, nameOf(FilletKind::Elliptical)}, {side.startKey, {}}}}}};
}

Diagnostic interference(const Design& design, const Pair& pair, SideOf sideOf) {
    const Side side = sideOf(pair);
    const TipPath path(side.space, side.tip, pair.centreDistance, side.tip.tipRadius);
    double clear = side.tip.formRadius;
    for (double fouling = side.tip.tipRadius; fouling - clear > lengthStep(side.tip) / 2;) {
        const double middle = (clear + fouling) / 2;
        (interferes(side, pair.centreDistance, middle) ? fouling : clear) = middle;
    }
    const auto cured = [&](const Pair& p) { return !interferes(sideOf(p), p.centreDistance, sideOf(p).tip.tipRadius); };
    const double wider = pair.centreDistance + side.tip.tipRadius - clear;
    WayOut way = wayOut(side, path);
    way.remedies.insert(way.remedies.end(), {turnTip(side, clear), moveCentres(pair, wider)});
    return warning("interference", way.culprit, whatInterferes(side, path) + way.advice,
                   firstCure(design, way.remedies, cured));
}

/// The smallest changes first.
std::vector<Remedy> waysToLongerContact(const Pair& pair) {
    const auto withoutUndercut = [](const Gear& gear) {
        return gear.undercut ? roundUp(gear.minShift, 0.01) : gear.shift;
    };
    const double shift = withoutUndercut(pair.gear);
    const double mateShift = withoutUndercut(pair.mate);
    std::vector<Remedy> ways{
        change(say("Close up the centres"), "center-distance", {}),
        {say("Use the standard tips"), {{"tip-diameter", {}}, {"mate-tip-diameter", {}}}},
        change(say("Keep the tips"), "shorten-tips", false),
        {say("Use shifts of {} and {}", number(shift), number(mateShift)),
         {{"shift", shift}, {"mate-shift", mateShift}}},
    };
    for (const double kept : {0.75, 0.5, 0.0}) {
        const double less = roundDown(kept * pair.gear.shift, 0.01);
        const double mateLess = roundDown(kept * pair.mate.shift, 0.01);
        ways.push_back({say("Use shifts of {} and {}", number(less), number(mateLess)),
                        {{"shift", less}, {"mate-shift", mateLess}}});
    }
    for (const double factor : {1.25, 1.5, 2.0, 3.0}) {
        const double teeth = std::ceil(factor * pair.gear.teeth);
        const double mateTeeth = std::ceil(factor * pair.mate.teeth);
        ways.push_back({say("Use {} and {} teeth", count(teeth), count(mateTeeth)),
                        {{"teeth", teeth}, {"mate-teeth", mateTeeth}}});
    }
    return ways;
}

Diagnostic shortContact(const Design& design, const Pair& pair) {
    const double ratio = pair.contactRatio + pair.overlapRatio;
    const Message what =
        ratio <= 0 ? say("No contact: the involute flanks never meet, so the contact ratio is 0.")
        : ratio < 1
            ? say("Contact ratio of {}, below 1: each pair of teeth parts before the next one meets.", number(ratio))
            : say("Contact ratio of {}, close to 1: small errors can break the contact.", number(ratio));
    const bool apart = pair.centreDistance > pair.tightCentreDistance;
    const auto cured = [](const Pair& p) { return !hasShortContact(p) && runsFreely(p); };
    return warning("low-contact-ratio", apart ? "center-distance" : "teeth",
                   what + say("Aim for {} or more, with {}more teeth, longer tips or no undercut.",
                              number(safeContactRatio), apart ? "closer centres, " : ""),
                   firstCure(design, waysToLongerContact(pair), cured));
}

} // namespace

bool gearIsFouled(const Pair& pair) {
    return isFouled(gearSpace(pair), pair.centreDistance);
}

bool mateIsFouled(const Pair& pair) {
    return isFouled(mateSpace(pair), pair.centreDistance);
}

bool hasShortContact(const Pair& pair) {
    return pair.contactRatio + pair.overlapRatio < safeContactRatio;
}

Diagnostics adviceOn(const Design& design, const Pair& pair) {
    Diagnostics found;
    if (jams(pair)) {
        found.push_back(jamming(design, pair));
    }
    for (const SideOf sideOf : {gearSpace, mateSpace}) {
        const Side side = sideOf(pair);
        if (bottoms(side)) {
            found.push_back(bottoming(design, pair, sideOf));
        } else if (interferes(side, pair.centreDistance, side.tip.tipRadius)) {
            found.push_back(interference(design, pair, sideOf));
        }
    }
    if (hasShortContact(pair)) {
        found.push_back(shortContact(design, pair));
    }
    return found;
}

} // namespace toothform
