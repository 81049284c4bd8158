// The search for the quietest tip relief. A coarse grid of like reliefs finds the valley, and Nelder and Mead's simplex
// then moves all four figures.
#include "contact/engagement.hpp"
#include "study/fillet_search.hpp"
#include "tooth/generate.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/text.hpp>

#include <nlopt.h>

namespace toothform {
namespace {

/// The amounts of gear and mate, in deflections at the greatest load; then their lengths, in base pitches.
using ReliefPlace = std::array<double, 4>;

/// Of the deflection: by how much a corner stays clear, so that rounding the result does not bring it back.
constexpr double cornerSpare = 0.004;
constexpr int gridSteps = 8;
constexpr int simplexSteps = 250;
constexpr int simplexRounds = 2;

class ReliefSearch {
public:
    ReliefSearch(const ContactModel& model, const Loading& loading, Interval loads, Progress progress)
        : model_(model), loading_(loading), progress_(std::move(progress)),
          engagements_(engagementsOf(model, slicesFor(model, loading),
                                     slicesFor(model, loading) == 1 ? 2 * usualPositions : usualPositions)) {
        const int steps = loads.least == loads.most ? 0 : 3;
        for (int i = 0; i <= steps; ++i) {
            forces_.push_back(loading.force * std::lerp(loads.most, loads.least, i / std::max(1.0, 1.0 * steps)));
        }
    }

    struct Outcome {
        double peakToPeak = 0;
        double cornerOverlap = -HUGE_VAL;
        double deflection = 0;
    };

    Result<Outcome> outcomeOf(Loading loading) const {
        Outcome outcome;
        for (const double force : forces_) {
            loading.force = force;
            Interval errors{HUGE_VAL, -HUGE_VAL};
            for (const Engagement& engagement : engagements_) {
                const Result<Forces> forces = engagement.solve(model_, loading);
                if (!forces) {
                    return fail(forces.diagnostics);
                }
                errors = {std::min(errors.least, forces->approach), std::max(errors.most, forces->approach)};
                outcome.cornerOverlap = std::max(outcome.cornerOverlap, forces->cornerOverlap);
                outcome.deflection = std::max(outcome.deflection, forces->approach - forces->unloaded);
            }
            outcome.peakToPeak = std::max(outcome.peakToPeak, errors.most - errors.least);
        }
        return {outcome, {}};
    }

    /// Nothing if it was cancelled, or no relief keeps the corners clear.
    std::optional<Loading> search(double deflection) {
        deflection_ = deflection;
        const double longest = 0.6 * model_.pair.contactRatio;
        const double deepest = std::min(4.0, 0.0999 * model_.pair.gear.normalModule / deflection);
        const ReliefPlace least{0, 0, 0.03, 0.03};
        const ReliefPlace most{deepest, deepest, longest + 0.03, longest + 0.03};
        for (int i = 1; i <= gridSteps; ++i) {
            for (const double amount : {0.8, 1.05, 1.4, 2.0}) {
                const double length = 0.03 + longest * i / gridSteps;
                meritOf({std::min(amount, deepest), std::min(amount, deepest), length, length});
            }
        }
        const std::unique_ptr<nlopt_opt_s, void (*)(nlopt_opt)> simplex(nlopt_create(NLOPT_LN_NELDERMEAD, 4),
                                                                        nlopt_destroy);
        nlopt_set_lower_bounds(simplex.get(), least.data());
        nlopt_set_upper_bounds(simplex.get(), most.data());
        nlopt_set_maxeval(simplex.get(), simplexSteps);
        nlopt_set_xtol_abs1(simplex.get(), 1e-3);
        nlopt_set_initial_step1(simplex.get(), 0.08);
        nlopt_set_min_objective(
            simplex.get(),
            [](unsigned, const double* x, double*, void* search) {
                return static_cast<ReliefSearch*>(search)->meritOf({x[0], x[1], x[2], x[3]});
            },
            this);
        for (int round = 0; round < simplexRounds; ++round) {
            ReliefPlace start = nearest_.second;
            double merit = 0;
            nlopt_optimize(simplex.get(), start.data(), &merit);
        }
        return going_ && best_.first < HUGE_VAL ? std::optional(loadingAt(best_.second)) : std::nullopt;
    }

