#include "app/commands/commands.hpp"
#include "app/pdf_output.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/readings.hpp>
#include <toothform/text.hpp>

namespace toothform::cli {
namespace {

Result<Answer> sheet(const Request& request, const Evaluation& evaluation) {
    const Result<std::vector<Reading>> readings = readingsFor(request, evaluation);
    if (!readings) {
        return fail(readings.diagnostics);
    }
    Diagnostics found = readings.diagnostics;
    append(found, judge(evaluation, *readings).diagnostics);
    ui::PrintJob job{.evaluation = evaluation, .diagnostics = evaluateUntried(evaluation.design).diagnostics};
    job.evaluation.design.readings = *readings;
    if (auto problem = hasError(found) ? std::nullopt : writePdf(request, job)) {
        found.push_back(*problem);
    }
    if (hasError(found)) {
        return fail(found);
    }
    return {
        Answer{{{"", "", Record{{"file", "Written to", "", Quantity::Number, request.get<std::string>("output")}}}}},
        found};
}

} // namespace

Command sheetCommand() {
    return {.name = "sheet",
            .summary = "Write the inspection sheet as a PDF",
            .example = "--module 4 --teeth 25 --fit cd25 --grade 7 --part Pinion -o sheet.pdf",
            .options = {pdfOption(true), readingsOption(), methodOption(), paperOption(), languageOption()},
            .action = onEvaluated(sheet),
            .ofEitherMember = true};
}

} // namespace toothform::cli
