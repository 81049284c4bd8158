#include "study/sizing_screen.hpp"

#include "advice/pair_advice.hpp"
#include "inputs/din3967.hpp"
#include "pair/layout.hpp"

#include <toothform/plane.hpp>
#include <toothform/strength.hpp>
#include <toothform/text.hpp>

namespace toothform {
namespace {

/// A face that misses a safety by this much even without its load factors leaves no hope for a narrower one.
constexpr double hopeless = 0.8;

class Screen {
public:
    Screen(const Family& family, const Design& duty, const ModuleSetup& setup)
        : family_(family), setup_(setup), rated_(setup.rated) {
        rated_.helixAngle = family.helixAngle;
        rated_.herringbone = duty.herringbone && family.helixAngle != 0;
        rated_.transverseAngle = family.transverseAngle(rated_.pressureAngle);
        rated_.baseHelixAngle = std::asin(std::sin(family.helixAngle) * std::cos(rated_.pressureAngle));
        const double gearTeeth = gearIsPinion() ? family.pinionTeeth : family.wheelTeeth;
        rated_.torque = givenTorque(duty.load).value() * family.pinionTeeth / gearTeeth;
        for (std::size_t i = 0; i < 2; ++i) {
            RatedMember& one = rated_.members.at(i);
            const int teeth = i == 0 ? family.pinionTeeth : family.wheelTeeth;
            one.teeth = teeth;
            one.speed = duty.load.speed.value_or(usualSpeed) * gearTeeth / teeth;
            one.referenceDiameter = family.diameterOf(teeth);
            one.baseDiameter = one.referenceDiameter * std::cos(rated_.transverseAngle);
            const Allowances fit =
                isNoFit(duty.tolerance.fit)
                    ? Allowances()
                    : fitAllowances(duty.tolerance.fit, one.referenceDiameter).value.value_or(Allowances());
            const double upper = duty.tolerance.upper.value_or(fit.upper);
            thinning_.at(i) = duty.tolerance.lower.value_or(std::min(upper, fit.lower)) /
                              (2 * family.module * std::tan(rated_.pressureAngle));
        }
    }

    /// Sets the shifts and the tips. The first requirement that they break, if any.
    std::optional<Requirement> place(double distance, double pinionShift) {
        auto& [pinion, wheel] = rated_.members;
        const double m = family_.module;
        const double cosWorking = (pinion.baseDiameter + wheel.baseDiameter) / (2 * distance);
        if (cosWorking >= 1) {
            return Requirement::Interference;
        }
        distance_ = distance;
        rated_.workingAngle = std::acos(cosWorking);
        const double sum = (pinion.teeth + wheel.teeth) * (inv(rated_.workingAngle) - inv(rated_.transverseAngle)) /
                           (2 * std::tan(rated_.pressureAngle));
        pinion.shift = pinionShift;
        wheel.shift =
            std::floor((sum - pinionShift) * 1e4 + 1e-6) / 1e4 + 0.0; // downwards, so that the pair cannot jam
        const double shortening =
            std::max(0.0, family_.standardDistance() + (pinion.shift + wheel.shift) * m - distance);
        for (std::size_t i = 0; i < 2; ++i) {
            RatedMember& one = rated_.members.at(i);
            one.tipDiameter = one.referenceDiameter + 2 * (m * (setup_.addendum + one.shift) - shortening);
            one.rootDiameter = one.referenceDiameter - 2 * m * (one.dedendum - one.shift);
            if (formRoll(one, std::min(0.0, thinning_.at(i))) < 0 || one.tipDiameter <= one.baseDiameter) {
                return Requirement::Undercut;
            }
            one.tipCurvature = std::sqrt(square(one.tipDiameter) - square(one.baseDiameter)) / 2;
            if (tipLand(one, thinning_.at(i)) < soundTipLand * m) {
                return Requirement::TipLand;
            }
        }
        line_ = distance * std::sin(rated_.workingAngle);
        if (line_ - wheel.tipCurvature < formRoll(pinion, 0) || line_ - pinion.tipCurvature < formRoll(wheel, 0)) {
            return Requirement::Interference;
        }
        rated_.contactRatio =
            (pinion.tipCurvature + wheel.tipCurvature - line_) * pinion.teeth / (pi * pinion.baseDiameter);
        if (rated_.contactRatio < soundContactRatio) {
            return Requirement::ContactRatio;
        }
        for (std::size_t i = 0; i < 2; ++i) {
            RatedMember& one = rated_.members.at(i);
            one.section = sectionOf(one, thinning_.at(i));
            one.grade = gradeOf(one);
        }
        return std::nullopt;
    }

