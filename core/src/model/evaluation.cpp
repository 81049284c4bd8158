#include "model/evaluation.hpp"

#include "geometry/pairing.hpp"
#include "inspection/inspector.hpp"
#include "model/messages.hpp"

namespace toothform {

Result<Evaluation> evaluate(const Design& design) {
    Result<Gear> gear = makeGear(design);
    Diagnostics diagnostics = std::move(gear.diagnostics);
    if (!gear) {
        return fail(std::move(diagnostics));
    }
    const Result<Inspection> inspection = inspect(design, *gear);
    if (!inspection) {
        append(diagnostics, inspection.diagnostics);
        return fail(std::move(diagnostics));
    }
    Result<Pair> pair = pairWith(design, *gear);
    if (hasMate(design)) {
        append(diagnostics, pair.diagnostics);
        if (!pair) {
            return fail(std::move(diagnostics));
        }
    }
    append(diagnostics, inspection.diagnostics);
    return {Evaluation{design, *gear, std::move(pair), *inspection}, std::move(diagnostics)};
}

} // namespace toothform
