// The search itself: families in batches, on all cores, into a list of bounded length.
#include "rating/rating_advice.hpp"
#include "study/sizing_screen.hpp"
#include "study/threads.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/text.hpp>

#include <atomic>
#include <numeric>

namespace toothform {
namespace {

constexpr std::size_t familiesInBatch = 256;

/// Kept beyond the limit, in case a pair fails once its teeth are cut.
constexpr std::size_t spareCandidates = 20;

auto rankOf(const SizedPair& pair) {
    const bool secondChoice = std::ranges::count(secondChoiceModules, pair.module) > 0;
    return std::tuple(pair.centreDistance, !pair.isHunting(), secondChoice, pair.mass, pair.module, pair.teeth,
                      pair.mateTeeth, pair.helixAngle);
}

void markFront(std::vector<SizedPair>& pairs) {
    const auto costs = [](const SizedPair& one) {
        return std::array{one.centreDistance, one.mass, -one.contactSafety, -one.rootSafety, one.sliding};
    };
    for (SizedPair& pair : pairs) {
        pair.onFront = std::ranges::none_of(pairs, [&](const SizedPair& other) {
            return costs(other) != costs(pair) && std::ranges::equal(costs(other), costs(pair), std::less_equal());
        });
    }
}

class PairSearch {
public:
    PairSearch(const Sizing& sizing, const SizingSpace& space, const Design& duty, std::map<double, ModuleSetup> setups)
        : sizing_(sizing), space_(space), duty_(duty), setups_(std::move(setups)) {}

    /// True once a batch is full.
    bool offer(const Family& family) {
        const std::vector<double> distances = space_.distancesOf(family);
        const bool full = best_.size() >= sizing_.limit + spareCandidates;
        if (!distances.empty() && !(full && distances.front() > best_.back().centreDistance)) {
            batch_.push_back(family);
        }
        return batch_.size() >= familiesInBatch;
    }

    void runBatch() {
        std::vector<std::optional<SizedPair>> found(batch_.size());
        std::vector<Tally> tallies(batch_.size());
        std::atomic<std::size_t> next = 0;
        const auto work = [&] {
            for (std::size_t i = next++; i < batch_.size(); i = next++) {
                found[i] = bestOf(batch_[i], space_, duty_, setups_.at(batch_[i].module), tallies[i]);
            }
        };
        onThreads(sizing_.jobs, batch_.size(), work);
        for (std::size_t i = 0; i < batch_.size(); ++i) {
            tally_.add(tallies[i]);
            if (found[i]) {
                best_.push_back(*found[i]);
            }
        }
        batch_.clear();
        std::ranges::sort(best_, {}, rankOf);
        best_.resize(std::min(best_.size(), sizing_.limit + spareCandidates));
    }

    Sized soFar() const { return listOf(best_); }

    /// With the figures of the real teeth, so that `rate` gives the same to the last digit.
    Result<Sized> confirmed() const {
        std::vector<SizedPair> pairs;
        Diagnostics objections;
        for (SizedPair pair : best_) {
            if (pairs.size() < sizing_.limit && confirm(pair, objections)) {
                pairs.push_back(pair);
            }
        }
        Sized sized = listOf(std::move(pairs));
        if (!sized.candidates.empty()) {
            return {std::move(sized), {}};
        }
        sized.nearestMiss = tally_.nearest;
        return {std::move(sized),
                {warning("nothing-fits", "",
                         say("No pair fits.") + (objections.empty() ? whyNone() : objections.front().message))}};
    }

private:
    Sized listOf(std::vector<SizedPair> pairs) const {
        pairs.resize(std::min(pairs.size(), sizing_.limit));
        markFront(pairs);
        return {duty_, tally_.examined, std::move(pairs), {}};
    }

    bool confirm(SizedPair& pair, Diagnostics& objections) const {
        const Result<Evaluation> evaluation = evaluateUntried(designFor(duty_, pair));
        const Result<Rating> rating = evaluation ? safetiesOf(evaluation->design, *evaluation->pair) : Result<Rating>();
        const Diagnostics faults = withoutNotes(merged(evaluation.diagnostics, rating.diagnostics));
        objections = objections.empty() ? faults : objections;
        if (!faults.empty() || rating->margin() < 1) {
            return false;
        }
        pair.contactRatio = evaluation->pair->contactRatio;
        pair.contactSafety = rating->contactSafety();
        pair.rootSafety = rating->rootSafety();
        return true;
    }

