#include "app/commands/commands.hpp"
#include "app/pdf_output.hpp"

#include <toothform/cutter.hpp>
#include <toothform/evaluate.hpp>
#include <toothform/export.hpp>
#include <toothform/readings.hpp>
#include <toothform/text.hpp>

namespace toothform::cli {
namespace {

Answer written(const Request& request) {
    return {{{"", "", Record{{"file", "Written to", "", Quantity::Number, request.get<std::string>("output")}}}}};
}

Result<Answer> cutterDrawing(const Request& request, const Evaluation& evaluation) {
    if (request.has("readings") || request.has("method")) {
        return fail(usageError("cutter",
                               say("A drawing of the cutter holds no readings. Leave out --cutter, or the readings.")));
    }
    const Result<Cutter> cutter = cutterOf(evaluation.gear);
    if (!cutter) {
        return fail(cutter.diagnostics);
    }
    if (auto problem = writePdf(request, {.evaluation = evaluation,
                                          .diagnostics = evaluateUntried(evaluation.design).diagnostics,
                                          .cutter = true})) {
        return fail(*problem);
    }
    return {written(request), merged(cutter.diagnostics, aboutCutterFor(evaluation))};
}

Result<Answer> sheet(const Request& request, const Evaluation& evaluation) {
    if (request.get<bool>("cutter")) {
        return cutterDrawing(request, evaluation);
    }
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
    return {written(request), found};
}

} // namespace

Command sheetCommand() {
    return {.name = "sheet",
            .summary = "Write the inspection sheet as a PDF",
            .example = "--module 4 --teeth 25 --fit cd25 --grade 7 --part Pinion -o sheet.pdf",
            .options = {pdfOption(true),
                        readingsOption(),
                        methodOption(),
                        paperOption(),
                        languageOption(),
                        {.name = "cutter",
                         .label = "Cutter",
                         .kind = Parameter::Kind::Flag,
                         .help = "The drawing of the cutter, with its dimensions, in place of the inspection sheet."}},
            .action = onEvaluated(sheet),
            .ofEitherMember = true};
}

} // namespace toothform::cli
