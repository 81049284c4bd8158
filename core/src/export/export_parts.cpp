#include "export/export_parts.hpp"

#include <toothform/meshing.hpp>
#include <toothform/text.hpp>

#include "pair/layout.hpp"
#include <algorithm>
#include <cmath>
#include <toothform/relief.hpp>

namespace toothform {

namespace {

Diagnostics aboutState(const OutlineOptions& options, std::initializer_list<Allowances> parts) {
    const auto leftOut = [](const Allowances& one) { return one.upper != 0 || one.lower != 0; };
    if (options.state != State::Nominal || std::ranges::none_of(parts, leftOut)) {
        return {};
    }
    return {note("nominal-teeth", "state",
                 say("These teeth are at nominal thickness, without the allowances that give the backlash. To cut a "
                     "part within its tolerance, choose the mean state (--state mean)."))};
}

/// At its thickness, and with its tip relief.
Result<Gear> memberToExport(const Evaluation& evaluation, Role role, const Gear& nominal, double allowance,
                            Scope scope) {
    const FlankModification& modification =
        role == Role::Gear ? evaluation.design.gear.modification : evaluation.design.mate.modification;
    Result<Gear> gear = withAllowance(nominal, allowance);
    if (gear && scope == Scope::Cutter) {
        append(gear.diagnostics, aboutCutterFor(evaluation));
    } else if (gear) {
        gear = withTipRelief(evaluation, role, *gear);
        if (modification.crowning.value_or(0) > 0) {
            gear.diagnostics.push_back(warning(
                "crowning-not-exported", "crowning",
                say("The export has no crowning: it is the section in the middle of the face, all the way across.")));
        }
    }
    if (gear && scope == Scope::Tooth && hasShapedBore(*gear)) {
        gear.diagnostics.push_back(
            note("bore-not-exported", "bore",
                 say("One tooth is closed along the round bore, without the keyway or the flat.")));
    }
    gear.diagnostics = aboutMember(role, gear.diagnostics);
    return gear;
}

Diagnostics aboutBack(const Gear& gear) {
    if (!isRack(gear) || gear.pitchHeight > 0) {
        return {};
    }
    return {note("rack-back-chosen", "pitch-height",
                 say("No pitch height is given, so the rack's back is drawn {} below its reference line.",
                     length(gear.referenceRadius - gear.rimRadius)))};
}

/// A rack's small turn is a slide along its reference line. The gear's axis, or its reference line, stays at the
/// origin.
std::vector<ExportPart> straightened(std::vector<ExportPart> parts) {
    const double lift = isRack(parts.front().gear) ? parts.front().gear.referenceRadius : 0;
    for (ExportPart& part : parts) {
        if (isRack(part.gear)) {
            const double upright = pi * std::round(part.turn / pi);
            const double facing = std::cos(upright) * part.gear.referenceRadius;
            part.centre = part.centre + facing * Point{upright - part.turn, 1};
            part.turn = upright;
        }
        part.centre.y -= lift;
    }
    return parts;
}

} // namespace

Diagnostics aboutCutterFor(const Evaluation& evaluation) {
    if (!isModified(evaluation.design.gear.modification)) {
        return {};
    }
    return {note("relief-not-on-cutter", "tip-relief",
                 say("The cutter has no tip relief or crowning: they are left to the finishing."))};
}

Result<std::vector<ExportPart>> partsOf(const Evaluation& evaluation, const OutlineOptions& options) {

    if (!(options.chordError >= leastChordError)) {
        return fail(
            error("out-of-range", "chord-error",
                  say("The chord error is {}, but must be at least {}. The usual value is {}.",
                      length(options.chordError), length(leastChordError), length(OutlineOptions().chordError))));
    }
    const Result<Gear> gear =
        memberToExport(evaluation, Role::Gear, evaluation.gear,
                       allowanceAt(evaluation.inspection.allowances, options.state), options.scope);
    if (!gear) {
        return fail(gear.diagnostics);
    }
    if (options.scope != Scope::Pair) {
        return {std::vector<ExportPart>{{*gear, options.scope == Scope::Tooth}},
                merged(aboutState(options, {evaluation.inspection.allowances}),
                       merged(gear.diagnostics, options.scope == Scope::Cutter ? Diagnostics() : aboutBack(*gear)))};
    }
    if (!evaluation.pair) {
        return fail(evaluation.pair.diagnostics);
    }
    const Pair& pair = *evaluation.pair;
    const Result<Gear> mate = memberToExport(evaluation, Role::Mate, mateAsPlaced(pair),
                                             allowanceAt(pair.mateAllowances, options.state), options.scope);
    if (!mate) {
        return fail(mate.diagnostics);
    }
    const Pose pose = poseAt(pair, pitchRollLength(pair));
    Diagnostics found = aboutState(options, {evaluation.inspection.allowances, pair.mateAllowances});
    append(found, merged(gear.diagnostics, mate.diagnostics));
    append(found, aboutBack(*gear));
    append(found, aboutMate(aboutBack(*mate)));
    return {straightened({{*gear, false, pose.gearTurn}, {*mate, false, pose.mateTurn, pose.mateCentre}}),
            merged(found, evaluation.pair.diagnostics)};
}

std::vector<ExportPart> centred(std::vector<ExportPart> parts) {
    const double widest = std::max(parts.front().gear.faceWidth, parts.back().gear.faceWidth);
    for (ExportPart& part : parts) {
        part.lift = (widest - part.gear.faceWidth) / 2;
    }
    return parts;
}

Winding windingAt(const ExportPart& part, double share) {
    const Gear& gear = part.gear;
    const double z = part.lift + gear.faceWidth * (gear.herringbone ? std::min(share, 1 - share) : share);
    const double along = (gear.hand == Hand::Right ? 1 : -1) * z * std::tan(gear.helixAngle);
    return isRack(gear) ? Winding{0, -along} : Winding{along / gear.referenceRadius, 0};
}

double backRadius(const Gear& gear) {
    return gear.internal || isRack(gear) ? gear.rimRadius : gear.bore.value_or(0) / 2;
}

double safeError(const Gear& gear, double chordError) {
    const double wall = std::abs(gear.rootRadius - (gear.bore ? boreReach(gear) : backRadius(gear)));
    return std::max(isRack(gear) ? 1e-6 * gear.normalModule : 0,
                    std::min(chordError, std::clamp(wall / 2, 1e-7 * gear.normalModule, 0.05 * gear.normalModule)));
}

std::optional<Diagnostic> beyondLimit(const ExportPart& part, double needed, const char* things, double chordError) {
    if (needed <= static_cast<double>(mostExportedPoints)) {
        return std::nullopt;
    }
    return error(
        "too-many-points", "chord-error",
        say("A chord error of {} needs {} {}, and the limit is {}.", length(chordError), count(needed), things,
            count(mostExportedPoints)) +
            (part.singleTooth ? say("Allow a larger error.") : say("Allow a larger error, or export a single tooth.")));
}

} // namespace toothform
