#include "app/commands/commands.hpp"
#include "geometry/gear_records.hpp"

namespace toothform::cli {
namespace {

Result<Answer> report(const Request& /*request*/, const Evaluation& evaluation) {
    return {Answer{{{"gear", "Gear", describe(evaluation.gear)}}}, {}};
}

} // namespace

Command reportCommand() {
    return {.name = "report",
            .summary = "Print the gear's diameters and thicknesses",
            .example = "--module 2 --teeth 14 --shift 0.2",
            .action = onEvaluated(report)};
}

} // namespace toothform::cli
