// ISO 6336-1: the stiffness, KV by method B, KHβ by method C and KHα by method B.
#include "rating/worksheet.hpp"

#include <toothform/text.hpp>
#include <toothform/units.hpp>

namespace toothform {
namespace {

class LoadFactors {
public:
    LoadFactors(Worksheet& sheet, const RatedPair& pair, const Basis& basis)
        : sheet_(sheet), pair_(pair), basis_(basis), pinion_(pair.members[0]), wheel_(pair.members[1]) {}

    SpeedRange addTo(Findings& findings) {
        addStiffness();
        sheet_.begin("Dynamic factor");
        findings.resonanceRatio = resonanceRatio();
        const double dynamic = dynamicFactor(findings);
        sheet_.begin("Face load factors");
        const double mean = sheet_.step({"Mean line load", "w_{m}", "N/mm"}, "[w]·[K_{V}]", basis_.lineLoad * dynamic);
        const double face = faceLoadFactor(mean, findings.load);
        const double slender = std::min(pinion_.faceWidth / pinion_.depth(), wheel_.faceWidth / wheel_.depth());
        const double s =
            sheet_.step({"Face over depth", "s"},
                        pair_.herringbone ? R"(max(3, 0.5·min(\frac{[b_{1}]}{[h_{1}]}, \frac{[b_{2}]}{[h_{2}]})))"
                                          : R"(max(3, min(\frac{[b_{1}]}{[h_{1}]}, \frac{[b_{2}]}{[h_{2}]})))",
                        std::max(3.0, slender / (pair_.herringbone ? 2 : 1)));
        const double rootFace =
            sheet_.factor({"Face load factor, root", "K_{Fβ}", "", "factors.face_load_root"},
                          "[K_{Hβ}]^{[s]^{2}/(1 + [s] + [s]^{2})}", std::pow(face, s * s / (1 + s + s * s)));
        sheet_.begin("Transverse load factors");
        const double unbounded = transverseFactor(mean * face);
        const double total = basis_.totalRatio;
        findings.load.dynamicFactor = dynamic;
        findings.load.faceLoadFactor = face;
        findings.load.transverseLoadFactor = sheet_.factor(
            {"Transverse factor, flank", "K_{Hα}", "", "factors.transverse_load_contact"},
            R"(max(1, min([K], \frac{[ε_{γ}]}{[ε_{α}]·[Z_{ε}]^{2}})))",
            std::max(1.0, std::min(unbounded, total / (pair_.contactRatio * square(basis_.contactRatioFactor)))));
        findings.flankLoadFactors = dynamic * face * findings.load.transverseLoadFactor;
        findings.rootLoadFactors =
            dynamic * rootFace *
            sheet_.factor({"Transverse factor, root", "K_{Fα}", "", "factors.transverse_load_root"},
                          R"(max(1, min([K], \frac{[ε_{γ}]}{0.25·[ε_{α}] + 0.75})))",
                          std::max(1.0, std::min(unbounded, total / (0.25 * pair_.contactRatio + 0.75))));
        return range_;
    }

private:
    double larger(double RatedDeviations::* which) const {
        return std::max(pinion_.deviations.*which, wheel_.deviations.*which);
    }

