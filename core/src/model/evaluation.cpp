#include "model/evaluation.hpp"

#include "model/messages.hpp"

namespace toothform {

Result<Evaluation> evaluate(const Design& design) {
    Result<Gear> gear = makeGear(design);
    if (!gear) {
        return fail(std::move(gear.diagnostics));
    }
    return {Evaluation{design, *gear}, std::move(gear.diagnostics)};
}

} // namespace toothform