    Message whyNone() const {
        if (tally_.examined == 0) {
            return space_.families() == 0
                       ? say("No tooth counts in the range have that ratio. Allow more error in it, or more teeth.")
                       : say("No module and tooth counts in the ranges reach the centre distance. Widen the ranges, or "
                             "allow more error in the ratio.");
        }
        constexpr auto reasons = std::to_array<std::pair<const char*, const char*>>(
            {{"Undercut", "Allow more teeth or more shift."},
             {"Too little tip land", "Allow more teeth or less shift."},
             {"Interference", "Allow more teeth or more shift."},
             {"Too low a contact ratio", "Allow more teeth or a smaller helix angle."},
             {"Resonance of the mesh", "Allow other tooth counts, or change the speed."},
             {"The safety against pitting", "Allow a larger or wider pair, or use a harder material."},
             {"The safety against breakage", "Allow a larger module or a wider face, or use a stronger material."}});
        // Once there are sound pairs, what the unsound ones lack is no help.
        const std::ptrdiff_t first = tally_.sound > 0 ? static_cast<std::ptrdiff_t>(Requirement::Resonance) : 0;
        const auto most = static_cast<std::size_t>(
            std::max_element(tally_.misses.begin() + first, tally_.misses.end()) - tally_.misses.begin());
        return say(tally_.sound > 0 ? "{} rules out most: {} of the {} sound pairs examined. {}"
                                    : "{} rules out most: {} of the {} pairs examined. {}",
                   reasons.at(most).first, count(tally_.misses.at(most)),
                   count(tally_.sound > 0 ? tally_.sound : tally_.examined), reasons.at(most).second);
    }

    const Sizing& sizing_;
    const SizingSpace& space_;
    const Design& duty_;
    std::map<double, ModuleSetup> setups_;
    std::vector<Family> batch_;
    std::vector<SizedPair> best_;
    Tally tally_;
};

/// A factor that the rating does not know would otherwise be passed over.
Diagnostics unknownFactors(const Design& duty) {
    const Result<Evaluation> sample =
        duty.duty.overrides.empty() ? Result<Evaluation>() : evaluateUntried(changed(duty, {{"teeth", 40.0}}));
    Diagnostics found = sample ? rate(*sample).diagnostics : Diagnostics();
    std::erase_if(found, [](const Diagnostic& one) { return one.code != "unknown-factor"; });
    return found;
}

/// Where the rating of the best pair leaves the standard's range, but for what `known` already says.
Diagnostics rangeOfBest(const Sized& sized, const Diagnostics& known) {
    const Result<Evaluation> best = sized.candidates.empty()
                                        ? Result<Evaluation>()
                                        : evaluateUntried(designFor(sized.duty, sized.candidates.front()));
    Diagnostics found = merged(known, best ? rate(*best).diagnostics : Diagnostics());
    found.erase(found.begin(), found.begin() + std::ssize(known));
    std::erase_if(found,
                  [](const Diagnostic& one) { return one.code != "rating-range" || one.severity == Severity::Note; });
    for (Diagnostic& one : found) {
        one.message = say("The best pair:") + one.message;
    }
    return found;
}

} // namespace

bool SizedPair::isHunting() const {
    return std::gcd(teeth, mateTeeth) == 1;
}

Result<Sized> findPairs(const Sizing& sizing, const Progress& progress,
                        const std::function<void(const Sized&)>& partial) {
    const Result<Design> duty = dutyOf(sizing.design);
    const Result<SizingSpace> space = duty ? SizingSpace::of(sizing) : fail(duty.diagnostics);
    if (const Diagnostics problems = space ? unknownFactors(*duty) : space.diagnostics; !problems.empty()) {
        return fail(problems);
    }
    std::map<double, ModuleSetup> setups;
    Diagnostics refusals;
    for (const double module : space->modules()) {
        if (Result<ModuleSetup> setup = setupFor(*duty, module, sizing.ratio >= 1 ? Role::Gear : Role::Mate)) {
            setups.emplace(module, std::move(*setup.value));
        } else {
            refusals = setup.diagnostics;
        }
    }
    if (setups.empty()) {
        return fail(refusals);
    }
    const Diagnostics remarks = merged(duty.diagnostics, adviceOnDuty(*duty, setups.begin()->second.rated));
    PairSearch search(sizing, *space, *duty, setups);
    double done = 0;
    bool going = true;
    space->forEachFamily([&](const Family& family) {
        ++done;
        if (setups.contains(family.module) && search.offer(family)) {
            search.runBatch();
            going = !progress || progress(done / static_cast<double>(space->families()));
            if (going && partial) {
                partial(search.soFar());
            }
        }
        return going;
    });
    if (!going) {
        return fail(error("cancelled", "", say("The search was cancelled.")));
    }
    search.runBatch();
    Result<Sized> sized = search.confirmed();
    append(sized.diagnostics, remarks);
    append(sized.diagnostics, rangeOfBest(*sized, remarks));
    return sized;
}

} // namespace toothform