    bool going() const { return going_; }

private:
    Loading loadingAt(const ReliefPlace& place) const {
        const auto relief = [&](const Gear& gear, Relief own, double amount, double length) {
            const double sense = senseOf(gear);
            const double lowest = sense * rollLengthAt(gear, gear.formRadius + sense * 0.05 * gear.normalModule);
            const double start = sense * rollLengthAt(gear, gear.tipFormRadius) - length * model_.pair.basePitch;
            return Relief{amount * deflection_, radiusAtRollLength(gear, std::max(start, lowest)), own.crowning};
        };
        return {loading_.force, relief(model_.pair.gear, loading_.gear, place[0], place[2]),
                relief(model_.pair.mate, loading_.mate, place[1], place[3]), loading_.misalignment};
    }

    /// Between two reliefs that are as quiet, the smaller has the lower pressure.
    double meritOf(const ReliefPlace& place) {
        constexpr double trials = 4 * gridSteps + simplexRounds * simplexSteps;
        going_ = going_ && (!progress_ || progress_(std::min(1.0, ++tried_ / trials)));
        const Result<Outcome> outcome = going_ ? outcomeOf(loadingAt(place)) : Result<Outcome>();
        if (!outcome) {
            return 1e6;
        }
        const double overlap = outcome->cornerOverlap / deflection_ + cornerSpare;
        const double merit = outcome->peakToPeak / deflection_ + 0.002 * (place[0] * place[2] + place[1] * place[3]) +
                             3 * std::max(0.0, overlap);
        nearest_ = std::min(nearest_, {merit, place});
        best_ = overlap <= cornerSpare / 2 ? std::min(best_, {merit, place}) : best_;
        return merit;
    }

    const ContactModel& model_;
    Loading loading_;
    Progress progress_;
    std::vector<Engagement> engagements_;
    std::vector<double> forces_;
    double deflection_ = 0;
    std::pair<double, ReliefPlace> nearest_{HUGE_VAL, {0, 0, 0.03, 0.03}};
    std::pair<double, ReliefPlace> best_{HUGE_VAL, {}}; ///< of those that keep the corners clear
    double tried_ = 0;
    bool going_ = true;
};

/// The amount goes up to three figures.
FlankModification asInputs(const Gear& gear, const Relief& relief, FlankModification inputs) {
    inputs.tipRelief.reset();
    inputs.tipReliefStart.reset();
    if (relief.amount > 0) {
        inputs.tipRelief = std::min(roundUp(relief.amount, thirdFigureOf(relief.amount)), 0.1 * gear.normalModule);
        inputs.tipReliefStart = std::max(roundUp(sizeOf(gear, relief.startRadius).value, lengthStep(gear) / 10),
                                         parameter("tip-relief-start").limits.least);
    }
    return inputs;
}

} // namespace

Result<BestRelief> bestRelief(const Evaluation& evaluation, const ContactModel& model, Interval loads,
                              const Progress& progress) {
    if (!(loads.least > 0 && loads.least <= loads.most && loads.most <= 10)) {
        return fail(
            error("out-of-range", "load-range",
                  say("The loads run from {} to {} of the design's, but must rise from above 0 to at most 1000 %.",
                      Amount{100 * loads.least, Quantity::Percent}, Amount{100 * loads.most, Quantity::Percent})));
    }
    Loading plain = loadingOf(evaluation);
    plain.gear.amount = plain.mate.amount = 0;
    ReliefSearch search(model, plain, loads, progress);
    const Result<ReliefSearch::Outcome> baseline = search.outcomeOf(plain);
    if (!baseline) {
        return fail(baseline.diagnostics);
    }
    const std::optional<Loading> found = search.search(baseline->deflection);
    if (!found) {
        return fail(search.going()
                        ? error("no-relief-clears", "force",
                                say("No tip relief keeps the corners of the tips clear: the load is too high "
                                    "for these teeth, or their contact too short."))
                        : cancelledOptimisation());
    }
    Design design = withMateGiven(evaluation);
    design.gear.modification = asInputs(model.pair.gear, found->gear, design.gear.modification);
    design.mate.modification = asInputs(model.pair.mate, found->mate, design.mate.modification);
    const Result<Evaluation> relieved = evaluateUntried(design);
    const Result<ReliefSearch::Outcome> outcome =
        relieved ? search.outcomeOf(loadingOf(*relieved)) : fail(relieved.diagnostics);
    if (!outcome) {
        return fail(outcome.diagnostics);
    }
    Diagnostics remarks;
    if (outcome->peakToPeak > baseline->peakToPeak) {
        remarks.push_back(
            warning("relief-not-quieter", "tip-relief",
                    say("The pair is quieter with no relief, but its tips' corners then carry load. This is "
                        "the quietest relief that keeps them clear.")));
    }
    return {BestRelief{std::move(design), loadingOf(*relieved), outcome->peakToPeak, baseline->peakToPeak},
            std::move(remarks)};
}

} // namespace toothform
