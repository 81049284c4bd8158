#include "inspection/identify.hpp"

#include "inspection/trial_gear.hpp"
#include "model/messages.hpp"
#include "model/parameter_groups.hpp"
#include "model/presets.hpp"
#include "model/units.hpp"

#include <algorithm>
#include <cmath>
#include <span>

namespace toothform {
namespace {

using Kind = TrialGauge::Kind;

constexpr std::size_t mostCandidates = 10;
constexpr Range likelyShifts{-1.5, 2};

/// A misfit of up to three standard deviations rules nothing out.
constexpr double tolerated = 3;

struct Observation {
    TrialGauge gauge;
    double value = 0;
};

/// A rarity is added to the χ² of the fit, so it decides only between candidates that fit about as well.
struct Size {
    double module = 0;
    bool isPitch = false;
    double rarity = 0;
};

struct Fit {
    Candidate candidate;
    TrialGear gear; ///< with the shift that gives the measured thickness, even where the nominal one is known
    double score = 0;
};

std::vector<Size> sizesFor(const Evidence& evidence) {
    std::vector<Size> sizes;
    const auto addModules = [&](std::span<const double> modules, double rarity) {
        for (const double module : modules) {
            sizes.push_back({module, false, rarity});
        }
    };
    addModules(preferredModules, 0);
    addModules(fineModules, 0.5);
    addModules(secondChoiceModules, 1);
    for (const auto pitches : {std::span<const double>(coarsePitches), std::span<const double>(finePitches)}) {
        for (const double pitch : pitches) {
            const bool usual = std::fmod(pitch, pitch <= 6 ? 1 : 2) == 0;
            sizes.push_back({changed({}, {{"dp", pitch}}).normalModule, true, usual ? 0.5 : 2});
        }
    }
    if (const auto known = evidence.module) {
        const auto same =
            std::ranges::find_if(sizes, [&](const Size& s) { return std::abs(s.module / *known - 1) < 1e-9; });
        return {{*known, same != sizes.end() && same->isPitch, 0}};
    }
    return sizes;
}

/// Each angle with its rarity. 14.5° belongs to inch gears.
std::vector<std::pair<double, double>> anglesFor(const Evidence& evidence, const Size& size) {
    if (evidence.pressureAngle) {
        return {{*evidence.pressureAngle, 0}};
    }
    return {{20 * degree, 0},   {14.5 * degree, size.isPitch ? 1 : 3},
            {25 * degree, 2},   {15 * degree, 4},
            {17.5 * degree, 4}, {22.5 * degree, 4},
            {30 * degree, 4}};
}

std::vector<Observation> observationsOf(const Evidence& evidence) {
    std::vector<Observation> all;
    all.reserve(evidence.spans.size() + evidence.pins.size() + 1);
    for (const SpanReading& span : evidence.spans) {
        all.push_back({{Kind::Span, static_cast<double>(span.teeth)}, span.value});
    }
    for (const PinReading& pins : evidence.pins) {
        all.push_back({{Kind::Pins, pins.pinDiameter}, pins.value});
    }
    if (evidence.tipDiameter) {
        all.push_back({{}, *evidence.tipDiameter});
    }
    return all;
}

std::optional<Diagnostic> checkEvidence(const Evidence& evidence, const std::vector<Observation>& observations) {
    for (const auto& [key, value] : {std::pair<const char*, std::optional<double>>{"teeth", evidence.teeth},
                                     {"module", evidence.module},
                                     {"pressure-angle", evidence.pressureAngle},
                                     {"shift", evidence.shift},
                                     {"addendum", evidence.addendum}}) {
        if (auto problem = value ? parameter(key).check(*value) : std::nullopt) {
            return error(problem->code, key, problem->message);
        }
    }
    if (observations.empty()) {
        return error("no-evidence", "",
                     say("There is nothing to go by. Measure two spans over different numbers of teeth, and the tip "
                         "diameter."));
    }
    const auto isLength = [](double value) { return value >= diameters.least && value <= diameters.most; };
    for (const auto& [gauge, value] : observations) {
        if (!isLength(value) || (gauge.kind == Kind::Pins && !isLength(gauge.setting))) {
            return error("out-of-range", "",
                         say("Each reading and pin diameter must be from {} to {}.", length(diameters.least),
                             length(diameters.most)));
        }
        if (gauge.kind == Kind::Span && (gauge.setting < 1 || gauge.setting >= evidence.teeth)) {
            return error("out-of-range", "",
                         say("A span is over {} teeth, but must be over 1 to {}.", count(gauge.setting),
                             count(evidence.teeth - 1)));
        }
    }
    return std::nullopt;
}

TrialGear shifted(TrialGear gear, double shift) {
    gear.shift = shift;
    return gear;
}

/// Each reading gives a shift of its own; the fit is their mean, weighted by how sharply each reading fixes it.
std::optional<Fit> fitShift(TrialGear gear, const std::vector<Observation>& observations, std::optional<double> known) {
    // A known shift leaves the thickness open by the allowance for backlash.
    const double allowed = (0.04 + 0.02 * gear.module) / (2 * gear.module * std::tan(gear.pressureAngle));
    double weights = known ? 1 / (allowed * allowed) : 0;
    double sum = weights * known.value_or(0);
    for (const auto& [gauge, value] : observations) {
        const auto shift = gear.shiftFor(gauge, value);
        const auto beside = gear.shiftFor(gauge, value + gear.scatter(gauge));
        if (!shift || !beside || *beside <= *shift) {
            return std::nullopt;
        }
        const double weight = std::pow(*beside - *shift, -2);
        weights += weight;
        sum += weight * *shift;
    }
    gear.shift = sum / weights;
    const TrialGear nominal = shifted(gear, known.value_or(gear.shift));
    if (!known && (gear.shift < likelyShifts.least || gear.shift > likelyShifts.most)) {
        return std::nullopt;
    }
    double chiSquare = std::pow((gear.shift - nominal.shift) / allowed, 2);
    double squares = 0;
    for (const auto& [gauge, value] : observations) {
        if (!gear.takes(gauge, 0.3)) {
            return std::nullopt;
        }
        chiSquare += std::pow((value - gear.reading(gauge)) / gear.scatter(gauge), 2);
        squares += std::pow(value - nominal.reading(gauge), 2);
    }
    const auto taken = static_cast<double>(observations.size());
    return Fit{{.module = gear.module,
                .pressureAngle = gear.pressureAngle,
                .shift = nominal.shift,
                .residual = std::sqrt(squares / taken),
                .plausible = chiSquare <= tolerated * tolerated + taken - 1},
               gear,
               chiSquare + 3 * std::abs(nominal.shift)};
}

/// The measurement not yet made that would set the best fit apart from the most of its rivals.
Message nextMeasurement(std::span<const Fit> rivals, const TrialGear& best, const std::vector<Observation>& made) {
    std::vector<TrialGauge> gauges{{}};
    for (int teeth = 2; teeth < best.teeth; ++teeth) {
        gauges.push_back({Kind::Span, static_cast<double>(teeth)});
    }
    for (const double size : {1.75, 2.5}) {
        gauges.push_back({Kind::Pins, roundUp(size * best.module, best.module < 1 ? 0.05 : 0.5)});
    }
    std::erase_if(gauges, [&](const TrialGauge& gauge) {
        return !best.takes(gauge, -0.15) || std::ranges::any_of(made, [&](const Observation& one) {
            return one.gauge.kind == gauge.kind && one.gauge.setting == gauge.setting;
        });
    });
    const auto power = [&](const TrialGauge& gauge) {
        double total = 0;
        for (const Fit& rival : rivals) {
            const double apart = std::abs(rival.gear.reading(gauge) - best.reading(gauge)) / best.scatter(gauge);
            total += std::min(apart, 2 * tolerated) * std::exp((rivals.front().score - rival.score) / 2);
        }
        return total;
    };
    const auto chosen = std::ranges::max_element(gauges, {}, power);
    if (chosen == gauges.end() || power(*chosen) < 1) {
        return say(
            "No further span or pin would part them. Check the pressure angle with a gauge, or against the mate.");
    }
    const Message what = chosen->kind == Kind::Tip    ? say("Measure the tip diameter:")
                         : chosen->kind == Kind::Span ? say("Measure the span over {} teeth:", count(chosen->setting))
                                                      : say("Measure over pins of {}:", length(chosen->setting));
    return what + say("the first candidate gives {}, and the second {}.", length(best.reading(*chosen)),
                      length(rivals.front().gear.reading(*chosen)));
}

Diagnostics remarksOn(const std::vector<Fit>& fits, const Evidence& evidence, const std::vector<Observation>& made) {
    Diagnostics found;
    const auto open = std::ranges::count_if(fits, [](const Fit& fit) { return fit.candidate.plausible; });
    if (open == 0) {
        found.push_back(
            warning("poor-fit", "",
                    say("No candidate fits the readings; the nearest misses by {}. Check them and the tooth "
                        "count. The gear may be worn, helical or of a special size.",
                        deviation(fits.front().candidate.residual))));
    } else if (open > 1) {
        const auto rivals = std::span(fits).subspan(1, static_cast<std::size_t>(open - 1));
        found.push_back(
            warning("undecided", "",
                    say("The readings cannot decide between {} candidates; the more usual come first.", count(open)) +
                        nextMeasurement(rivals, fits.front().gear, made)));
    }
    if (!evidence.shift && !(evidence.spans.empty() && evidence.pins.empty())) {
        found.push_back(note("shift-as-cut", "",
                             say("The shift is that of the teeth as they are. Backlash and wear make it lower than the "
                                 "drawing's.")));
    }
    return found;
}

} // namespace

Result<std::vector<Candidate>> identify(const Evidence& evidence) {
    const std::vector<Observation> observations = observationsOf(evidence);
    if (auto problem = checkEvidence(evidence, observations)) {
        return fail(*problem);
    }
    std::vector<Fit> fits;
    for (const Size& size : sizesFor(evidence)) {
        for (const auto& [pressureAngle, rarity] : anglesFor(evidence, size)) {
            const TrialGear gear{evidence.teeth, size.module, pressureAngle, evidence.addendum};
            if (auto fit = fitShift(gear, observations, evidence.shift)) {
                fit->candidate.isDiametralPitch = size.isPitch;
                fit->score += size.rarity + rarity;
                fits.push_back(*fit);
            }
        }
    }
    if (fits.empty()) {
        return fail(error("no-candidate", "",
                          say("No spur gear of {} teeth with a standard or the given size has these readings. Check "
                              "the tooth count, the teeth in each span, the pins and the unit.",
                              count(evidence.teeth))));
    }
    std::ranges::stable_sort(fits, {}, [](const Fit& fit) { return std::pair(!fit.candidate.plausible, fit.score); });
    std::vector<Candidate> candidates(std::min(fits.size(), mostCandidates));
    std::ranges::transform(std::span(fits).first(candidates.size()), candidates.begin(), &Fit::candidate);
    return {std::move(candidates), remarksOn(fits, evidence, observations)};
}

Table describe(const std::vector<Candidate>& candidates) {
    Table table;
    for (const Candidate& one : candidates) {
        table.push_back({{"module", "Module", "m", Quantity::Module, one.module},
                         {"dp", "Diametral pitch", "P", Quantity::DiametralPitch,
                          one.isDiametralPitch ? Value(inch / one.module) : Value()},
                         {"pressure_angle", "Pressure angle", "α", Quantity::Angle, one.pressureAngle},
                         {"shift", "Profile shift", "x", Quantity::Number, one.shift},
                         {"residual", "Misfit", "", Quantity::Deviation, one.residual},
                         {"plausible", "Fits", "", Quantity::Number, one.plausible}});
    }
    return table;
}

Design adopted(Design design, const Evidence& evidence, const Candidate& candidate) {
    design.normalModule = candidate.module;
    design.statedAsDiametralPitch = candidate.isDiametralPitch;
    design.normalPressureAngle = candidate.pressureAngle;
    design.gear.teeth = evidence.teeth;
    design.gear.shift = candidate.shift;
    design.gear.addendum = evidence.addendum;
    design.gear.tipDiameter = evidence.tipDiameter;
    design.instruments.measuredTipDiameter.reset(); // it was another gear's
    return design;
}

} // namespace toothform
