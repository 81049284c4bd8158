#include "app/commands/commands.hpp"
#include "app/mesh_options.hpp"
#include "app/pdf_output.hpp"
#include "report/results.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/optimise.hpp>
#include <toothform/text.hpp>

namespace toothform::cli {
namespace {

Result<Answer> compare(const Request& request, const Evaluation& evaluation) {
    const MeshOptions mesh = meshOptionsOf(request);
    Result<std::vector<FilletCase>> cases = compareFillets(evaluation, mesh, request.progress);
    if (!cases) {
        return fail(cases.diagnostics);
    }
    cases.diagnostics.push_back(nominalStressNote());
    Table table = describe(*cases);
    if (!request.get<bool>("json")) {
        table = selected(table, {"label", "start_radius", "max_tensile_stress", "change_percent", "clears_mate"});
    }
    Answer answer{{{"fillets", "", std::move(table)}}};
    if (request.has("output")) {
        const ui::PrintJob job{.evaluation = evaluation,
                               .diagnostics = evaluateUntried(evaluation.design).diagnostics,
                               .stressReport = mesh};
        if (auto problem = writePdf(request, job)) {
            return fail(*problem);
        }
        answer.sections.push_back(
            {"", "", Record{{"file", "Written to", "", Quantity::Number, request.get<std::string>("output")}}});
    }
    return {std::move(answer), cases.diagnostics};
}

} // namespace

Command compareCommand() {
    return {.name = "compare",
            .summary = "Compare the root stress of every kind of fillet",
            .example = "--module 4 --teeth 28 --cutter-radius full -o fillets.pdf",
            .options = withMeshOptions({pdfOption(false), paperOption(), languageOption()}),
            .action = onEvaluated(compare),
            .ofEitherMember = true};
}

} // namespace toothform::cli
