#include "ui/pictures/fillets.hpp"

#include "geometry/flank.hpp"
#include "geometry/kinds.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"
#include "ui/draw/gear_drawing.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/stress.hpp"

namespace toothform::ui {

StressStudy studyStress(const Evaluation& evaluation, const MeshOptions& options, const Progress& progress) {
    const auto part = [&](double from, double to) -> Progress {
        return [=](double fraction) { return !progress || progress(std::lerp(from, to, fraction)); };
    };
    StressStudy study{evaluation, filletRoom(evaluation), stressReport(evaluation, options, part(0, 0.1)), {}, {}, {}};
    study.diagnostics = study.own.diagnostics;
    if (study.own) {
        const auto cases = compareFillets(evaluation, options, part(0.1, 0.5));
        study.cases = cases.value.value_or(study.cases);
        for (const Diagnostic& reason : cases ? Diagnostics() : cases.diagnostics) {
            study.diagnostics.push_back(note(reason.code, reason.parameter, reason.message));
        }
        study.starts = stressAgainstStart(evaluation, 14, part(0.5, 1)).value.value_or(study.starts);
    }
    for (const FilletCase& one : study.cases) {
        const auto cause = std::ranges::find(one.report.diagnostics, Severity::Error, &Diagnostic::severity);
        if (cause != one.report.diagnostics.end()) {
            study.diagnostics.push_back(note(cause->code, "", say("{}:", one.label) + cause->message));
        }
    }
    return study;
}

Figure spaceFigure(const std::vector<FilletOutline>& outlines, const FilletRoom& room, Units units) {
    if (outlines.empty()) {
        return {};
    }
    const Gear& gear = outlines.front().gear;
    const double upright = halfPitchAngle(gear);
    const Turn turn(upright);
    const double top = std::lerp(room.limitRadius.value_or(gear.formRadius), gear.tipRadius, 0.12);
    const Point corner = turn(flankAt(gear, top).point);
    const Point waist = turn(flankAt(gear, gear.formRadius).point);
    Figure figure{.extent = Extent::of({corner, mirrored(corner), waist, mirrored(waist), {0, gear.rootRadius}}),
                  .margins = {24, 12, 24, 62}};
    figure.draw = [=](Sketch& sketch) {
        const Theme& theme = sketch.theme();
        drawGear(sketch, gear, {theme.body, QPen(Qt::NoPen), -1}, {{}, upright});
        Legend legend;
        for (const FilletOutline& one : outlines) {
            for (const double side : {-upright, upright}) {
                drawTooth(sketch, one.gear, theme.series(one.series), {{}, side});
            }
            sketch.dot(turn(flankAt(one.gear, one.gear.formRadius).point), theme.series(one.series).color(), 2.5);
            legend.push_back({one.name, theme.series(one.series)});
        }
        const QPen path = stroke(theme.ink, 0.9);
        for (std::vector<Point> points : room.tipPaths) {
            std::ranges::transform(points, points.begin(), turn);
            sketch.line(points, path);
        }
        if (!room.tipPaths.empty()) {
            legend.push_back({tr("Path of the mate's tip"), path});
        }
        sketch.legend(legend);
        sketch.scaleBar(units);
        if (room.limitRadius) {
            sketch.circle({}, *room.limitRadius, stroke(theme.muted, 1, Qt::DashLine));
            sketch.labelCircle({}, *room.limitRadius, 1, tr("Limit circle"), theme.muted);
        }
    };
    return figure;
}

FilletRoom roomToDraw(const Gear& gear, const FilletRoom& room) {
    return isHelical(gear) ? FilletRoom() : room;
}

Figure filletShapes(const StressStudy& study, Units units) {
    std::vector<FilletOutline> outlines;
    for (std::size_t i = 0; i < study.cases.size(); ++i) {
        if (const auto& report = study.cases[i].report) {
            outlines.push_back({translated(study.cases[i].label), report->load.gear, i});
        }
    }
    return spaceFigure(outlines, roomToDraw(study.evaluation.gear, study.room), units);
}

Plot filletCurves(const StressStudy& study, Units units, const Theme& theme) {
    Plot plot;
    for (std::size_t i = 0; i < study.cases.size(); ++i) {
        if (const auto& report = study.cases[i].report) {
            plot.traces.push_back({translated(study.cases[i].label), theme.series(i),
                                   stressCurve(report->stress, &SurfaceStress::principal, units)});
        }
    }
    fitStressAxes(plot, units);
    return plot;
}

Plot startRadiusPlot(const StressStudy& study, Units units, const Theme& theme) {
    const auto point = [&](double radius, double stress) {
        return QPointF(shown(length(radius), units), shown({stress, Quantity::Stress}, units));
    };
    Plot plot;
    plot.x.title = titled(tr("The ellipse's start radius"), Quantity::Length, units);
    if (study.starts.empty()) {
        const Gear& gear = study.evaluation.gear;
        plot.markers.push_back({{0.5, 0.5},
                                gear.internal || isHelical(gear) ? tr("Only for external spur gears")
                                                                 : tr("No ellipse fits this gear and its mate"),
                                theme.muted,
                                false});
        return plot;
    }
    plot.traces.push_back({{}, stroke(theme.purple, 2), {}});
    for (const StartPoint& one : study.starts) {
        plot.traces[0].points << point(one.startRadius, one.stress);
    }
    auto [least, most] = plot.span();
    if (!study.cases.empty() && study.cases.front().report) {
        const double first = point(0, study.cases.front().report->stress.maxTensileStress).y();
        plot.rules.push_back(
            {Qt::Horizontal, first, translated(study.cases.front().label), stroke(theme.involute, 1, Qt::DashLine)});
        least = std::min(least, first);
        // A nearly flat ellipse has a stress so high that it would hide the part of the curve worth choosing from.
        most = std::clamp(most, first, 1.6 * std::max(first, least));
    }
    if (study.own && study.evaluation.design.gear.fillet == FilletKind::Elliptical) {
        plot.markers.push_back({point(study.evaluation.gear.formRadius, study.own->stress.maxTensileStress),
                                tr("This design"), theme.ink});
    }
    QList<QPointF>& curve = plot.traces[0].points;
    while (curve.size() > 2 && curve[1].y() > most) {
        curve.removeFirst();
    }
    plot.x = axisAround(plot.x.title, curve.front().x(), curve.back().x(), 0.04);
    plot.y = axisAround(titled(tr("Peak"), Quantity::Stress, units), least, most, 0.12);
    return plot;
}

Grid filletGrid(const StressStudy& study, Units units) {
    Grid grid = gridOf(
        selected(describe(study.cases), {"label", "start_radius", "max_tensile_stress", "change_percent"}), units);
    grid.headings.push_back({tr("Remark")});
    for (std::size_t i = 0; i < study.cases.size(); ++i) {
        const FilletCase& one = study.cases[i];
        const QString fault = !one.report ? tr("Not possible") : one.clearsMate ? QString() : tr("Hits the mate");
        const bool inUse = one.design.gear == study.evaluation.design.gear;
        grid.rows[i].push_back({fault.isEmpty() && inUse ? tr("In use") : fault, Cell::Kind::Label,
                                fault.isEmpty() ? Tone::Strong : Tone::Bad});
    }
    return grid;
}

} // namespace toothform::ui
