// The figures that the rating starts from, and the order of its parts.
#include "rating/worksheet.hpp"

#include <toothform/units.hpp>

namespace toothform {
namespace {

void listGiven(Worksheet& sheet, const RatedPair& pair) {
    sheet.begin("Given");
    sheet.given({"Normal module", "m", "mm"}, pair.module);
    sheet.given({"Normal pressure angle", "α", "°"}, pair.pressureAngle / degree);
    sheet.given({"Transverse pressure angle", "α_{t}", "°"}, pair.transverseAngle / degree);
    sheet.given({"Working pressure angle", "α_{w}", "°"}, pair.workingAngle / degree);
    sheet.given({"Helix angle", "β", "°"}, pair.helixAngle / degree);
    sheet.given({"Base helix angle", "β_{b}", "°"}, pair.baseHelixAngle / degree);
    sheet.given({"Contact ratio", "ε_{α}"}, pair.contactRatio);
    sheet.given({"Torque on the pinion", "T_{1}", "N·m"}, pair.torque / 1000);
    sheet.given({"Life", "L_{h}", "h"}, *pair.duty.life);
    sheet.given({"Long-life factor", "k"}, *pair.duty.longLifeFactor);
    sheet.given({"Oil viscosity", "ν_{40}", "mm²/s"}, *pair.duty.viscosity);
    sheet.given({"Least flank safety", "S_{Hmin}"}, *pair.duty.minContactSafety);
    sheet.given({"Least root safety", "S_{Fmin}"}, *pair.duty.minRootSafety);
    sheet.forEachMember([&](const RatedMember& one, std::size_t) {
        sheet.given({"Teeth", "z_{#}"}, one.teeth);
        sheet.given({"Shift", "x_{#}"}, one.shift);
        sheet.given({"Rack's dedendum", "h_{f#}"}, one.dedendum);
        sheet.given({"Reference diameter", "d_{#}", "mm"}, one.referenceDiameter);
        sheet.given({"Base diameter", "d_{b#}", "mm"}, one.baseDiameter);
        sheet.given({"Tip diameter", "d_{a#}", "mm"}, one.tipDiameter);
        sheet.given({"Root diameter", "d_{f#}", "mm"}, one.rootDiameter);
        sheet.given({"Tooth depth", "h_{#}", "mm"}, one.depth());
        sheet.given({"Face width", "b_{#}", "mm"}, one.faceWidth);
        sheet.given({"Speed", "n_{#}", "rpm"}, one.speed);
        sheet.given({"ISO grade", "A_{#}"}, one.grade);
        sheet.given({"Pitch tolerance", "f_{pT#}", "µm"}, one.deviations.singlePitch);
        sheet.given({"Form tolerance", "f_{fα#}", "µm"}, one.deviations.profileForm);
        sheet.given({"Slope tolerance", "f_{Hβ#}", "µm"}, one.deviations.helixSlope);
        sheet.given({"Modulus", "E_{#}", "MPa"}, one.material.elasticity.youngsModulus);
        sheet.given({"Poisson's ratio", "ν_{#}"}, one.material.elasticity.poissonsRatio);
        sheet.given({"Hardness", "HB_{#}"}, brinellPerVickers * one.material.hardness);
        sheet.given({"Flank limit", "σ_{Hlim#}", "MPa"}, one.material.contactLimit);
        sheet.given({"Root limit", "σ_{Flim#}", "MPa"}, one.material.bendingLimit);
        sheet.given({"Flank roughness", "R_{z#}", "µm"}, one.material.roughness);
        sheet.given({"Root roughness", "R_{zF#}", "µm"}, one.material.rootRoughness);
    });
}

Basis basisOf(Worksheet& sheet, const RatedPair& pair) {
    const auto& [pinion, wheel] = pair.members;
    const double d = pinion.referenceDiameter;
    const double ratio = pair.contactRatio;
    Basis b;
    sheet.begin("Load and mesh");
    b.width =
        sheet.step({"Common face", "b", "mm"}, "min([b_{1}], [b_{2}])", std::min(pinion.faceWidth, wheel.faceWidth));
    b.ratio = sheet.step({"Gear ratio", "u"}, R"(\frac{[z_{2}]}{[z_{1}]})", wheel.teeth / pinion.teeth);
    b.force = sheet.step({"Tangential force", "F_{t}", "N"}, R"(\frac{2000·[T_{1}]}{[d_{1}]})", 2 * pair.torque / d);
    b.velocity =
        sheet.step({"Velocity", "v", "m/s"}, R"(\frac{π·[d_{1}]·[n_{1}]}{60000})", pi * d * pinion.speed / 60'000);
    b.applicationFactor =
        sheet.factor({"Application factor", "K_{A}", "", "factors.application"}, {}, *pair.duty.applicationFactor);
    b.lineLoad = sheet.step({"Line load", "w", "N/mm"}, R"(\frac{[K_{A}]·[F_{t}]}{[b]})",
                            b.applicationFactor * b.force / b.width);
    b.helixWidth =
        pair.herringbone ? sheet.step({"Face of one helix", "b_{B}", "mm"}, R"(\frac{[b]}{2})", b.width / 2) : b.width;
    const double overlap =
        sheet.step({"Overlap ratio", "ε_{β}"},
                   pair.herringbone ? R"(\frac{[b_{B}]·sin([β])}{π·[m]})" : R"(\frac{[b]·sin([β])}{π·[m]})",
                   b.helixWidth * std::sin(pair.helixAngle) / (pi * pair.module));
    const double e = b.overlap = sheet.step({"Overlap, at most 1", "e"}, "min(1, [ε_{β}])", std::min(1.0, overlap));
    b.totalRatio = sheet.step({"Total contact ratio", "ε_{γ}"}, "[ε_{α}] + [ε_{β}]", ratio + overlap);
    b.virtualRatio = sheet.step({"Virtual contact ratio", "ε_{αn}"}, R"(\frac{[ε_{α}]}{cos([β_{b}])^{2}})",
                                ratio / square(std::cos(pair.baseHelixAngle)));
    b.contactRatioFactor = sheet.factor({"Contact ratio factor", "Z_{ε}", "", "contact.contact_ratio_factor"},
                                        R"(√(\frac{(4 − [ε_{α}])·(1 − [e])}{3} + \frac{[e]}{[ε_{α}]}))",
                                        std::sqrt((4 - ratio) * (1 - e) / 3 + e / ratio));
    b.grade = std::max(pinion.grade, wheel.grade);
    sheet.forEachMember([&](const RatedMember& one, std::size_t i) {
        b.cycles.at(i) =
            sheet.step({"Load cycles", "N_{#}", "", "cycles"}, "60·[n_{#}]·[L_{h}]", 60 * one.speed * *pair.duty.life);
    });
    return b;
}

} // namespace

Rating calculate(const RatedPair& pair, bool working, Findings* findings) {
    Rating rating;
    Worksheet sheet(pair, working ? &rating.steps : nullptr);
    if (working) {
        listGiven(sheet, pair);
    }
    const Basis basis = basisOf(sheet, pair);
    Findings found{basis.lineLoad};
    rating.range = addLoadFactors(sheet, pair, basis, found);
    const auto flanks = flankCapacities(sheet, pair, basis, found.flankLoadFactors);
    const auto roots = rootCapacities(sheet, pair, basis, found.rootLoadFactors);
    rating.load = found.load;
    rating.pinion = pair.members[0].role;
    for (std::size_t i = 0; i < 2; ++i) {
        (pair.members.at(i).role == Role::Gear ? rating.gear
                                               : rating.mate) = {flanks.at(i), roots.at(i), basis.cycles.at(i), {}};
    }
    if (findings != nullptr) {
        *findings = found;
    }
    return rating;
}

} // namespace toothform