    void addStiffness() {
        sheet_.begin("Stiffness");
        const double cosHelix = std::cos(pair_.helixAngle);
        const double perTooth = square(std::cos(pair_.baseHelixAngle)) * cosHelix;
        std::array<double, 2> inverse{};
        sheet_.forEachMember([&](const RatedMember& one, std::size_t i) {
            inverse.at(i) = sheet_.step({"One over the virtual teeth", "i_{#}"},
                                        one.isRing() ? "" : R"(\frac{cos([β_{b}])^{2}·cos([β])}{[z_{#}]})",
                                        one.isRing() ? 0 : perTooth / one.teeth);
        });
        const auto term = [](double constant, double x, double i, double byTeeth, double byShift, double byBoth,
                             double bySquare) {
            return constant + byTeeth * i - byShift * x - byBoth * x * i + bySquare * x * x;
        };
        const double first =
            sheet_.step({"Flexibility, pinion's terms", "q_{1}"},
                        "0.04723 + 0.15551·[i_{1}] − [x_{1}]·(0.00635 + 0.11654·[i_{1}] − 0.00529·[x_{1}])",
                        term(0.04723, pinion_.shift, inverse[0], 0.15551, 0.00635, 0.11654, 0.00529));
        const double second = sheet_.step({"Flexibility, wheel's terms", "q_{2}"},
                                          "0.25791·[i_{2}] − [x_{2}]·(0.00193 + 0.24188·[i_{2}] − 0.00182·[x_{2}])",
                                          term(0, wheel_.shift, inverse[1], 0.25791, 0.00193, 0.24188, 0.00182));
        const double rack = sheet_.step(
            {"Basic rack factor", "C_{B}"}, "(1.6 − 0.25·([h_{f1}] + [h_{f2}]))·(0.6 + [α]/50°)",
            (1.6 - 0.25 * (pinion_.dedendum + wheel_.dedendum)) * (0.6 + pair_.pressureAngle / (50 * degree)));
        const double e1 = pinion_.material.elasticity.youngsModulus;
        const double e2 = wheel_.material.elasticity.youngsModulus;
        const double modulus = sheet_.step({"Modulus of the pair", "E", "MPa"},
                                           R"(\frac{2·[E_{1}]·[E_{2}]}{[E_{1}] + [E_{2}]})", 2 * e1 * e2 / (e1 + e2));
        light_ = std::min(1.0, basis_.lineLoad / 100);
        single_ =
            sheet_.factor({"Single stiffness", "c′", "N/(mm·µm)", "dynamics.single_stiffness"},
                          R"(\frac{0.8·[C_{B}]·cos([β])}{[q_{1}] + [q_{2}]}·\frac{[E]}{206000}·min(1, [w]/100)^{0.25})",
                          0.8 * rack * cosHelix / (first + second) * modulus / 206000 * std::sqrt(std::sqrt(light_)));
        mesh_ = sheet_.factor({"Mesh stiffness", "c_{γα}", "N/(mm·µm)", "dynamics.mesh_stiffness"},
                              "[c′]·(0.75·[ε_{α}] + 0.25)", single_ * (0.75 * pair_.contactRatio + 0.25));
    }

    /// What running-in takes from a deviation: the mean of a share of it, up to a bound, for each material.
    double runningIn(const StepName& name, const char* symbol, double deviation, bool ofHelix) {
        const double twice = ofHelix ? 2 : 1;
        const double bySpeed = basis_.velocity <= 5 ? HUGE_VAL : basis_.velocity <= 10 ? 2 : 1;
        double sum = 0;
        std::vector<std::string> terms;
        for (const RatedMember& one : pair_.members) {
            const MaterialFamily family = one.material.row().family;
            const bool soft = family == MaterialFamily::Soft || family == MaterialFamily::Tempered;
            const bool iron = family == MaterialFamily::GreyIron;
            const double share = std::min(1.0, twice * (soft ? 160 / one.material.contactLimit : iron ? 0.275 : 0.075));
            const double most = soft                      ? twice * bySpeed * 6400 / one.material.contactLimit
                                : !iron                   ? 3 * twice
                                : ofHelix && bySpeed == 2 ? 45
                                                          : 11 * twice * bySpeed;
            sum += std::min(share * deviation, most);
            if (sheet_.records()) {
                const std::string product = formatDigits(share, 5) + "·[" + symbol + "]";
                terms.push_back(std::isinf(most) ? product : "min(" + formatDigits(most, 5) + ", " + product + ")");
            }
        }
        return sheet_.step(name, sheet_.records() ? R"(\frac{)" + joined(terms, " + ") + "}{2}" : "", sum / 2);
    }

