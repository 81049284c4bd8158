// The fillets side by side.
#pragma once

#include "geometry/fillet_room.hpp"
#include "study/stress_studies.hpp"
#include "ui/draw/figure.hpp"
#include "ui/draw/plot.hpp"
#include "ui/model/grid.hpp"

namespace toothform::ui {

struct StressStudy {
    Evaluation evaluation;
    FilletRoom room;
    Result<StressReport> own;
    std::vector<FilletCase> cases;
    std::vector<StartPoint> starts;
    Diagnostics diagnostics; ///< also why a fillet is missing
};

StressStudy studyStress(const Evaluation& evaluation, const MeshOptions& options = {}, const Progress& progress = {});

struct FilletOutline {
    QString name;
    Gear gear;
    std::size_t series = 0;
};

/// One tooth space with the outlines on top of each other, the limit circle and the path of the mate's tip.
Figure spaceFigure(const std::vector<FilletOutline>& outlines, const FilletRoom& room, Units units);

/// Nothing for a helical gear: its room is transverse, and its stress is that of the virtual gear.
FilletRoom roomToDraw(const Gear& gear, const FilletRoom& room);

Figure filletShapes(const StressStudy& study, Units units);
Plot filletCurves(const StressStudy& study, Units units, const Theme& theme);
Plot startRadiusPlot(const StressStudy& study, Units units, const Theme& theme);
Grid filletGrid(const StressStudy& study, Units units);

} // namespace toothform::ui
