#include "advice/pair_advice.hpp"

#include "pair/clear_starts.hpp"
#include "pair/tip_path.hpp"
#include "tooth/fillet.hpp"
#include "tooth/generate.hpp"
#include "tooth/grinding.hpp"

#include <toothform/inputs.hpp>
#include <toothform/meshing.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

#include <algorithm>
#include <cmath>

namespace toothform {
namespace {

/// In modules: what a remedy leaves between a tip and a root.
constexpr double usualClearance = 0.25;

/// One gear's tip in the other's tooth space.
struct Facing {
    const Gear& space;
    const Gear& tip;
    double clearance;
    const char* spaceName;
    const char* tipName;
    const char* tipKey;
    const char* filletKey;
    const char* startKey;
};

Facing gearSpace(const Pair& pair) {
    return {pair.gear, pair.mate,     pair.clearance,
            "gear",    "mate",        isRack(pair.mate) ? "mate-addendum" : "mate-tip-diameter",
            "fillet",  "fillet-start"};
}

Facing mateSpace(const Pair& pair) {
    return {pair.mate,
            pair.gear,
            pair.mateClearance,
            "mate",
            "gear",
            isRack(pair.gear) ? "addendum" : "tip-diameter",
            "mate-fillet",
            "mate-fillet-start"};
}

bool bottoms(const Facing& facing) {
    return facing.clearance < negligibleOverlap * facing.space.normalModule;
}

bool reachesBelowInvolute(const Gear& gear, const TipPath& path) {
    return !gear.hollow && senseOf(gear) * (rollLengthAt(gear, gear.formRadius) - path.limitRollLength()) >
                               negligibleOverlap * gear.normalModule;
}

bool interferes(const Facing& facing, double centreDistance, double tipRadius) {
    const TipPath path(facing.space, facing.tip, centreDistance, tipRadius);
    return reachesBelowInvolute(facing.space, path) ||
           path.overlapWith(facing.space) > negligibleOverlap * facing.space.normalModule;
}

using FacingOf = Facing (*)(const Pair&);

bool isFouled(const Pair& nominal, FacingOf facingOf) {
    return std::ranges::any_of(flanksOf(asMade(nominal, State::Upper)), [&](const Pair& pair) {
        const Facing facing = facingOf(pair);
        return bottoms(facing) || interferes(facing, pair.centreDistance, facing.tip.tipRadius);
    });
}

bool runsFreely(const Pair& pair) {
    return !jams(pair) && !gearIsFouled(pair) && !mateIsFouled(pair) && !tipsCollide(pair);
}

/// The sign of a change of centre distance that draws the teeth out of mesh.
double outOfMesh(const Pair& pair) {
    return isInternal(pair) ? -1 : 1;
}

double roundedLoose(const Pair& pair, double centreDistance) {
    return (isInternal(pair) ? roundDown : roundUp)(mountingDistance(pair, centreDistance), lengthStep(pair.gear) / 10);
}

Remedy moveCentres(const Pair& pair, double tightest) {
    const double distance = roundedLoose(pair, tightest);
    return change(say(hasRack(pair) ? "Mount at {}" : "Set the centres {} apart", length(distance)), distanceKey(pair),
                  distance);
}

Remedy turnTip(const Facing& facing, double longest) {
    if (const Gear& rack = facing.tip; isRack(rack)) {
        // The root stays where it is.
        const GearInputs& inputs = inputsOf(rack);
        const std::string prefix = std::string_view(facing.tipName) == "mate" ? "mate-" : "";
        const double addendum = roundDown(inputs.addendum + (longest - rack.tipRadius) / rack.normalModule, 0.001);
        return {say("Give the rack an addendum of {}", number(addendum)),
                {{prefix + "addendum", addendum}, {prefix + "dedendum", inputs.addendum + inputs.clearance}}};
    }
    const double diameter = (facing.tip.internal ? roundUp : roundDown)(2 * longest, lengthStep(facing.tip));
    return change(
        say(facing.tip.internal ? "Bore the {} to {}" : "Turn the {} to {}", facing.tipName, length(diameter)),
        facing.tipKey, diameter);
}

Diagnostic jamming(const Design& design, const Pair& pair) {
    // The backlash along the line of action is (rb1 + rb2)(inv αwt + inv αwt′), less a constant; a ring's rb is
    // negative.
    const Gear& gear = pair.gear;
    const double baseRadii = senseOf(gear) * gear.baseRadius + senseOf(pair.mate) * pair.mate.baseRadius;
    const double alongLine = pair.circumferentialBacklash.least * std::cos(pair.workingPressureAngle);
    const double freeAngle =
        inverseInvoluteSum(gear, involuteSum(gear, pair.workingPressureAngle) - alongLine / baseRadii);
    const double free = std::abs(baseRadii) / std::cos(freeAngle);
    const Message advice =
        freeAngle > leastPressureAngle(gear)
            ? say("Use thinner teeth, less shift, or a {} distance of {} or {}.", hasRack(pair) ? "mounting" : "centre",
                  length(roundedLoose(pair, free)), isInternal(pair) ? "less" : "more")
            : say("Use thinner teeth or less shift.");
    return warning("jamming", design.centreDistance ? distanceKey(pair) : "upper-allowance",
                   say("Jamming: the backlash can be as low as {}.", deviation(pair.circumferentialBacklash.least)) +
                       advice,
                   firstCure(design, {moveCentres(pair, free)}, [](const Pair& p) { return !jams(p); }));
}

/// Says of which parts a warning holds, unless they are the nominal ones.
Diagnostic ofParts(const Pair& made, const char* state, Diagnostic fault) {
    if (made.gear.allowance != 0 || made.mate.allowance != 0) {
        fault.message = fault.message + say("This is the pair as it is made, at its {} allowances.", state);
    }
    return fault;
}

/// A deeper cut lengthens the contact, until it undercuts.
State stateOfShortestContact(const Pair& pair) {
    return asMade(pair, State::Lower).contactRatio < asMade(pair, State::Upper).contactRatio ? State::Lower
                                                                                             : State::Upper;
}

bool flanksPartEarly(const Pair& pair) {
    return totalContactRatio(asMade(pair, stateOfShortestContact(pair))) < safeContactRatio;
}

Diagnostic bottoming(const Design& design, const Pair& pair, FacingOf facingOf) {
    const Facing facing = facingOf(pair);
    const double lacking = usualClearance * pair.gear.normalModule - facing.clearance;
    return warning("no-clearance", facing.tipKey,
                   say("No clearance: the {}'s tip reaches the {}'s root, with {} between them. Shorten the tips, cut "
                       "deeper or move the centres {}.",
                       facing.tipName, facing.spaceName, length(facing.clearance),
                       isInternal(pair) ? "closer" : "apart"),
                   firstCure(design,
                             {change(say("Shorten the tips"), "shorten-tips", true),
                              turnTip(facing, facing.tip.tipRadius - senseOf(facing.tip) * lacking),
                              moveCentres(pair, pair.centreDistance + outOfMesh(pair) * lacking)},
                             [&](const Pair& p) { return !bottoms(facingOf(asMade(p, State::Upper))); }));
}

Message whatInterferes(const Facing& facing, const TipPath& path) {
    if (!reachesBelowInvolute(facing.space, path)) {
        return say("Interference: the corner of the {}'s tip cuts {} into the foot of the {}'s tooth.", facing.tipName,
                   deviation(std::max(path.depthInto(facing.space), path.overlapWith(facing.space))), facing.spaceName);
    }
    const bool pastFoot = facing.tip.internal && path.limitRollLength() < 0;
    const Message what = say("{}: the {}'s tip runs into the {}'s fillet.",
                             pastFoot ? "Involute interference" : "Interference", facing.tipName, facing.spaceName);
    if (path.limitRollLength() < 0) {
        return what + say("It needs a flank below the base diameter, {}, where there is no involute.",
                          length(2 * facing.space.baseRadius));
    }
    return what + say("It reaches {} to a {} of {}, and the involute starts at {}.",
                      facing.space.internal ? "out" : "down", sizeWord(facing.space),
                      sizeOf(facing.space, radiusAtRollLength(facing.space, path.limitRollLength())),
                      sizeOf(facing.space, facing.space.formRadius));
}

/// What to do about a fillet that the other gear's tip hits.
struct WayOut {
    const char* culprit;
    Message advice;
    std::vector<Remedy> remedies; ///< those that change the fillet
};

WayOut wayOut(const Facing& facing, const TipPath& path) {
    if (facing.space.internal) {
        return {facing.tipKey,
                say("Shorten the {}'s tip, or cut the {} deeper, or with a cutter that is sharper or has more teeth.",
                    facing.tipName, facing.spaceName),
                {}};
    }
    if (isGenerated(facing.space)) {
        return {facing.tipKey,
                say("Shorten the {}'s tip, or give the {} more shift or a sharper cutter.", facing.tipName,
                    facing.spaceName),
                {}};
    }
    const auto starts = clearStarts(facing.space, path);
    if (!starts) {
        return {facing.filletKey,
                say("No circle or ellipse clears it. Use a trochoid, shorten the {}'s tip, or give the {} more shift.",
                    facing.tipName, facing.spaceName),
                {{say("Use the trochoid"), {{facing.filletKey, nameOf(FilletKind::Trochoid)}, {facing.startKey, {}}}}}};
    }
    // The automatic start is the highest that clears at nominal thickness.
    const Value start = facing.space.allowance == 0 ? Value() : Value(starts->most);
    return {
        facing.space.fillet == FilletKind::Elliptical ? facing.startKey : facing.filletKey,
        say("An ellipse that starts at a radius from {} to {} clears it.", length(starts->least), length(starts->most)),
        {{say("Start an ellipse at {}", length(starts->most)),
          {{facing.filletKey, nameOf(FilletKind::Elliptical)}, {facing.startKey, start}}}}};
}

Diagnostic interference(const Design& design, const Pair& pair, FacingOf facingOf) {
    const Facing facing = facingOf(pair);
    const TipPath path(facing.space, facing.tip, pair.centreDistance, facing.tip.tipRadius);
    double clear = facing.tip.formRadius;
    for (double fouling = facing.tip.tipRadius; std::abs(fouling - clear) > lengthStep(facing.tip) / 2;) {
        const double middle = (clear + fouling) / 2;
        (interferes(facing, pair.centreDistance, middle) ? fouling : clear) = middle;
    }
    const auto cured = [&](const Pair& p) {
        const Pair made = seenFrom(asMade(p, State::Upper), pair.gear.side);
        return !interferes(facingOf(made), p.centreDistance, facingOf(made).tip.tipRadius);
    };
    const double looser =
        pair.centreDistance + senseOf(facing.space) * facing.tip.tipRadius - senseOf(facing.space) * clear;
    WayOut way = wayOut(facing, path);
    way.remedies.insert(way.remedies.end(), {turnTip(facing, clear), moveCentres(pair, looser)});
    return warning("interference", way.culprit, whatInterferes(facing, path) + way.advice,
                   firstCure(design, way.remedies, cured));
}

std::optional<Diagnostic> contactLostToHollow(const Facing& facing, double centreDistance) {
    const Gear& gear = facing.space;
    if (!gear.hollow || !isGround(inputsOf(gear)) || inputsOf(gear).grinding.protuberance.value_or(0) == 0) {
        return std::nullopt;
    }
    const double reached = TipPath(gear, facing.tip, centreDistance, facing.tip.tipRadius).limitRollLength();
    if (rollLengthAt(gear, gear.formRadius) - reached <= negligibleOverlap * gear.normalModule) {
        return std::nullopt;
    }
    return warning("form-circle-too-high",
                   std::string_view(facing.spaceName) == "gear" ? "protuberance" : "mate-protuberance",
                   say("The {}'s tip reaches down to a {} of {}, and the protuberance leaves the {} an involute "
                       "only from {}, so the path of contact is cut short. Use less protuberance, a smaller cutter "
                       "radius or a deeper cut.",
                       facing.tipName, sizeWord(gear), sizeOf(gear, radiusAtRollLength(gear, std::max(reached, 0.0))),
                       facing.spaceName, sizeOf(gear, gear.formRadius)));
}

/// The smallest changes first.
std::vector<Remedy> waysToLongerContact(const Pair& pair) {
    const auto withoutUndercut = [](const Gear& gear) {
        return gear.undercut ? roundUp(gear.minShift, 0.01) : gear.shift;
    };
    const double shift = withoutUndercut(pair.gear);
    const double mateShift = withoutUndercut(pair.mate);
    std::vector<Remedy> ways{
        change(say(isInternal(pair) ? "Take up the backlash" : "Close up the centres"), distanceKey(pair), {}),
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
        const double pinionTeeth = std::min(teeth, mateTeeth);
        ways.push_back(hasRack(pair) ? change(say("Give the pinion {} teeth", count(pinionTeeth)),
                                              isRack(pair.gear) ? "mate-teeth" : "teeth", pinionTeeth)
                                     : Remedy{say("Use {} and {} teeth", count(teeth), count(mateTeeth)),
                                              {{"teeth", teeth}, {"mate-teeth", mateTeeth}}});
    }
    return ways;
}

Diagnostic shortContact(const Design& design, const Pair& pair) {
    const double ratio = totalContactRatio(pair);
    const char* name = isHelical(pair.gear) ? "Total contact ratio" : "Contact ratio";
    const Message what =
        ratio <= 0  ? say("No contact: the involute flanks never meet, so the contact ratio is 0.")
        : ratio < 1 ? say("{} of {}, below 1: each pair of teeth parts before the next one meets.", name, number(ratio))
                    : say("{} of {}, close to 1: small errors can break the contact.", name, number(ratio));
    const bool apart = outOfMesh(pair) * (pair.centreDistance - pair.tightCentreDistance) > 0;
    const char* deeper = isInternal(pair) ? "a larger centre distance, " : "closer centres, ";
    const auto cured = [](const Pair& p) { return !hasShortContact(p) && runsFreely(p); };
    return warning("low-contact-ratio",
                   apart               ? distanceKey(pair)
                   : isRack(pair.gear) ? "mate-teeth"
                                       : "teeth",
                   what + say("Aim for {} or more, with {}{}more teeth, longer tips or no undercut.",
                              number(safeContactRatio), apart ? deeper : "",
                              isHelical(pair.gear) ? "wider faces, " : ""),
                   firstCure(design, waysToLongerContact(pair), cured));
}

} // namespace

std::optional<Remedy> firstCure(const Design& design, const std::vector<Remedy>& remedies,
                                const std::function<bool(const Pair&)>& cured) {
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

bool jams(const Pair& pair) {
    return pair.normalBacklash.least < -negligibleOverlap * pair.gear.normalModule;
}

bool gearIsFouled(const Pair& pair) {
    return isFouled(pair, gearSpace);
}

bool mateIsFouled(const Pair& pair) {
    return isFouled(pair, mateSpace);
}

bool hasShortContact(const Pair& pair) {
    return std::ranges::any_of(flanksOf(pair), flanksPartEarly);
}

Diagnostics adviceOn(const Design& design, const Pair& pair) {
    Diagnostics found;
    if (jams(pair)) {
        found.push_back(jamming(design, pair));
    }
    const Pair thickest = asMade(pair, State::Upper);
    for (const FacingOf facingOf : {gearSpace, mateSpace}) {
        if (bottoms(facingOf(thickest))) {
            found.push_back(ofParts(thickest, "upper", bottoming(design, thickest, facingOf)));
            continue;
        }
        for (const Pair& flanks : flanksOf(thickest)) {
            if (const Facing facing = facingOf(flanks); interferes(facing, pair.centreDistance, facing.tip.tipRadius)) {
                found.push_back(onFlank(flanks, ofParts(flanks, "upper", interference(design, flanks, facingOf))));
            } else if (auto lost = contactLostToHollow(facingOf(flanks), pair.centreDistance)) {
                found.push_back(onFlank(flanks, ofParts(flanks, "upper", *lost)));
            }
        }
    }
    for (const Diagnostic& fault : adviceOnTips(design, pair)) {
        found.push_back(ofParts(thickest, "upper", fault));
    }
    for (const Pair& flanks : flanksOf(pair)) {
        if (flanksPartEarly(flanks)) {
            const State state = stateOfShortestContact(flanks);
            const Pair made = asMade(flanks, state);
            found.push_back(
                onFlank(made, ofParts(made, state == State::Lower ? "lower" : "upper", shortContact(design, made))));
        }
    }
    return found;
}

} // namespace toothform
