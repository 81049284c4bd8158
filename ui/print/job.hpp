// Printing for the command line. It names no Qt type, so its callers need no Qt.
#pragma once

#include <toothform/evaluation.hpp>
#include <toothform/stress.hpp>

#include <functional>

namespace toothform::ui {

struct Paper {
    bool letter = false; ///< otherwise A4
    Units units = Units::Metric;
    std::optional<Point> size{}; ///< in mm, of whatever paper a printer was told to use instead
    std::string language{};      ///< such as "de"; the window's when empty
};

struct PrintJob {
    Evaluation evaluation;
    Diagnostics diagnostics;
    Paper paper{};
    std::optional<MeshOptions> stressReport{}; ///< if set, the root stress report in place of the inspection sheet
    std::optional<int> contactPositions{};     ///< likewise the report on loaded contact
    bool rating = false;                       ///< likewise the rating
    bool cutter = false;                       ///< likewise the drawing of the cutter
};

/// The bytes of a PDF. It needs no display.
std::string printToPdf(const PrintJob& job);

using Printer = std::function<std::string(const PrintJob&)>;

} // namespace toothform::ui
