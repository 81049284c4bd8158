// From an evaluation to the model of its pair, and to what loads it.
#include "contact/engagement.hpp"
#include "pair/layout.hpp"
#include "strength/analysis_advice.hpp"

#include <toothform/hub.hpp>
#include <toothform/inputs.hpp>
#include <toothform/material.hpp>
#include <toothform/text.hpp>

namespace toothform {
namespace {

Diagnostics aboutHold(const Gear& gear) {
    if (gear.bore || gear.internal || gear.pitchHeight > 0) {
        return aboutRoundBore(gear);
    }
    return {isRack(gear)
                ? note("bore-chosen", "pitch-height",
                       say("No pitch height is given, so the rack is held {} below its reference line.",
                           length(gear.referenceRadius - gear.rimRadius)))
                : note("bore-chosen", "bore",
                       say("No bore is given, so the body is held on one of {}. The mean error depends on that.",
                           length(heldDiameter(gear))))};
}

Design withoutLoading(Design design) {
    const bool given = hasMate(design);
    design = withoutReadings(std::move(design));
    design.load = {{}, {}, {}, design.load.flank};
    design.gear.modification = design.mate.modification = {};
    design.duty = {};
    for (TitleBlock* title : {&design.title, &design.mate.title}) {
        *title = {{}, {}, {}, title->material, {}, {}};
    }
    design.mate.shift = given ? design.mate.shift.value_or(0) : design.mate.shift;
    return design;
}

} // namespace

Loading loadingOf(const Evaluation& evaluation) {
    const Design& design = evaluation.design;
    const Pair pair = seenFrom(*evaluation.pair, design.load.flank);
    return {forceOf(design.load, pair.gear), reliefOf(design, pair, Role::Gear), reliefOf(design, pair, Role::Mate),
            design.load.misalignment.value_or(0)};
}

bool sameContactModel(const Design& first, const Design& second) {
    return withoutLoading(first) == withoutLoading(second);
}

Result<ContactModel> contactModelOf(const Evaluation& evaluation, const Progress& progress) {
    const Design& design = evaluation.design;
    if (!evaluation.pair) {
        return fail(evaluation.pair.diagnostics);
    }
    if (isSpline(design)) {
        return fail(
            error("spline-not-rolled", "", say("A spline is not rolled against a mate, so it has no mesh cycle.")));
    }
    const Pair pair = seenFrom(asMade(*evaluation.pair, State::Upper), design.load.flank);
    if (pair.contactRatio <= 0) {
        return fail(error("no-contact", distanceKey(pair),
                          say("The flanks of the pair never touch, so they carry no load. Give a mate and a distance "
                              "at which they mesh.")));
    }
    const int neighbours = std::max(2, static_cast<int>(pair.contactRatio + 2 * beyondPath));
    bool going = true;
    const auto member = [&](const Gear& gear, const Elasticity& elasticity, double before) {
        const Progress part = [&](double done) { return going = going && (!progress || progress(before + done / 2)); };
        return part(0) && std::abs(gear.rootRadius - heldDiameter(gear) / 2) >= 0.05 * gear.normalModule
                   ? Compliance::of(gear, elasticity, neighbours, part)
                   : std::nullopt;
    };
    std::optional<Compliance> gear = member(pair.gear, materialOf(design, Role::Gear).elasticity, 0);
    std::optional<Compliance> mate =
        gear ? member(pair.mate, materialOf(design, Role::Mate).elasticity, 0.5) : std::nullopt;
    if (!gear || !mate) {
        const Diagnostic problem = error("mesh-failed", "bore",
                                         say("The body cannot be meshed: its rim is thinner than 0.05 modules, or "
                                             "parts of its outline all but touch."));
        return !going ? fail(cancelledAnalysis()) : fail(gear ? aboutMate({problem}) : Diagnostics{problem});
    }
    Diagnostics found = hasMate(design) ? Diagnostics() : evaluation.pair.diagnostics;
    append(found, aboutHold(pair.gear));
    append(found, hasMate(design) ? aboutMate(aboutHold(pair.mate)) : Diagnostics());
    if (pair.gear.herringbone) {
        found.push_back(note(
            "herringbone-held", "herringbone",
            say("Neither gear floats along its axis here, so a misalignment loads one helix more than the other.")));
    }
    return {ContactModel{pair, std::min(pair.gear.faceWidth, pair.mate.faceWidth),
                         std::make_shared<const Compliances>(Compliances{std::move(*gear), std::move(*mate)})},
            std::move(found)};
}

Diagnostic limitsOfContact() {
    return note("contact-limits", "",
                say("The model is of plane slices that do not support each other, on rigid bores, with no shafts, no "
                    "bearings, no friction, no errors of pitch and no dynamics.") +
                    say("The load is the nominal one, without the shocks or any other factor of the rating."));
}

} // namespace toothform