    /// Each member counts as a solid disc.
    double resonanceRatio() {
        std::array<double, 2> mass{};
        sheet_.forEachMember([&](const RatedMember& one, std::size_t i) {
            const double density = sheet_.given({"Density", "ρ_{M#}", "kg/mm³"}, one.material.row().density);
            mass.at(i) =
                sheet_.step({"Mass for a unit of width", "m_{#}", "kg/mm"},
                            R"(\frac{π·[ρ_{M#}]·([d_{a#}] + [d_{f#}])^{4}}{128·[d_{b#}]^{2}})",
                            pi * density * square(square(one.tipDiameter + one.rootDiameter) / one.baseDiameter) / 128);
        });
        const double reduced =
            sheet_.step({"Reduced mass", "m_{red}", "kg/mm"}, R"(\frac{[m_{1}]·[m_{2}]}{[m_{1}] + [m_{2}]})",
                        mass[0] * mass[1] / (mass[0] + mass[1]));
        return sheet_.factor({"Resonance ratio", "R", "", "dynamics.resonance_ratio"},
                             R"(\frac{π·[n_{1}]·[z_{1}]}{30000}·√(\frac{[m_{red}]}{[c_{γα}]}))",
                             pi * pinion_.speed * pinion_.teeth / 30'000 * std::sqrt(reduced / mesh_));
    }

    /// Bp, Bf and Bk.
    std::array<double, 3> excitations() {
        const double perLoad = single_ / basis_.lineLoad;
        pitch_ = sheet_.step({"Base pitch deviation", "f_{pb}", "µm"}, "max([f_{pT1}], [f_{pT2}])·cos([α_{t}])",
                             larger(&RatedDeviations::singlePitch) * std::cos(pair_.transverseAngle));
        form_ = sheet_.step({"Form deviation", "f_{fα}", "µm"}, "max([f_{fα1}], [f_{fα2}])",
                            larger(&RatedDeviations::profileForm));
        pitchWorn_ = runningIn({"Running-in of the pitch", "y_{p}", "µm"}, "f_{pb}", pitch_, false);
        formWorn_ = runningIn({"Running-in of the form", "y_{f}", "µm"}, "f_{fα}", form_, false);
        const auto worn = [](const RatedMember& one) { return square(one.material.contactLimit / 97 - 18.45) / 36; };
        const double relief = sheet_.step(
            {pair_.tipRelief ? "Tip relief" : "Tip relief by running-in", "C_{a}", "µm"},
            pair_.tipRelief ? "" : R"(\frac{([σ_{Hlim1}]/97 − 18.45)^{2} + ([σ_{Hlim2}]/97 − 18.45)^{2}}{36} + 1.5)",
            pair_.tipRelief.value_or(worn(pinion_) + worn(wheel_) + 1.5));
        const bool coarse = basis_.grade >= 6;
        return {sheet_.step({"Excitation by pitch", "B_{p}"}, R"(\frac{[c′]·([f_{pb}] − [y_{p}])}{[w]})",
                            perLoad * (pitch_ - pitchWorn_)),
                sheet_.step({"Excitation by form", "B_{f}"}, R"(\frac{[c′]·([f_{fα}] − [y_{f}])}{[w]})",
                            perLoad * (form_ - formWorn_)),
                sheet_.step({coarse ? "Excitation by stiffness, from grade 6 up" : "Excitation by stiffness", "B_{k}"},
                            coarse ? "" : R"(abs(1 − \frac{[c′]·[C_{a}]}{[w]}))",
                            coarse ? 1 : std::abs(1 - perLoad * relief))};
    }

    double dynamicFactor(Findings& findings) {
        const double r = findings.resonanceRatio;
        const double onset = sheet_.step({"Start of resonance", "R_{S}"}, "0.5 + 0.35·√(min(1, [w]/100))",
                                         0.5 + 0.35 * std::sqrt(light_));
        range_ = r <= onset  ? SpeedRange::Subcritical
                 : r <= 1.15 ? SpeedRange::Resonance
                 : r < 1.5   ? SpeedRange::Intermediate
                             : SpeedRange::Supercritical;
        const auto [bp, bf, bk] = excitations();
        const double total = basis_.totalRatio;
        const auto constant = [&](const char* symbol, double upToTwo, const char* formula, double above) {
            return sheet_.step({"Constant", symbol}, total <= 2 ? "" : formula, total <= 2 ? upToTwo : above);
        };
        double below = 0;
        double above = 0;
        if (range_ != SpeedRange::Supercritical) {
            below = 0.32 * bp + bf * constant("C_{2}", 0.34, R"(\frac{0.57}{[ε_{γ}] − 0.3})", 0.57 / (total - 0.3));
        }
        if (range_ == SpeedRange::Subcritical) {
            const double c3 = constant("C_{3}", 0.23, R"(\frac{0.096}{[ε_{γ}] − 1.56})", 0.096 / (total - 1.56));
            below =
                sheet_.step({"Below resonance", "K_{1}"}, "1 + [R]·(0.32·[B_{p}] + [C_{2}]·[B_{f}] + [C_{3}]·[B_{k}])",
                            1 + r * (below + c3 * bk));
        } else if (range_ != SpeedRange::Supercritical) {
            const double c4 = constant("C_{4}", 0.9, R"(\frac{0.57 − 0.05·[ε_{γ}]}{[ε_{γ}] − 1.44})",
                                       (0.57 - 0.05 * total) / (total - 1.44));
            below = sheet_.step({"In resonance", "K_{1}"}, "1 + 0.32·[B_{p}] + [C_{2}]·[B_{f}] + [C_{4}]·[B_{k}]",
                                1 + below + c4 * bk);
        }
        if (range_ >= SpeedRange::Intermediate) {
            const double c6 = constant("C_{6}", 0.47, R"(\frac{0.12}{[ε_{γ}] − 1.74})", 0.12 / (total - 1.74));
            const double c7 =
                sheet_.step({"Constant", "C_{7}"}, "0.875 + 0.125·sin(π·(max(1.5, min([ε_{γ}], 2.5)) − 2))",
                            0.875 + 0.125 * std::sin(pi * (std::clamp(total, 1.5, 2.5) - 2)));
            above = sheet_.step({"Above resonance", "K_{2}"}, "0.47·[B_{p}] + [C_{6}]·[B_{f}] + [C_{7}]",
                                0.47 * bp + c6 * bf + c7);
        }
        constexpr std::array formulas{"max(1, min([K_{1}], 2))", "max(1, [K_{1}])",
                                      R"(max(1, min([K_{1}] + ([K_{2}] − [K_{1}])·\frac{[R] − 1.15}{0.35}, 2)))",
                                      "max(1, min([K_{2}], 2))"};
        const double found = std::max(
            1.0, std::lerp(below, above, range_ >= SpeedRange::Intermediate ? std::min(1.0, (r - 1.15) / 0.35) : 0));
        findings.dynamicFactorCut = found > 2 && range_ != SpeedRange::Resonance;
        return sheet_.factor({"Dynamic factor", "K_{V}", "", "factors.dynamic"},
                             formulas.at(static_cast<std::size_t>(range_)), findings.dynamicFactorCut ? 2 : found);
    }

    double faceLoadFactor(double mean, LoadFigures& figures) {
        constexpr std::array<std::array<double, 2>, 6> constants{
            {{1, 1}, {1, 0.5}, {0.5, 0.5}, {0.1, 1}, {0.1, 0.5}, {0.7, 0.7}}};
        const Duty& duty = pair_.duty;
        const auto [b1, b2] = constants.at(static_cast<std::size_t>(duty.helix));
        sheet_.given({"Constant of the helix design", "B_{1}"}, b1);
        sheet_.given({"Constant of the helix design", "B_{2}"}, b2);
        const char* bending = pair_.herringbone ? R"(0.069·[w_{m}]·(\frac{[b_{B}]}{[d_{1}]})^{2})"
                                                : R"(0.023·[w_{m}]·(\frac{[b]}{[d_{1}]})^{2})";
        const double shaft =
            sheet_.step({"Misalignment by the shaft", "f_{sh}", "µm"}, duty.shaftMisalignment ? "" : bending,
                        duty.shaftMisalignment ? 1000 * *duty.shaftMisalignment
                                               : (pair_.herringbone ? 0.069 : 0.023) * mean *
                                                     square(basis_.helixWidth / pinion_.referenceDiameter));
        figures.shaftMisalignment = shaft / 1000;
        figures.meshMisalignment = duty.meshMisalignment.value_or(
            std::sqrt(square(pinion_.deviations.helixSlope) + square(wheel_.deviations.helixSlope)) / 1000);
        double gap = 1.33 * b1 * shaft;
        if (duty.favorableContact) {
            const double five = sheet_.given({"Slope tolerance at grade 5", "f_{Hβ5}", "µm"},
                                             larger(&RatedDeviations::helixSlopeOfFive));
            gap = sheet_.step({"Misalignment", "F_{β}", "µm"}, "abs(1.33·[B_{1}]·[f_{sh}] − [f_{Hβ5}])",
                              std::abs(gap - five));
        } else {
            const double made = sheet_.step({"Misalignment by manufacture", "f_{ma}", "µm"},
                                            duty.meshMisalignment ? "" : "√([f_{Hβ1}]^{2} + [f_{Hβ2}]^{2})",
                                            1000 * figures.meshMisalignment);
            gap = sheet_.step({"Misalignment", "F_{β}", "µm"}, "1.33·[B_{1}]·[f_{sh}] + [B_{2}]·[f_{ma}]",
                              gap + b2 * made);
        }
        gap = sheet_.step({"Before running-in", "F_{βx}", "µm"},
                          "max([F_{β}], 0.005·[w_{m}], 0.5·max([f_{Hβ1}], [f_{Hβ2}]))",
                          std::max({gap, 0.005 * mean, 0.5 * larger(&RatedDeviations::helixSlope)}));
        const double worn = runningIn({"Running-in of the helix", "y_{β}", "µm"}, "F_{βx}", gap, true);
        const double t =
            sheet_.step({"Gap over deflection", "t"}, R"(\frac{0.85·[c_{γα}]·([F_{βx}] − [y_{β}])}{2·[w_{m}]})",
                        0.85 * mesh_ * (gap - worn) / (2 * mean));
        return sheet_.factor({"Face load factor, flank", "K_{Hβ}", "", "factors.face_load_contact"},
                             t < 1 ? "1 + [t]" : "2·√([t])", t < 1 ? 1 + t : 2 * std::sqrt(t));
    }

    double transverseFactor(double peakLoad) {
        const double total = basis_.totalRatio;
        const double weight = sheet_.given({"Constant of the profile design", "C_{g}"},
                                           pair_.duty.profile == ProfileDesign::Optimized ? 0.2 : 0.4);
        const double g =
            sheet_.step({"Deviation over deflection", "g"},
                        pitch_ > form_ ? R"(\frac{[C_{g}]·[c_{γα}]·([f_{pb}] − [y_{p}])}{[w_{m}]·[K_{Hβ}]})"
                                       : R"(\frac{[C_{g}]·[c_{γα}]·([f_{fα}] − [y_{f}])}{[w_{m}]·[K_{Hβ}]})",
                        weight * mesh_ * (pitch_ > form_ ? pitch_ - pitchWorn_ : form_ - formWorn_) / peakLoad);
        return sheet_.step({"Before its limits", "K"},
                           total <= 2 ? R"(\frac{[ε_{γ}]}{2}·(0.9 + [g]))"
                                      : R"(0.9 + [g]·√(\frac{2·([ε_{γ}] − 1)}{[ε_{γ}]}))",
                           total <= 2 ? total / 2 * (0.9 + g) : 0.9 + g * std::sqrt(2 * (total - 1) / total));
    }

    Worksheet& sheet_;
    const RatedPair& pair_;
    const Basis& basis_;
    const RatedMember& pinion_;
    const RatedMember& wheel_;
    double light_ = 0; ///< the line load over 100 N/mm, but at most 1
    double single_ = 0;
    double mesh_ = 0;
    double pitch_ = 0;
    double form_ = 0;
    double pitchWorn_ = 0;
    double formWorn_ = 0;
    SpeedRange range_ = SpeedRange::Subcritical;
};

} // namespace

SpeedRange addLoadFactors(Worksheet& sheet, const RatedPair& pair, const Basis& basis, Findings& findings) {
    return LoadFactors(sheet, pair, basis).addTo(findings);
}

} // namespace toothform
