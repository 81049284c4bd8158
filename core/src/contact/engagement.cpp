#include "contact/engagement.hpp"

#include <numeric>
#include <toothform/text.hpp>
#include <utility>

namespace toothform {
namespace {

/// A member's involute, in rolls.
struct Working {
    explicit Working(const Gear& gear)
        : sense(senseOf(gear)), base(gear.baseRadius), form(sense * rollLengthAt(gear, gear.formRadius)),
          tip(sense * rollLengthAt(gear, gear.tipFormRadius)) {}

    bool holds(double roll) const { return roll >= form && roll <= tip; }

    double sense;
    double base;
    double form;
    double tip;
};

struct Corner {
    double separation;
    double ownRoll;
    double otherRoll;
};

/// Where one member's involute has ended, its last point turns on about its axis and leaves the other's involute. The x
/// axis is the line of action, and the origin is where the two would touch if both went on.
std::optional<Corner> cornerOf(const Working& own, double roll, const Working& other, double otherRoll) {
    const double end = std::clamp(roll, own.form, own.tip);
    const double base = own.sense * own.base;
    const Point corner = Turn((end - roll) / base)({end, base}) - Point{roll, base};
    const Point fromAxis = other.sense * (Point{otherRoll, other.sense * other.base} - corner);
    const double squared = square(fromAxis.x) + (fromAxis.y - other.base) * (fromAxis.y + other.base);
    const double string = std::sqrt(std::max(0.0, squared));
    if (squared < 0 || !other.holds(other.sense * string)) {
        return std::nullopt;
    }
    const double unwound = string + other.base * (bearingOf(fromAxis) - std::atan2(string, other.base));
    return Corner{std::max(0.0, other.sense * unwound - otherRoll), end, other.sense * string};
}

std::optional<Touching> touchingAt(const Working& gear, double roll, const Working& mate, double mateRoll) {
    std::optional<Touching> nearest;
    const auto offer = [&](double separation, double onGear, double onMate) {
        if (!nearest || separation < nearest->separation) {
            nearest = {.gearRoll = onGear, .mateRoll = onMate, .separation = separation};
        }
    };
    if (gear.holds(roll) && mate.holds(mateRoll)) {
        offer(0, roll, mateRoll);
    }
    if (const auto corner = gear.holds(roll) ? std::nullopt : cornerOf(gear, roll, mate, mateRoll)) {
        offer(corner->separation, corner->ownRoll, corner->otherRoll);
    }
    if (const auto corner = mate.holds(mateRoll) ? std::nullopt : cornerOf(mate, mateRoll, gear, roll)) {
        offer(corner->separation, corner->otherRoll, corner->ownRoll);
    }
    return nearest;
}

/// Solves A x = b for both of the right-hand sides that follow A's columns in each row. False unless A is positive
/// definite.
bool eliminate(std::span<double> rows, std::size_t size) {
    const std::size_t width = size + 2;
    for (std::size_t pivot = 0; pivot < size; ++pivot) {
        const std::span<double> own = rows.subspan(pivot * width, width);
        if (!(own[pivot] > 0)) {
            return false;
        }
        const double scale = 1 / own[pivot];
        std::ranges::for_each(own, [=](double& value) { value *= scale; });
        for (std::size_t row = 0; row < size; ++row) {
            const double factor = row == pivot ? 0 : rows[row * width + pivot];
            for (std::size_t column = pivot; column < width; ++column) {
                rows[row * width + column] -= factor * own[column];
            }
        }
    }
    return true;
}

/// A relief or a crowning as a gap along the transverse line of action.
class Gaps {
public:
    Gaps(const ContactModel& model, const Loading& loading)
        : gear_(model.pair.gear, loading.gear, model.width), mate_(model.pair.mate, loading.mate, model.width),
          misalignment_(loading.misalignment), slant_(1 / std::cos(model.pair.gear.baseHelixAngle)) {}

