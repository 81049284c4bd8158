// The fillets side by side.
#pragma once

#include "ui/draw/figure.hpp"
#include "ui/draw/plot.hpp"
#include "ui/model/grid.hpp"

#include <toothform/meshing.hpp>
#include <toothform/optimise.hpp>

namespace toothform::ui {

struct FilletOutline {
    QString name;
    Gear gear;
    std::size_t series = 0;
};

/// One tooth space with the outlines on top of each other, the limit circle and the path of the mate's tip.
Figure spaceFigure(const std::vector<FilletOutline>& outlines, const FilletClearance& clearance, Units units);

/// Beside the loaded flank. Nothing for a helical gear: its clearance is transverse, and its stress is that of the
/// virtual gear.
FilletClearance clearanceToDraw(const Evaluation& evaluation);

std::vector<FilletOutline> filletOutlines(const StressStudy& study);
Figure filletShapes(const StressStudy& study, Units units);
Plot filletCurves(const StressStudy& study, Units units, const Theme& theme);
Plot startRadiusPlot(const StressStudy& study, Units units, const Theme& theme);
Grid filletGrid(const StressStudy& study, Units units);

} // namespace toothform::ui
