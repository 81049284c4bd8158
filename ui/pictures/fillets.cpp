#include "ui/pictures/fillets.hpp"

#include "report/results.hpp"
#include "ui/draw/gear_drawing.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/stress.hpp"

#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

namespace toothform::ui {

Figure spaceFigure(const std::vector<FilletOutline>& outlines, const FilletClearance& clearance, Units units) {
    if (outlines.empty()) {
        return {};
    }
    const Gear& gear = outlines.front().gear;
    const double upright = spaceBearing(gear);
    const double next = upright - 2 * halfPitchAngle(gear);
    const Turn turn(upright);
    const double top = std::lerp(clearance.limitRadius.value_or(gear.formRadius), gear.tipRadius, 0.12);
    const Point corner = turn(flankAt(gear, top).point);
    const Point waist = turn(flankAt(gear, gear.formRadius).point);
    Figure figure{.extent = Extent::of({corner,
                                        Turn(next)(oppositePointAt(gear, top)),
                                        waist,
                                        Turn(next)(oppositePointAt(gear, gear.formRadius)),
                                        {0, gear.rootRadius}}),
                  .margins = {24, 12, 24, 62}};
    figure.draw = [=](Sketch& sketch) {
        const Theme& theme = sketch.theme();
        drawGear(sketch, gear, {theme.body, QPen(Qt::NoPen), -1}, {{}, upright});
        Legend legend;
        for (const FilletOutline& one : outlines) {
            for (const double side : {next, upright}) {
                drawTooth(sketch, one.gear, theme.series(one.series), {{}, side});
            }
            sketch.dot(turn(flankAt(one.gear, one.gear.formRadius).point), theme.series(one.series).color(), 2.5);
            legend.push_back({one.name, theme.series(one.series)});
        }
        const QPen path = stroke(theme.ink, 0.9);
        for (std::vector<Point> points : clearance.tipPaths) {
            std::ranges::transform(points, points.begin(), turn);
            sketch.line(points, path);
        }
        if (!clearance.tipPaths.empty()) {
            legend.push_back({tr("Path of the mate's tip"), path});
        }
        sketch.legend(legend);
        sketch.scaleBar(units);
        if (clearance.limitRadius) {
            sketch.circle({}, *clearance.limitRadius, stroke(theme.muted, 1, Qt::DashLine));
            sketch.labelCircle({}, *clearance.limitRadius, 1, isRack(gear) ? tr("Limit line") : tr("Limit circle"),
                               theme.muted);
        }
    };
    return figure;
}

FilletClearance clearanceToDraw(const Evaluation& evaluation) {
    return isHelical(evaluation.gear) ? FilletClearance() : filletClearance(evaluation, loadedFlank(evaluation));
}

std::vector<FilletOutline> filletOutlines(const StressStudy& study) {
    std::vector<FilletOutline> outlines;
    for (std::size_t i = 0; i < study.cases.size(); ++i) {
        if (const auto& report = study.cases[i].report) {
            outlines.push_back({translated(study.cases[i].label), report->load.gear, i});
        }
    }
    return outlines;
}

Figure filletShapes(const StressStudy& study, Units units) {
    return spaceFigure(filletOutlines(study), clearanceToDraw(study.evaluation), units);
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
                                gear.internal || isRack(gear) || isHelical(gear)
                                    ? tr("Only for external spur gears")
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
        plot.markers.push_back({point(loadedFlank(study.evaluation).formRadius, study.own->stress.maxTensileStress),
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
