#include "model/messages.hpp"
#include "strength/analysis.hpp"

namespace toothform {

Result<RootStress> rootStress(const Design& design, const MeshOptions& options, const Progress& progress) {
    const Result<Evaluation> evaluation = evaluate(design);
    if (!evaluation) {
        return fail(evaluation.diagnostics);
    }
    Diagnostics found = evaluation.diagnostics;
    const Result<LoadCase> load = loadCaseOf(*evaluation);
    append(found, load.diagnostics);
    if (!load) {
        return fail(std::move(found));
    }
    Result<RootStress> stress = analyse(*load, options, progress);
    append(found, stress.diagnostics);
    return {std::move(stress.value), std::move(found)};
}

} // namespace toothform