    double at(double gearRoll, double mateRoll, double across) const {
        return slant_ * (gear_.at(gearRoll, across) + mate_.at(mateRoll, across) + misalignment_ * across / 2);
    }

private:
    struct OfMember {
        OfMember(const Gear& gear, const Relief& relief, double width)
            : start(senseOf(gear) * rollLengthAt(gear, relief.startRadius)),
              slope(reliefAt(gear, relief, senseOf(gear) * (start + 1))),
              crowning(relief.crowning * square(width / gear.faceWidth)) {}

        double at(double roll, double across) const {
            return slope * std::max(0.0, roll - start) + crowning * square(across);
        }

        double start;
        double slope;
        double crowning;
    };

    OfMember gear_;
    OfMember mate_;
    double misalignment_;
    double slant_;
};

/// The active set and the flattening are iterated together. Given both, each force is linear in the approach.
class Settling {
public:
    Settling(const Engagement& engagement, const std::vector<double>& couplings, std::vector<double> gaps,
             double flattening, double widest)
        : slices_(engagement.slices()), pairs_(engagement.pairs()), couplings_(couplings), gaps_(std::move(gaps)),
          flattening_(flattening), widest_(widest), own_(gaps_.size()), perApproach_(gaps_.size()),
          offset_(gaps_.size()), active_(gaps_.size()) {}

    std::optional<Forces> settle(double meanForce, int mostRounds) {
        forces_.unloaded = std::ranges::min(gaps_);
        forces_.perWidth.assign(gaps_.size(), meanForce);
        for (std::size_t i = 0; i < gaps_.size(); ++i) {
            own_[i] = complianceAt(i, meanForce);
            active_[i] = gaps_[i] - forces_.unloaded <= 0.7 * own_[i] * meanForce ? 1 : 0;
        }
        for (int round = 0; round < mostRounds; ++round) {
            if (!std::ranges::all_of(slices_, [&](const Slice& slice) { return solveSlice(slice); })) {
                return std::nullopt;
            }
            forces_.approach =
                (meanForce * static_cast<double>(slices_.size()) + std::reduce(offset_.begin(), offset_.end())) /
                std::reduce(perApproach_.begin(), perApproach_.end());
            double change = 0;
            for (std::size_t i = 0; i < gaps_.size(); ++i) {
                const double force = forces_.approach * perApproach_[i] - offset_[i];
                change = std::max(change, std::abs(force - std::exchange(forces_.perWidth[i], force)));
            }
            // Changing every pair at once is quick, and changing one at a time is sure to end.
            if (!exchange(round > 30) && change < 1e-6 * meanForce) {
                return forces_;
            }
            for (std::size_t i = 0; i < gaps_.size(); ++i) {
                own_[i] = forces_.perWidth[i] > 0 ? complianceAt(i, forces_.perWidth[i]) : own_[i];
            }
        }
        return std::nullopt;
    }

    /// By how much the pair's unloaded flanks would overlap, with this gap.
    double overlap(const Slice& slice, std::size_t pair, double gap) const {
        const double* row = &couplings_[slice.coupling + (pair - slice.first) * slice.count];
        return forces_.approach - gap - std::inner_product(row, row + slice.count, &forces_.perWidth[slice.first], 0.0);
    }

private:
    /// Hertz's patch has a² = 2 k f ρ, with k the flattening of both members.
    double complianceAt(std::size_t pair, double force) const {
        const double squared =
            std::clamp(2 * flattening_ * force * pairs_[pair].radius, 1e-12 * square(widest_), square(widest_));
        return pairs_[pair].own - flattening_ * std::log(squared) / 2;
    }

    bool solveSlice(const Slice& slice) {
        members_.clear();
        for (std::size_t i = slice.first; i < slice.first + slice.count; ++i) {
            perApproach_[i] = offset_[i] = 0;
            if (active_[i] != 0) {
                members_.push_back(i);
            }
        }
        rows_.clear();
        for (const std::size_t i : members_) {
            for (const std::size_t k : members_) {
                rows_.push_back(
                    i == k ? own_[i] : couplings_[slice.coupling + (i - slice.first) * slice.count + k - slice.first]);
            }
            rows_.push_back(1);
            rows_.push_back(gaps_[i]);
        }
        const std::size_t size = members_.size();
        if (!eliminate(rows_, size)) {
            return false;
        }
        for (std::size_t row = 0; row < size; ++row) {
            perApproach_[members_[row]] = rows_[row * (size + 2) + size];
            offset_[members_[row]] = rows_[row * (size + 2) + size + 1];
        }
        return true;
    }

