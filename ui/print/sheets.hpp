// Everything that Toothform prints.
#pragma once

#include "ui/print/printout.hpp"

#include <toothform/optimise.hpp>

namespace toothform::ui {

struct Lesson;

/// One page, unless the design's readings need more. Warnings among `diagnostics` are printed.
Printout inspectionSheet(const Evaluation& evaluation, const Diagnostics& diagnostics, const Paper& paper);

/// The profile of the tool, with its dimensions; or why there is none.
Printout cutterSheet(const Evaluation& evaluation, const Diagnostics& diagnostics, const Paper& paper);

/// The conversion ratios as plots and as a table.
Printout ratioSheet(const Evaluation& evaluation, const Paper& paper);

/// The root stress, the standards' figures and the comparison of fillets.
Printout stressSheet(const StressStudy& study, const Paper& paper);

/// The mesh cycle, the Harris map and the contact pattern; or why there are none.
Printout contactSheet(const Evaluation& evaluation, const Diagnostics& diagnostics, int positions, const Paper& paper);

/// The safeties, the assumptions and every step of the working; or why there are none.
Printout ratingSheet(const Evaluation& evaluation, const Diagnostics& diagnostics, const Paper& paper);

/// The steps of the Learn tab, with the gear's numbers.
Printout workedSolution(const Lesson& lesson, const TitleBlock& title, const Paper& paper);

/// Closed contours at true size, over as many sheets as they need, once checkTemplate() has passed them.
Printout paperTemplate(const std::vector<std::vector<Point>>& contours, const TitleBlock& title, const Paper& paper);
std::optional<Diagnostic> checkTemplate(const std::vector<std::vector<Point>>& contours);

/// What defines the gear, for the head of a sheet.
Grid gearData(const Evaluation& evaluation, Units units);

} // namespace toothform::ui
