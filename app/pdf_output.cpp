#include "app/pdf_output.hpp"

#include <toothform/files.hpp>
#include <toothform/text.hpp>

namespace toothform::cli {

Option pdfOption(bool required) {
    return {.name = "output",
            .letter = 'o',
            .label = "The file to write",
            .sample = "FILE.pdf",
            .kind = Parameter::Kind::Text,
            .required = required,
            .help = "The PDF to write."};
}

Option paperOption() {
    return {.name = "paper",
            .label = "Paper",
            .kind = Parameter::Kind::Choice,
            .words = {"a4", "letter"},
            .help = "The size of the pages. Default: a4."};
}

Option languageOption() {
    return {.name = "language",
            .label = "Language",
            .kind = Parameter::Kind::Choice,
            .words = {"en", "de", "zh"},
            .help = "The language of the PDF. German and Simplified Chinese are model-translated. Default: en."};
}

std::optional<Diagnostic> writePdf(const Request& request, ui::PrintJob job) {
    const std::filesystem::path path = pathFromUtf8(request.get<std::string>("output"));
    if (extensionOf(path) != ".pdf") {
        return usageError("output", say("The name {} must end with .pdf.", excerpt(toUtf8(path.filename()))));
    }
    const auto language = request.get<std::string>("language");
    job.paper = {.letter = request.get<std::string>("paper") == "letter",
                 .units = request.units(),
                 .language = language == "zh" ? "zh_CN" : language};
    return writeFile(path, request.printer(job));
}

} // namespace toothform::cli
