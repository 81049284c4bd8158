#include "strength/sections.hpp"
#include "tooth/shape.hpp"

#include <toothform/plane.hpp>
#include <toothform/strength.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

namespace toothform {
namespace {

/// αF, between the load's line and the perpendicular to the tooth's axis.
double loadAngleOf(const LoadCase& load) {
    return std::atan2(-senseOf(load.gear) * load.direction.y, -load.direction.x);
}

double notchParameter(const Iso6336& iso) {
    return iso.rootChord / (2 * iso.filletRadius);
}

/// In degrees, between the fillet's tangent at the critical section and the tooth's axis.
int isoSlopeOf(const Gear& gear) {
    return gear.internal ? 60 : 30;
}

/// Yβ = 1 − εβ β/120°, with εβ at most 1 and β at most 30°, from the edition of 2006.
double helixFactorOf(const LoadCase& load) {
    return 1 - std::min(load.overlapRatio, 1.0) * std::min(load.real.helixAngle, 30 * degree) / (120 * degree);
}

/// fε, by which the edition of 2019 allows for other teeth sharing the load.
double loadSharingOf(const LoadCase& load) {
    const double ratio = load.contact ? std::max(load.contact->ratio, 1.0) : 1;
    if (!isHelical(load.real)) {
        return ratio < 2 ? 1 : 0.7;
    }
    const double overlap = std::min(load.overlapRatio, 1.0);
    return std::sqrt((1 - overlap) / (ratio < 2 ? 1 : 2) + overlap / ratio);
}

std::optional<Iso6336> isoOf(const LoadCase& load, Point vertex) {
    const Gear& gear = load.gear;
    const auto section = filletPointAtSlope(gear, isoSlopeOf(gear) * degree);
    if (!section || senseOf(gear) * (vertex.y - section->point.y) <= 0) {
        return std::nullopt;
    }
    Iso6336 iso{.point = section->point,
                .tangent = section->tangent,
                .rootChord = 2 * section->point.x,
                .filletRadius = section->radius,
                .bendingArm = std::abs(vertex.y - section->point.y),
                .loadAngle = loadAngleOf(load),
                .helixFactor = helixFactorOf(load)};
    const double m = gear.normalModule;
    const double slenderness = iso.rootChord / iso.bendingArm; // L
    const double tangentialForce = load.force * gear.baseRadius / gear.referenceRadius;
    iso.formFactor =
        6 * iso.bendingArm * m * std::cos(iso.loadAngle) / (square(iso.rootChord) * std::cos(gear.normalPressureAngle));
    iso.stressCorrection = (1.2 + 0.13 * slenderness) * std::pow(notchParameter(iso), 1 / (1.21 + 2.3 / slenderness));
    iso.nominalStress =
        tangentialForce / (gear.faceWidth * m) * iso.formFactor * iso.stressCorrection * iso.helixFactor;
    iso.loadSharingFactor2019 = loadSharingOf(load);
    iso.helixFactor2019 = iso.helixFactor / std::pow(std::cos(std::min(load.real.helixAngle, 30 * degree)), 3);
    iso.nominalStress2019 = iso.nominalStress * iso.loadSharingFactor2019 * iso.helixFactor2019 / iso.helixFactor;
    return iso;
}

/// J = Y/Kf for a spur gear, whose load sharing ratio is 1.
std::optional<Lewis> lewisOf(const LoadCase& load, Point vertex, Point section) {
    const Gear& gear = load.gear;
    const double chord = 2 * section.x;
    const double arm = vertex.y - section.y;
    const double loadAngle = loadAngleOf(load);
    const double bendingLessThrust = gear.normalModule * (6 * arm / square(chord) - std::tan(loadAngle) / chord);
    const double leastRadius = leastFilletRadius(gear);
    if (bendingLessThrust <= 0 || leastRadius <= 0) {
        return std::nullopt;
    }
    const double working = load.contact ? load.contact->workingPressureAngle : gear.transversePressureAngle;
    const double formFactor = std::cos(working) / (std::cos(loadAngle) * bendingLessThrust);
    // Kf = H + (sF/ρF)^L (sF/hF)^M, the standard's fit to Dolan and Broghamer's photoelastic results.
    const double alpha = gear.normalPressureAngle;
    const double correction =
        0.331 - 0.436 * alpha +
        std::pow(chord / leastRadius, 0.324 - 0.492 * alpha) * std::pow(chord / arm, 0.261 + 0.545 * alpha);
    const double j = formFactor / correction;
    return Lewis{section, j, load.force * std::cos(working) / (load.contactWidth * gear.normalModule * j)};
}

bool hasAgmaJ(const Gear& gear) {
    return !gear.internal && !isHelical(gear);
}

void flagSections(const LoadCase& load, Standards& standards) {
    Diagnostics& found = standards.diagnostics;
    if (!standards.iso) {
        found.push_back(note("no-iso-section", "",
                             say("ISO 6336-3 gives no figure: the fillet has no {}° tangent below the load's line. Use "
                                 "the finite elements' stress.",
                                 count(isoSlopeOf(load.gear)))));
    } else if (const double qs = notchParameter(*standards.iso); qs < 1 || qs >= 8) {
        found.push_back(warning("iso-notch-range", "cutter-radius",
                                say("The notch parameter qs is {}, and ISO 6336-3 holds from 1 to 8. Use the finite "
                                    "elements' stress, or a {} fillet.",
                                    number(qs), qs < 1 ? "tighter" : "rounder")));
    }
    if (standards.iso && load.real.internal) {
        found.push_back(note("iso-ring-section", "",
                             say("Both ISO figures take a ring's section on the fillet that its cutter leaves, as the "
                                 "edition of 2019 does. That of 2006 would cut it with a substitute rack.")));
    }
    if (!hasAgmaJ(load.real)) {
        found.push_back(
            note("no-agma-j", "",
                 say(load.real.internal ? "AGMA 908 gives no J for an internal gear."
                                        : "No J is given: that of a helical gear depends on how the slanted lines of "
                                          "contact share the load, which the virtual spur gear does not show.")));
    } else if (!standards.lewis) {
        found.push_back(note("no-lewis-section", "",
                             say("AGMA 908 gives no J: the tooth has no rounded fillet that this load bends in "
                                 "tension. Use the finite elements' stress.")));
    }
}

void flagTooth(const LoadCase& load, Diagnostics& found) {
    const Gear& gear = load.gear;
    if (gear.notched) {
        found.push_back(
            warning("standards-notch", "stock",
                    say("The ISO and AGMA figures leave out the grinding notch, and the finite elements take the "
                        "wheel's edge to have a radius of twice the stock. Avoid the notch with a protuberance.")));
    }
    if (gear.fillet != FilletKind::Trochoid) {
        found.push_back(note("standards-fillet", "fillet",
                             say("ISO 6336-3 and AGMA 908 were fitted to trochoids. For this fillet their figures are "
                                 "only a guide: compare fillets by the finite elements' stress.")));
    } else if (gear.undercut && hasAgmaJ(load.real)) {
        found.push_back(warning("standards-undercut", "shift",
                                say("AGMA 908 does not cover an undercut tooth, so J is only a guide. A shift of {} or "
                                    "more avoids the undercut.",
                                    number(roundUp(gear.minShift, 0.01)))));
    }
}

void flagRim(const LoadCase& load, Diagnostics& found) {
    const Gear& gear = load.real;
    const double rim = rimThickness(load);
    if (gear.internal) {
        if (rim < (3.5 - 1e-9) * gear.normalModule) {
            found.push_back(warning(
                "standards-thin-rim", "rim-diameter",
                say("The rim is {} thick, and below {} (3.5 modules) ISO adds a rim factor that its figure here leaves "
                    "out. The finite elements hold the outside rigid, so a free ring is stressed more than they show.",
                    length(rim), length(3.5 * gear.normalModule))));
        }
        return;
    }
    const double solid = 1.2 * (gear.tipRadius - gear.rootRadius);
    if ((gear.bore || isRack(gear)) && rim < solid) {
        found.push_back(warning(
            "standards-thin-rim", isRack(gear) ? "pitch-height" : "bore",
            say("The rim is {} thick, and below {} (1.2 tooth depths) ISO and AGMA add a rim factor "
                "that their figures here leave out.",
                length(rim), length(solid)) +
                say(isRack(gear)
                        ? "The finite elements hold the back rigid, so a free bar is stressed more than they show."
                        : "The finite elements hold the bore rigid, so a free ring is stressed more than they show.")));
    }
}

void flagLoad(const LoadCase& load, Diagnostics& found) {
    if (!load.contact) {
        return;
    }
    if (load.contact->ratio < 1 || load.contact->ratio >= 2) {
        found.push_back(
            warning("standards-contact-ratio", "mate-teeth",
                    say(isHelical(load.real) ? "The virtual contact ratio is {}." : "The contact ratio is {}.",
                        number(load.contact->ratio)) +
                        say("The ISO and AGMA figures are for a ratio from 1 to 2, where one tooth carries the whole "
                            "load for part of the time.")));
    }
    if (std::abs(load.radius - load.contact->hpstcRadius) > 1e-3 * load.gear.normalModule) {
        found.push_back(
            note("standards-load-point", "load-radius",
                 say("The load is at {} {}, but ISO method B and AGMA J put it at the HPSTC, {} {}.",
                     levelWord(load.real), length(levelOf(load.real, realRadius(load, load.radius))),
                     levelWord(load.real), length(levelOf(load.real, realRadius(load, load.contact->hpstcRadius)))),
                 change(say("Load at the HPSTC"), "load-radius", {})));
    }
}

} // namespace

Standards standardsOf(const LoadCase& load) {
    Standards standards;
    standards.vertex = {0, load.point.y - load.point.x * load.direction.y / load.direction.x};
    standards.helical = isHelical(load.real);
    if (!isSymmetric(load.real)) {
        standards.diagnostics = {
            note("standards-asymmetric", "",
                 say("ISO 6336-3 and AGMA 908 give no figures for this tooth: their sections and "
                     "factors assume that its two sides are alike. Use the finite elements' stress."))};
        return standards;
    }
    standards.iso = isoOf(load, standards.vertex);
    if (const auto contact = hasAgmaJ(load.real) ? inscribedParabola(load.gear, standards.vertex) : std::nullopt) {
        standards.lewis = lewisOf(load, standards.vertex, contact->point);
        if (standards.lewis && !contact->tangent) {
            standards.diagnostics.push_back(
                note("lewis-above-fillet", "",
                     say("The Lewis parabola touches the flank above the fillet, so J is taken at the fillet's top.")));
        }
    }
    flagSections(load, standards);
    flagTooth(load, standards.diagnostics);
    flagRim(load, standards.diagnostics);
    flagLoad(load, standards.diagnostics);
    return standards;
}

Result<StressReport> stressReport(const Evaluation& evaluation, const MeshOptions& options, const Progress& progress) {
    const Result<LoadCase> load = loadCaseOf(evaluation);
    const Result<LoadCase> thinnest = load ? loadCaseOf(evaluation, State::Lower) : load;
    if (!thinnest) {
        return fail(thinnest.diagnostics);
    }
    Result<RootStress> stress = analyse(*load, options, progress);
    if (!stress) {
        return fail(stress.diagnostics);
    }
    StressReport report{*load, std::move(*stress.value), standardsOf(*thinnest), standardsOf(*load)};
    Diagnostics found = load.diagnostics;
    append(found, stress.diagnostics);
    append(found, report.standards.diagnostics);
    return {std::move(report), std::move(found)};
}

} // namespace toothform