    /// Lets go of the pairs that pull, and takes in those that overlap. False if there are none.
    bool exchange(bool onlyOne) {
        bool changed = false;
        const double noise = 1e-9 * std::abs(forces_.approach - forces_.unloaded);
        for (const Slice& slice : slices_) {
            for (std::size_t i = slice.first; i < slice.first + slice.count && !(changed && onlyOne); ++i) {
                if (active_[i] != 0 ? forces_.perWidth[i] < 0 : overlap(slice, i, gaps_[i]) > noise) {
                    active_[i] = active_[i] != 0 ? 0 : 1;
                    changed = true;
                }
            }
        }
        return changed;
    }

    const std::vector<Slice>& slices_;
    const std::vector<Touching>& pairs_;
    const std::vector<double>& couplings_;
    std::vector<double> gaps_;
    double flattening_;
    double widest_;
    std::vector<double> own_;
    std::vector<double> perApproach_;
    std::vector<double> offset_;
    std::vector<char> active_;
    std::vector<std::size_t> members_;
    std::vector<double> rows_;
    Forces forces_;
};

/// The rolls of the two members always add up to this.
double sumOfRolls(const Pair& pair) {
    return senseOf(pair.gear) * mateFootRollLength(pair);
}

double pitchRoll(const Pair& pair) {
    return senseOf(pair.gear) * pitchRollLength(pair);
}

} // namespace

double positionAt(const Pair& pair, double radius) {
    return senseOf(pair.gear) * rollLengthAt(pair.gear, radius) - pitchRoll(pair);
}

Interval pathOf(const Pair& pair) {
    const double sense = senseOf(pair.gear);
    return {sense * rootEndOfContact(pair) - pitchRoll(pair), sense * tipEndOfContact(pair) - pitchRoll(pair)};
}

std::size_t slicesFor(const ContactModel& model, const Loading& loading) {
    const bool even = !isHelical(model.pair.gear) && loading.gear.crowning == 0 && loading.mate.crowning == 0 &&
                      loading.misalignment == 0;
    const std::size_t ofHelix = 2 * static_cast<std::size_t>(std::clamp(8 * model.pair.overlapRatio, 12.0, 100.0)) + 1;
    return even ? 1 : ofHelix * (model.pair.gear.herringbone ? 2 : 1);
}

double leadAcross(const ContactModel& model, double across) {
    const Gear& gear = model.pair.gear;
    // A right-hand tooth falls back along the line of action as it rises.
    const double lead = (gear.hand == Hand::Right ? -1 : 1) * model.width / 2 * std::tan(gear.baseHelixAngle);
    return lead * (gear.herringbone ? 0.5 - std::abs(across) : across);
}

Engagement::Engagement(const ContactModel& model, double position, std::size_t slices, double step)
    : position_(position) {
    const Pair& pair = model.pair;
    const auto& [ofGear, ofMate] = *model.compliances;
    const Working gear(pair.gear);
    const Working mate(pair.mate);
    const Interval path = pathOf(pair);
    const double origin = pitchRoll(pair);
    const double sum = sumOfRolls(pair);
    std::vector<std::pair<Blend, Blend>> blends;
    for (std::size_t index = 0; index < slices; ++index) {
        const double across = static_cast<double>(2 * index + 1) / static_cast<double>(slices) - 1;
        Slice slice{across, pairs_.size(), 0, couplings_.size()};
        const double own = position + leadAcross(model, across);
        const auto first = static_cast<int>(std::ceil((path.least - own) / pair.basePitch - beyondPath));
        const auto last = static_cast<int>(std::floor((path.most - own) / pair.basePitch + beyondPath));
        blends.clear();
        for (int tooth = first; tooth <= last; ++tooth) {
            const double at = own + tooth * pair.basePitch;
            if (auto touching = touchingAt(gear, origin + at, mate, sum - origin - at)) {
                const auto& [onGear, onMate] =
                    blends.emplace_back(ofGear.blendAt(touching->gearRoll), ofMate.blendAt(touching->mateRoll));
                touching->tooth = tooth;
                touching->position = at;
                touching->radius =
                    std::max(touching->gearRoll * touching->mateRoll / (touching->gearRoll + touching->mateRoll),
                             1e-3 * pair.gear.normalModule);
                touching->own = ofGear.own(onGear) + ofMate.own(onMate);
                touching->nearEnd = std::min(std::abs(at - path.least), std::abs(at - path.most)) <= 0.5001 * step;
                pairs_.push_back(*touching);
            }
        }
        slice.count = blends.size();
        couplings_.resize(slice.coupling + slice.count * slice.count);
        for (std::size_t i = 0; i < slice.count; ++i) {
            for (std::size_t k = i + 1; k < slice.count; ++k) {
                const int ahead = pairs_[slice.first + k].tooth - pairs_[slice.first + i].tooth;
                couplings_[slice.coupling + i * slice.count + k] = couplings_[slice.coupling + k * slice.count + i] =
                    ofGear.between(blends[i].first, ahead, blends[k].first) +
                    ofMate.between(blends[i].second, -ahead, blends[k].second);
            }
        }
        slices_.push_back(slice);
    }
}

Result<Forces> Engagement::solve(const ContactModel& model, const Loading& loading, int mostRounds) const {
    const Pair& pair = model.pair;
    if (pairs_.empty()) {
        return fail(error("contact-breaks", "teeth",
                          say("At a contact ratio of {} there are moments when no teeth touch, so the pair has no mesh "
                              "cycle. It needs about 1 or more.",
                              number(totalContactRatio(pair)))));
    }
    const Gaps modification(model, loading);
    std::vector<double> gaps;
    gaps.reserve(pairs_.size());
    for (const Slice& slice : slices_) {
        for (const Touching& one : std::span(pairs_).subspan(slice.first, slice.count)) {
            gaps.push_back(one.separation + modification.at(one.gearRoll, one.mateRoll, slice.across));
        }
    }
    Settling settling(*this, couplings_, std::move(gaps),
                      model.compliances->gear.flattening() + model.compliances->mate.flattening(),
                      pair.gear.normalModule / 2);
    std::optional<Forces> forces =
        settling.settle(loading.force * std::cos(pair.gear.baseHelixAngle) / model.width, mostRounds);
    if (!forces) {
        return fail(error("contact-not-converged", "force",
                          say("The contact did not converge at {} from the pitch point, so there is no result. Check "
                              "the force and the reliefs.",
                              length(position_))));
    }
    const Interval path = pathOf(pair);
    forces->cornerOverlap = -HUGE_VAL;
    for (const Slice& slice : slices_) {
        for (std::size_t i = slice.first; i < slice.first + slice.count; ++i) {
            if (pairs_[i].nearEnd) {
                const double roll =
                    pitchRoll(pair) + (2 * pairs_[i].position < path.least + path.most ? path.least : path.most);
                forces->cornerOverlap =
                    std::max(forces->cornerOverlap,
                             settling.overlap(slice, i, modification.at(roll, sumOfRolls(pair) - roll, slice.across)));
            }
        }
    }
    return {std::move(forces), {}};
}

std::vector<Engagement> engagementsOf(const ContactModel& model, std::size_t slices, int positions) {
    const double step = model.pair.basePitch / positions;
    std::vector<Engagement> all;
    all.reserve(static_cast<std::size_t>(positions));
    for (int i = 0; i < positions; ++i) {
        all.emplace_back(model, i * step, slices, step);
    }
    return all;
}

} // namespace toothform
