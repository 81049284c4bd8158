// One hob on gears of many tooth counts.
#include "advice/pair_advice.hpp"
#include "study/fillet_search.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/optimise.hpp>

#include <set>
#include <toothform/text.hpp>

namespace toothform {
namespace {

/// Without the inputs that suit only the design's own size.
Design withTeeth(const Evaluation& evaluation, int teeth) {
    Design design = withoutReadings(evaluation.design);
    if (teeth == design.gear.teeth) {
        return design;
    }
    const Gear& gear = evaluation.gear;
    const double scale = static_cast<double>(teeth) / gear.teeth;
    design.gear = inputsOf(gear);
    design.gear.teeth = teeth;
    design.gear.tipDiameter.reset();
    design.gear.hub = {};
    design.gear.bore = gear.bore ? std::optional(*gear.bore * scale) : std::nullopt;
    design.mate.teeth = design.mate.teeth == gear.teeth && !design.mate.rack ? teeth : design.mate.teeth;
    design.mate.tipDiameter = design.mate.bore = design.centreDistance = std::nullopt;
    if (design.mate.depth.form == Depth::Form::RootDiameter) {
        design.mate.depth = {};
    }
    design.tolerance = {"", evaluation.inspection.allowances.upper, evaluation.inspection.allowances.lower};
    design.mate.tolerance = {};
    design.instruments = {};
    design.load = {forceOf(design.load, loadedFlank(evaluation)), {}, {}, design.load.flank};
    return design;
}

std::optional<double> peakOf(const Result<Evaluation>& evaluation) {
    const Result<LoadCase> load = evaluation ? loadCaseOf(*evaluation) : Result<LoadCase>();
    const Result<RootStress> stress = load ? analyse(*load) : Result<RootStress>();
    return stress ? std::optional(stress->maxTensileStress) : std::nullopt;
}

} // namespace

Result<std::vector<HobUse>> hobOnOtherGears(const Evaluation& evaluation, const Progress& progress) {
    const std::set<int> counts{12, 14, 17, 20, 25, 30, 40, 50, 70, 100, 200, evaluation.gear.teeth};
    std::vector<HobUse> uses;
    for (const int teeth : counts) {
        if (progress && !progress(static_cast<double>(uses.size()) / static_cast<double>(counts.size()))) {
            return fail(cancelledOptimisation());
        }
        const Design design = withTeeth(evaluation, teeth);
        const Result<Evaluation> cut = evaluateUntried(design);
        uses.push_back({teeth, peakOf(cut), peakOf(evaluateUntried(fullyRounded(design))),
                        cut && (cut->gear.undercut || reversed(cut->gear).undercut),
                        cut && cut->pair && !gearIsFouled(*cut->pair)});
    }
    return {std::move(uses), {}};
}

} // namespace toothform
