#include "study/fillet_space.hpp"

#include "geometry/flank.hpp"
#include "geometry/free_fillet.hpp"
#include "geometry/generate.hpp"
#include "geometry/involute.hpp"
#include "geometry/plane.hpp"
#include "inspection/tolerance.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"
#include "strength/analysis_advice.hpp"

namespace toothform {
namespace {

constexpr std::size_t bendCount = 11;
constexpr Interval logBends{-4, 4};

/// In modules: one step of a coordinate that is a length.
constexpr double coordinateStep = 0.1;

/// In modules: how far a freed root may sink, and how near any root may come to the bottom of the path.
constexpr double deepestSinking = 0.25;
constexpr double underPath = 0.005;

/// The spare, in modules, covers what the path can bulge between two of its places.
constexpr int pathPlaces = 64;
constexpr double spareGap = 2e-4;

} // namespace

FilletSpace::FilletSpace(const Evaluation& evaluation, const OptimiserOptions& options)
    : evaluation_(evaluation), options_(options), allowances_{evaluation.inspection.allowances.upper} {
    for (const double allowance : {0.0, evaluation.inspection.allowances.lower}) {
        if (std::ranges::count(allowances_, allowance) == 0) {
            allowances_.push_back(allowance);
        }
    }
    const Gear& gear = evaluation.gear;
    const double m = gear.normalModule;
    const TipPath path = pathBeside(gear);
    lowestRadius_ = path.lowestRadius();
    limitRadius_ = radiusAtRollLength(gear, std::max(0.0, path.limitRollLength()));
    highestRoot_ = gear.rootRadius + std::ranges::max(allowances_) / (2 * std::tan(gear.normalPressureAngle));

    const double belowLoad = evaluation.design.load.radius.value_or(gear.tipRadius) - clearOfFillet * m;
    const double lowestStart = std::max(gear.baseRadius, highestRoot_);
    const double highestStart = std::max(lowestStart, std::min(limitRadius_ - spareGap * m, belowLoad));
    bounds_.assign(bendCount, logBends);
    bounds_.push_back(
        {startDepthAt(gear, highestStart) / coordinateStep, startDepthAt(gear, lowestStart) / coordinateStep});
    if (options.freeRoot) {
        const double clearance = std::max(options.leastClearance, options.tipMargin + underPath);
        const double most = (lowestRadius_ - highestRoot_) / m + options.tipMargin - clearance;
        bounds_.push_back({(std::min(most, 0.0) - deepestSinking) / coordinateStep, most / coordinateStep});
    }
}

TipPath FilletSpace::pathBeside(const Gear& gear) const {
    const Pair& pair = *evaluation_.pair;
    return {gear, pair.mate, pair.centreDistance, pair.mate.tipRadius + options_.tipMargin * gear.normalModule};
}

Diagnostic FilletSpace::noRoom(const Message& cause) const {
    return error(
        "no-room-for-fillet", "tip-margin",
        say("No smooth fillet clears the mate's tip with a margin of {} modules.", number(options_.tipMargin)) + cause +
            say(options_.tipMargin > 0 ? "A smaller margin may also do." : "No margin is left to give up."));
}

Result<Coordinates> FilletSpace::firstClear() const {
    const Gear& gear = evaluation_.gear;
    if (!options_.freeRoot && lowestRadius_ < highestRoot_ + underPath * gear.normalModule) {
        return fail(noRoom(say("The tip reaches down to a diameter of {}, and the root is at {}. Free the root, or "
                               "shorten the mate's tip.",
                               length(2 * lowestRadius_), length(2 * highestRoot_))));
    }
    // The more the bends gather in the middle, the further the curve draws back into its corner.
    constexpr int starts = 12;
    const Interval depths = bounds_[bendCount];
    for (int gathering = 0; gathering <= 4 && pathBeside(gear).limitRollLength() > 0; ++gathering) {
        for (int start = 0; start <= starts; ++start) {
            Coordinates at;
            for (std::size_t i = 0; i < bendCount; ++i) {
                at.push_back(-gathering * std::cos(2 * pi * static_cast<double>(i) / (bendCount - 1)));
            }
            at.push_back(std::lerp(depths.least, depths.most, square(1.0 * start / starts)));
            if (options_.freeRoot) {
                at.push_back(std::min(0.0, bounds_.back().most));
            }
            if (clear(gearsAt(at))) {
                return {at, {}};
            }
        }
    }
    return fail(noRoom(say("Only an undercut would let it pass a base diameter of {}. Give the gear more shift or more "
                           "teeth, or shorten the mate's tip.",
                           length(2 * gear.baseRadius))));
}

Design FilletSpace::designAt(const Coordinates& at) const {
    OptimizedFillet fillet;
    for (std::size_t i = 0; i < bendCount; ++i) {
        fillet.bends.push_back(std::exp(at[i]));
    }
    fillet.startDepth = coordinateStep * at[bendCount];
    fillet.rootRise = options_.freeRoot ? coordinateStep * at.back() : 0;
    fillet.tipMargin = options_.tipMargin;
    Design design = evaluation_.design;
    design.gear.fillet = FilletKind::Optimized;
    design.gear.optimizedFillet = std::move(fillet);
    return design;
}

std::vector<Gear> FilletSpace::gearsAt(const Coordinates& at) const {
    Recipe recipe = evaluation_.gear.shape->recipe;
    recipe.inputs = designAt(at).gear;
    const Result<Gear> gear = generate(recipe);
    return gear ? statesOf(*gear) : std::vector<Gear>();
}

std::vector<Gear> FilletSpace::statesOf(const Gear& gear) const {
    std::vector<Gear> gears;
    for (const double allowance : allowances_) {
        const Result<Gear> cut = withAllowance(gear, allowance);
        if (!cut) {
            return {};
        }
        gears.push_back(*cut);
    }
    return gears;
}

std::vector<double> FilletSpace::gaps(const std::vector<Gear>& gears) const {
    std::vector<double> found;
    for (const Gear& gear : gears) {
        const TipPath path = pathBeside(gear);
        for (int i = 0; i < pathPlaces; ++i) {
            // The places crowd round the bottom of the loop. At its top the path grazes the involute, so there the
            // spare dies away.
            const double height = square(1.0 * i / pathPlaces);
            const double radius = std::lerp(lowestRadius_, limitRadius_, height);
            const double gap = radius * (path.bearingAt(radius) - bearingOf(flankAt(gear, radius).point));
            found.push_back(gap / gear.normalModule - spareGap * (1 - height));
        }
    }
    return found;
}

bool FilletSpace::clear(const std::vector<Gear>& gears) const {
    return !gears.empty() && std::ranges::all_of(gears, [&](const Gear& gear) {
        return gear.rootRadius < lowestRadius_ && (gear.undercut || gear.formRadius <= limitRadius_) &&
               pathBeside(gear).overlapWith(gear) <= 1e-9 * gear.normalModule;
    });
}

} // namespace toothform
