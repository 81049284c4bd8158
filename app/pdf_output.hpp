// What the subcommands that write a PDF share.
#pragma once

#include "app/command.hpp"

namespace toothform::cli {

Option pdfOption(bool required);
Option paperOption();
Option languageOption();

/// To the file that --output names, on the request's paper and in its units.
[[nodiscard]] std::optional<Diagnostic> writePdf(const Request& request, ui::PrintJob job);

} // namespace toothform::cli
