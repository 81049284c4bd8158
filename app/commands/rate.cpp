#include "app/commands/commands.hpp"
#include "app/pdf_output.hpp"
#include "report/results.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/files.hpp>
#include <toothform/text.hpp>

namespace toothform::cli {
namespace {

Result<Answer> rating(const Request& request, const Evaluation& evaluation) {
    const auto name = request.get<std::string>("output");
    if (request.has("output") && extensionOf(pathFromUtf8(name)) != ".pdf") {
        return fail(usageError("output", say("The name {} must end with .pdf.", excerpt(name))));
    }
    Result<Rating> rated = rate(evaluation);
    if (!rated) {
        return fail(rated.diagnostics);
    }
    if (auto problem = request.has("output")
                           ? writePdf(request, {.evaluation = evaluation,
                                                .diagnostics = evaluateUntried(evaluation.design).diagnostics,
                                                .rating = true})
                           : std::nullopt) {
        return fail(*problem);
    }
    Record capacity = describeCapacity(*rated);
    capacity.push_back({"file", "Written to", "", Quantity::Number, request.has("output") ? Value(name) : Value()});
    Answer answer{{{"", "Factors of ISO 6336:2019; index 1 is the pinion", describe(*rated)},
                   {"", "What the pair allows", std::move(capacity)}}};
    if (!request.get<bool>("json")) {
        answer.sections.insert(answer.sections.begin() + 1, {"", "Safeties", describeSafeties(*rated)});
    }
    rated.diagnostics.push_back(limitsOfRating());
    return {std::move(answer), std::move(rated.diagnostics)};
}

} // namespace

Command rateCommand() {
    return {.name = "rate",
            .summary = "Print the safeties against pitting and breakage, by ISO 6336",
            .example = "--module 3 --teeth 21 --mate-teeth 68 --power 30 --material-class carburized",
            .options = {{.name = "output",
                         .letter = 'o',
                         .label = "The file to write",
                         .sample = "FILE.pdf",
                         .kind = Parameter::Kind::Text,
                         .help = "Write a report with every formula and its numbers."},
                        paperOption(),
                        languageOption()},
            .action = onEvaluated(rating)};
}

} // namespace toothform::cli