    Rating rateAt(double width, Findings& findings) {
        for (RatedMember& one : rated_.members) {
            one.faceWidth = width;
            one.deviations =
                ratedDeviations(family_.module, one.referenceDiameter, width / (rated_.herringbone ? 2 : 1), one.grade);
        }
        return calculate(rated_, false, &findings);
    }

    SizedPair result(const Rating& rating) const {
        const RatedMember& gear = rated_.members.at(gearIsPinion() ? 0 : 1);
        const RatedMember& mate = rated_.members.at(gearIsPinion() ? 1 : 0);
        const auto mass = [](const RatedMember& one) {
            return one.material.row().density * pi / 4 * square(one.referenceDiameter) * one.faceWidth;
        };
        const auto atRoot = [&](const RatedMember& own, const RatedMember& other) {
            return std::abs(1 - other.tipCurvature * own.teeth / ((line_ - other.tipCurvature) * other.teeth));
        };
        return {family_.module,
                static_cast<int>(gear.teeth),
                static_cast<int>(mate.teeth),
                gear.shift,
                mate.shift,
                family_.helixAngle,
                gear.faceWidth,
                distance_,
                rated_.contactRatio,
                rating.contactSafety(),
                rating.rootSafety(),
                mass(gear) + mass(mate),
                std::max(atRoot(gear, mate), atRoot(mate, gear))};
    }

private:
    bool gearIsPinion() const { return rated_.members[0].role == Role::Gear; }

    /// The ISO grade that is nearest to another standard's depends on the size.
    int gradeOf(const RatedMember& one) const {
        Gear sizes;
        sizes.normalModule = family_.module;
        sizes.referenceRadius = one.referenceDiameter / 2;
        sizes.tipRadius = one.tipDiameter / 2;
        return isoGrade(sizes, one.role == Role::Gear ? setup_.accuracy : setup_.mateAccuracy).value_or(usualGrade);
    }

    /// Where the involute begins, with the cutter fed in by `thinning` modules more; negative if it undercuts.
    double formRoll(const RatedMember& one, double thinning) const {
        const double straight =
            one.dedendum - setup_.cutterRadius * (1 - std::sin(rated_.pressureAngle)) - one.shift - thinning;
        const double sine = std::sin(rated_.transverseAngle);
        return one.referenceDiameter / 2 * sine - straight * family_.module / sine;
    }

    double tipLand(const RatedMember& one, double thinning) const {
        const double half = (pi / 2 + 2 * (one.shift + thinning) * std::tan(rated_.pressureAngle)) / one.teeth +
                            inv(rated_.transverseAngle) - inv(std::acos(one.baseDiameter / one.tipDiameter));
        return one.tipDiameter * half /
               std::sqrt(1 + square(std::tan(family_.helixAngle) * one.tipDiameter / one.referenceDiameter));
    }

    /// The closed form of ISO 6336-3, on the virtual spur gear.
    RootSection sectionOf(const RatedMember& one, double thinning) const {
        const double alpha = rated_.pressureAngle;
        const double rho = setup_.cutterRadius;
        const double x = one.shift + thinning;
        const double slant = square(std::cos(rated_.baseHelixAngle));
        const double z = one.teeth / (slant * std::cos(family_.helixAngle));
        const double g = rho - one.dedendum + x;
        const double h =
            2 / z * (pi / 4 + one.dedendum * std::tan(alpha) + (1 - std::sin(alpha)) * rho / std::cos(alpha)) - pi / 3;
        double theta = pi / 6;
        for (int step = 0; step < 5; ++step) {
            const double tangent = std::tan(theta);
            theta -= (theta - 2 * g / z * tangent + h) / (1 - 2 * g / z * (1 + tangent * tangent));
        }
        const double cosine = std::cos(theta);
        const double base = z * std::cos(alpha);
        const double tip = z + (one.tipDiameter - one.referenceDiameter) / family_.module;
        const double roll =
            std::sqrt(square(tip) - square(base)) - 2 * (rated_.contactRatio / slant - 1) * pi * std::cos(alpha);
        const double loadAngle = roll / base - inv(alpha) - (pi / 2 + 2 * x * std::tan(alpha)) / z;
        return {z * std::sin(pi / 3 - theta) + std::numbers::sqrt3 * (g / cosine - rho),
                (base / std::cos(loadAngle) - z * std::cos(pi / 3 - theta) - g / cosine + rho) / 2,
                rho + 2 * g * g / (cosine * (z * cosine * cosine - 2 * g)), loadAngle};
    }

