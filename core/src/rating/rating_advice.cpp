#include "rating/rating_advice.hpp"

#include "pair/layout.hpp"
#include "rating/standard_tooth.hpp"

#include <toothform/hub.hpp>
#include <toothform/meshing.hpp>
#include <toothform/relief.hpp>
#include <toothform/text.hpp>

namespace toothform {
namespace {

Diagnostic beyondRange(const char* key, const Message& what) {
    return warning("rating-range", key, what + say("The rating is only a guide."));
}

const char* wordFor(Role role) {
    return role == Role::Gear ? "gear" : "mate";
}

void judgeSafeties(Role role, const MemberRating& rating, Diagnostics& found) {
    const auto below = [](double safety, const Capacity& of) {
        return number(std::min(safety, of.leastSafety - 0.001));
    };
    if (rating.flank.margin() < 1) {
        found.push_back(
            warning("low-contact-safety", "min-contact-safety",
                    say("The {}'s safety against pitting is {}, below {}. Use a larger pair, a harder "
                        "material or a lighter load.",
                        wordFor(role), below(rating.flank.safety(), rating.flank), number(rating.flank.leastSafety))));
    }
    if (const double least = std::min(rating.root.safety(), rating.realRootSafety()); least < rating.root.leastSafety) {
        const char* basis = !rating.realRootRatio          ? ""
                            : least < rating.root.safety() ? " with its real root"
                                                           : " by the standard";
        found.push_back(warning("low-root-safety", "min-root-safety",
                                say("The {}'s safety against breakage is {}{}, below {}. Use a larger module, more "
                                    "shift, a stronger material or a lighter load.",
                                    wordFor(role), below(least, rating.root), basis, number(rating.root.leastSafety))));
    }
}

Diagnostics adviceOnRatedRoot(const RatedMember& member, const Gear& gear) {
    Diagnostics found;
    if (const double notch = member.section.chord / (2 * member.section.filletRadius); notch < 1 || notch > 8) {
        found.push_back(beyondRange(
            "cutter-radius", say("The notch parameter qs is {}, and ISO 6336-3 holds from 1 to 8.", number(notch))));
    }
    if (!hasStandardRoot(gear)) {
        found.push_back(warning(
            "rating-root", "fillet",
            say("ISO 6336-3 does not know this root, and rates it as a plain trochoid on a symmetric tooth. The figure "
                "for the real root scales that by the finite elements, and is no part of the standard.")));
    }
    if (isRack(gear)) {
        found.push_back(
            note("rating-rack", "",
                 say("The rack is rated as a very large wheel, each of whose {} teeth meshes once in a stroke.",
                     count(gear.rackTeeth))));
    }
    return found;
}

Diagnostics adviceOnMaterial(const GearMaterial& material) {
    Diagnostics found;
    const MaterialRow& row = material.row();
    const double scale = row.brinell ? 1 / brinellPerVickers : 1;
    if (material.hardness < scale * row.hardness.least - 1e-9 || material.hardness > scale * row.hardness.most + 1e-9) {
        const auto hv = [](double value) { return Amount{value, Quantity::Hardness}; };
        found.push_back(
            beyondRange("hardness", say("The hardness is {}, and the limits of this class hold from {} to {}.",
                                        hv(material.hardness), hv(std::ceil(scale * row.hardness.least)),
                                        hv(std::floor(scale * row.hardness.most)))));
    }
    if (material.rootRoughness > 40) {
        found.push_back(beyondRange("root-roughness", say("The root's roughness is {}, and ISO 6336-3 holds up to {}.",
                                                          Amount{material.rootRoughness, Quantity::Roughness},
                                                          Amount{40, Quantity::Roughness})));
    }
    if (!material.text.empty()) {
        found.push_back(note(
            "material-read", "material-class",
            say("The material {} is taken to be of the class {}, in quality MQ.", excerpt(material.text), row.label)));
    }
    return found;
}

void judgeGeometry(const Pair& pair, const RatedPair& rated, Diagnostics& found) {
    if (rated.pressureAngle < 15 * degree - 1e-9 || rated.pressureAngle > 25 * degree + 1e-9) {
        found.push_back(
            beyondRange("pressure-angle", say("The pressure angle is {}, and ISO 6336 holds from 15° to 25°.",
                                              angle(rated.pressureAngle))));
    }
    if (rated.helixAngle > 30 * degree + 1e-9) {
        found.push_back(beyondRange(
            "helix-angle", say("The helix angle is {}, and ISO 6336 holds up to 30°.", angle(rated.helixAngle))));
    } else if (rated.helixAngle > 25 * degree + 1e-9) {
        found.push_back(note("rating-range", "helix-angle",
                             say("Above 25°, ISO 6336-3 wants its helix factor confirmed by experience.")));
    }
    if (rated.contactRatio > 2.5) {
        found.push_back(beyondRange(
            "addendum", say("The contact ratio is {}, and ISO 6336 holds up to 2.5.", number(rated.contactRatio))));
    }
    const auto stopsShort = [](const Pair& own) {
        return std::abs(rollLengthAt(own.gear, own.gear.tipFormRadius) - tipEndOfContact(own)) >
               1e-4 * own.gear.normalModule;
    };
    if (stopsShort(pair) || stopsShort(withAsGear(pair, Role::Mate))) {
        found.push_back(beyondRange("shift", say("The contact ends short of a tip, where the other involute runs out, "
                                                 "and ISO 6336 assumes that it does not.")));
    }
    if (pitchRollLength(pair) < pair.contactStart || pitchRollLength(pair) > pair.contactEnd) {
        found.push_back(
            beyondRange("shift", say("The contact misses the pitch point, at which ISO 6336-2 takes its stress.")));
    }
    const double sum = rated.members[0].shift + rated.members[1].shift;
    if (rated.members[0].shift < rated.members[1].shift || sum < -0.5 || sum > 2) {
        found.push_back(note("rating-range", "shift",
                             say("The standard's stiffness was fitted to pinions with at least their wheel's shift, "
                                 "and to sums from -0.5 to 2.")));
    }
}

void judgeDynamics(const RatedPair& rated, const Rating& rating, const Findings& findings, Diagnostics& found) {
    if (rating.range == SpeedRange::Resonance || rating.range == SpeedRange::Intermediate) {
        found.push_back(warning("near-resonance", "speed",
                                say("The mesh runs at {} of its resonance, where the dynamic load is high and "
                                    "uncertain. Change the speed or the number of teeth.",
                                    number(findings.resonanceRatio))));
    }
    if (findings.dynamicFactorCut && !rated.overrides.contains("factors.dynamic")) {
        found.push_back(beyondRange(
            "grade", say("The dynamic factor is cut to 2: the teeth are too coarse for this load and speed.")));
    }
    if (findings.lineLoad < 100) {
        found.push_back(
            beyondRange("torque", say("The line load is {}, below the {} that ISO 6336-1 assumes{}.",
                                      Amount{findings.lineLoad, Quantity::Stiffness}, Amount{100, Quantity::Stiffness},
                                      findings.lineLoad < 50 ? ", and the teeth may rattle" : "")));
    }
}

void explainInputs(const Design& design, Diagnostics& found) {
    const auto given = [](const std::optional<double>& value) { return value.value_or(0) != 0; };
    const FlankModification& gear = design.gear.modification;
    const FlankModification& mate = design.mate.modification;
    if ((given(gear.tipRelief) || given(mate.tipRelief)) && design.duty.profile == ProfileDesign::None) {
        found.push_back(note("rating-modification", "flank-modification",
                             say("The tip relief counts only in the dynamic factor, and there only at grade 5 or "
                                 "finer. For more credit, say how the profile was designed.")));
    }
    if ((given(gear.crowning) || given(mate.crowning)) && design.duty.helix == HelixDesign::None) {
        found.push_back(note("rating-modification", "helix-modification",
                             say("The rating gives the crowning no credit until you say how the helix was designed.")));
    }
    if (given(design.load.misalignment)) {
        found.push_back(note("rating-modification", "mesh-misalignment",
                             say("The misalignment acts in the loaded contact only. The rating has its own, from the "
                                 "shaft's bending and the helix errors.")));
    }
    if (design.duty.favorableContact && design.duty.meshMisalignment) {
        found.push_back(note("rating-modification", "mesh-misalignment",
                             say("With a proven contact pattern, the helix errors do not count.")));
    }
    if (design.load.radius || design.mate.loadRadius) {
        found.push_back(note("rating-modification", "load-radius",
                             say("The rating puts the load where the standard does, and not at the load radius.")));
    }
    if (!design.load.force && !givenTorque(design.load)) {
        found.push_back(
            note("no-load", "torque",
                 say("No load is given, so the rating is for a force of 100 N. Give the torque or the power.")));
    }
}

} // namespace

Diagnostics adviceOnDuty(const Design& design, const RatedPair& rated) {
    const std::size_t gear = rated.members[0].role == Role::Gear ? 0 : 1;
    Diagnostics found = adviceOnMaterial(rated.members.at(gear).material);
    Diagnostics ofMate = merged(found, adviceOnMaterial(rated.members.at(1 - gear).material));
    ofMate.erase(ofMate.begin(), ofMate.begin() + std::ssize(found));
    append(found, aboutMate(ofMate));
    if (const double viscosity = *rated.duty.viscosity; viscosity < 10 || viscosity > 500) {
        found.push_back(beyondRange("viscosity", say("The viscosity is {}, and ISO 6336-2 holds from 10 to 500.",
                                                     Amount{viscosity, Quantity::Viscosity})));
    }
    if (!design.accuracy.grade) {
        found.push_back(note("rating-grade", "grade",
                             say("The gear has no accuracy grade, so it is rated at grade {}.", count(usualGrade))));
    }
    for (const RatedMember& member : rated.members) {
        const Accuracy accuracy = member.role == Role::Gear ? design.accuracy : mateAccuracy(design);
        if (accuracy.grade && standardOf(accuracy) != AccuracyStandard::Iso2013) {
            found = merged(found, {note("rating-grade", "grade",
                                        say("A grade of {} is rated as the nearest one of ISO 1328-1:2013.",
                                            nameOf(standardOf(accuracy)).label))});
        }
    }
    return found;
}

Diagnostics adviceOnRating(const Design& design, const Pair& pair, const RatedPair& rated, const Rating& rating,
                           const Findings& findings) {
    Diagnostics found;
    judgeSafeties(Role::Gear, rating.gear, found);
    judgeSafeties(Role::Mate, rating.mate, found);
    judgeGeometry(pair, rated, found);
    judgeDynamics(rated, rating, findings, found);
    for (const RatedMember& member : rated.members) {
        append(found,
               aboutMember(member.role, adviceOnRatedRoot(member, member.role == Role::Gear ? pair.gear : pair.mate)));
    }
    append(found, aboutRoundBore(pair.gear));
    append(found, hasMate(design) ? aboutMate(aboutRoundBore(pair.mate)) : Diagnostics());
    if (rated.herringbone) {
        found.push_back(note("rating-herringbone", "herringbone",
                             say("Each helix is taken to carry half of the load. That needs one gear to be free to "
                                 "float along its axis.")));
    }
    append(found, adviceOnDuty(design, rated));
    explainInputs(design, found);
    return found;
}

Diagnostic limitsOfRating() {
    return note("rating-limits", "",
                say("The rating is by ISO 6336:2019, from public transcriptions, for solid blanks, mineral oil, a "
                    "steady load and materials of quality MQ at 1 % of failures. Scuffing, micropitting, wear and "
                    "flank fracture are not rated."));
}

} // namespace toothform