    const Family& family_;
    const ModuleSetup& setup_;
    RatedPair rated_;
    std::array<double, 2> thinning_{}; ///< the lower allowance, as a shift
    double distance_ = 0;
    double line_ = 0; ///< of action, between the base circles
};

/// Whether it misses nothing.
bool countMisses(const Rating& rating, Tally& tally) {
    const bool resonant = rating.range == SpeedRange::Resonance || rating.range == SpeedRange::Intermediate;
    bool passes = true;
    for (const auto& [requirement, met] :
         {std::pair(Requirement::Resonance, !resonant),
          {Requirement::ContactSafety, rating.contactSafety() >= rating.gear.flank.leastSafety},
          {Requirement::RootSafety, rating.rootSafety() >= rating.gear.root.leastSafety}}) {
        tally.misses.at(static_cast<std::size_t>(requirement)) += met ? 0U : 1U;
        passes = passes && met;
    }
    ++tally.examined;
    ++tally.sound;
    return passes;
}

bool isHopeless(const Rating& rating, const Findings& findings) {
    return rating.contactSafety() * std::sqrt(std::max(1.0, findings.flankLoadFactors)) <
               hopeless * rating.gear.flank.leastSafety ||
           rating.rootSafety() * std::max(1.0, findings.rootLoadFactors) < hopeless * rating.gear.root.leastSafety;
}

} // namespace

void Tally::add(const Tally& other) {
    examined += other.examined;
    sound += other.sound;
    std::ranges::transform(misses, other.misses, misses.begin(), std::plus());
    if (other.nearestMargin > nearestMargin) {
        nearest = other.nearest;
        nearestMargin = other.nearestMargin;
    }
}

Result<ModuleSetup> setupFor(const Design& duty, double module, Role pinion) {
    const Design sample = changed(duty, {{"module", module}, {"teeth", 40.0}, {"mate-teeth", 40.0}});
    const Result<Pair> pair = tryPair(sample);
    Result<RatedPair> rated = pair ? withDutyOf(duty, pinion) : fail(pair.diagnostics);
    if (!rated) {
        return fail(rated.diagnostics);
    }
    const GearInputs& rack = inputsOf(pair->gear);
    ModuleSetup setup{std::move(*rated.value), rack.addendum, pair->gear.cutterTipRadius / module, duty.accuracy,
                      mateAccuracy(duty)};
    setup.rated.module = module;
    setup.rated.pressureAngle = duty.normalPressureAngle;
    for (RatedMember& one : setup.rated.members) {
        one.dedendum = rack.addendum + rack.clearance;
    }
    return {std::move(setup), {}};
}

std::optional<SizedPair> bestOf(const Family& family, const SizingSpace& space, const Design& duty,
                                const ModuleSetup& setup, Tally& tally) {
    Screen screen(family, duty, setup);
    const std::vector<double> widths = space.widthsOf(family);
    std::optional<SizedPair> best;

    for (const double distance : space.distancesOf(family)) {
        for (const double shift : space.shifts()) {
            if (const auto broken = screen.place(distance, shift)) {
                ++tally.examined;
                ++tally.misses.at(static_cast<std::size_t>(*broken));
                continue;
            }
            for (const double width : widths) {
                Findings findings;
                const Rating rating = screen.rateAt(width, findings);
                if (countMisses(rating, tally)) {
                    const SizedPair pair = screen.result(rating);
                    best = best && std::pair(best->faceWidth, best->sliding) <= std::pair(width, pair.sliding) ? best
                                                                                                               : pair;
                }
                if (rating.margin() > tally.nearestMargin) {
                    tally.nearest = screen.result(rating);
                    tally.nearestMargin = rating.margin();
                }
                if (isHopeless(rating, findings)) {
                    break;
                }
            }
        }
        if (best) {
            break;
        }
    }
    return best;
}

} // namespace toothform
