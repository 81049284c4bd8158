#include "report/results.hpp"
#include "ui/draw/marked_text.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/inspection.hpp"
#include "ui/pictures/instruments.hpp"
#include "ui/pictures/thickness.hpp"
#include "ui/print/sheets.hpp"

#include <toothform/inputs.hpp>
#include <toothform/measuring.hpp>
#include <toothform/meshing.hpp>
#include <toothform/methods.hpp>
#include <toothform/text.hpp>
#include <toothform/units.hpp>

#include "ui/pictures/modification.hpp"
#include <QPainter>
#include <QRegularExpression>

namespace toothform::ui {
namespace {

constexpr std::size_t leastForCharts = 10;
constexpr double boxHeight = 34;
constexpr double setUpHeight = 150;
constexpr double chartHeight = 200;

Grid toleranceData(const Evaluation& evaluation, Units units) {
    const Design& design = evaluation.design;
    Record record = toleranceRecord(evaluation);
    if (const auto measured = design.instruments.measuredTipDiameter) {
        record.push_back({"measured", "Measured tip diameter", "", Quantity::Length, *measured});
    }
    return listOf(record, units, 3);
}

QStringList warningsOf(const Evaluation& evaluation, Diagnostics diagnostics, Units units) {
    diagnostics = withoutNotes(std::move(diagnostics));
    for (const Measurement& one : evaluation.inspection.measurements) {
        if (one.problem && (one.limits || hasSpan(evaluation.gear) || one.method == Method::Pins)) {
            diagnostics.push_back(*one.problem);
        }
    }
    QStringList lines;
    for (const Diagnostic& one : diagnostics) {
        lines << sentence(one.message, units);
    }
    const Allowances& allowances = evaluation.inspection.allowances;
    if (allowances.upper == allowances.lower) {
        lines << tr("No thickness tolerance is set, so the upper and lower limits are the same.");
    }
    lines.removeDuplicates();
    return lines;
}

/// A sketch of each set-up that is valid on this gear, under its name.
std::vector<Printout::Block> setUps(const Evaluation& evaluation, Units units) {
    std::vector<Printout::Block> blocks;
    const auto add = [&](const QString& caption, Method method, bool wholeGear) {
        blocks.emplace_back([caption,
                             sketch = blockOf(instrumentFigure(evaluation, {method, units, false, wholeGear, true}))](
                                QPainter& painter, const QRectF& box) {
            painter.setPen(Theme::light().muted);
            drawMarked(painter, {box.topLeft(), QSizeF(box.width(), Printout::rowHeight)}, caption, Qt::AlignHCenter);
            sketch(painter, box.adjusted(0, Printout::rowHeight, 0, 0));
        });
    };
    for (const MethodName& name : methodsOn(evaluation.gear)) {
        if (const Measurement& one = evaluation.inspection.of(name.method);
            name.method != Method::Arc && one.limits && !one.problem) {
            add(name.method == Method::Rollers ? tr("Over three rollers")
                                               : translated(labelOf(name.method, evaluation.gear)),
                name.method, usesPins(name.method));
        }
    }
    if (blocks.size() < 5 && !evaluation.inspection.of(Method::Pins).problem) {
        add(isHelical(evaluation.gear) && !isRack(evaluation.gear) ? tr("A ball in its space")
                                                                   : tr("A pin in its space"),
            Method::Pins, false);
    }
    return blocks;
}

QString standardToothOf(const Design& design) {
    const ToothSystem* system = systemOf(design);
    if (system == nullptr) {
        return {};
    }
    const bool asDesignated = design.spline.empty() || changed(design, {{"spline", design.spline}}).gear == design.gear;
    // The designation has passed its rule, so it holds no marks.
    const QString spline = design.spline.empty()
                               ? QString()
                               : ' ' + QString::fromStdString(design.spline)
                                           .remove(QRegularExpression(R"(^\s*DIN\s*5480[\s–-]*)",
                                                                      QRegularExpression::CaseInsensitiveOption));
    return ": " + translated(system->label) + spline +
           (keepsToSystem(design) && asDesignated ? QString() : tr(", modified"));
}

Grid emptyBoxes(const Evaluation& evaluation, Units units, int rows) {
    Grid grid{{{tr("Part or serial number")}}, {}};
    for (const MethodName& name : methodsOn(evaluation.gear)) {
        const Measurement& one = evaluation.inspection.of(name.method);
        if (one.method != Method::Arc && !one.problem && one.limits) {
            grid.headings.push_back(
                {translated(labelOf(one.method, evaluation.gear)),
                 tr("%1 to %2")
                     .arg(figureOf(length(std::min(one.limits->lower, one.limits->upper)), units),
                          figureOf(length(std::max(one.limits->lower, one.limits->upper)), units))});
        }
    }
    grid.headings.push_back({tr("Verdict")});
    grid.rows.assign(static_cast<std::size_t>(std::max(rows, 1)), std::vector<Cell>(grid.headings.size()));
    return grid;
}

} // namespace

Grid gearData(const Evaluation& evaluation, Units units) {
    Record record = describe(evaluation.gear);
    std::erase_if(record, [&](const Entry& one) {
        return one.key == "min_shift" || one.key.ends_with("base_thickness") || one.key == "transverse_tip_thickness" ||
               (one.key == "face_width" && !evaluation.design.gear.faceWidth) ||
               (one.key == "fillet_start_radius" && evaluation.gear.fillet == FilletKind::Trochoid) ||
               one.key == "undercut";
    });
    const Design& design = evaluation.design;
    if (design.notation.circularPitch) {
        record.insert(record.begin(),
                      {"circular_pitch", "Circular pitch", "p", Quantity::Length, pi * design.normalModule});
    } else if (design.notation.transverse && design.statedAsDiametralPitch) {
        record.insert(record.begin(), {"dp", "Diametral pitch, transverse", "P_{t}", Quantity::DiametralPitch,
                                       parameter("transverse-dp").binding.get(design)});
    } else if (units == Units::Inch || design.statedAsDiametralPitch) {
        record.insert(record.begin(),
                      {"dp", "Diametral pitch", "P", Quantity::DiametralPitch, parameter("dp").binding.get(design)});
    }
    if (design.gear.depth.form == Depth::Form::Dedendum) {
        record.push_back({"dedendum", "Dedendum", "h_{f}*", Quantity::Number, design.gear.depth.value});
    }
    if (evaluation.pair && isModified(design.gear.modification)) {
        std::ranges::copy_if(selected(describeReliefs(*evaluation.pair, loadingOf(evaluation)),
                                      {"tip_relief", "tip_relief_start", "crowning"}),
                             std::back_inserter(record), [](const Entry& one) { return one.value != Value(0.0); });
    }
    if (hasMate(evaluation.design)) {
        const Pair& pair = *evaluation.pair;
        record.push_back(isRack(pair.mate) ? Entry{"mate", "Mate", "", Quantity::Number, "rack"}
                                           : Entry{"mate", "Mate's teeth", "z_{2}", Quantity::Count,
                                                   static_cast<double>(pair.mate.teeth)});
        record.push_back(entry(describe(pair), hasRack(pair) ? "mounting_distance" : "center_distance"));
    }
    return listOf(record, units, 3);
}

Printout inspectionSheet(const Evaluation& evaluation, const Diagnostics& diagnostics, const Paper& paper) {
    const Units units = paper.units;
    const std::vector<Reading>& readings = evaluation.design.readings;
    const auto judged = judge(evaluation, readings);
    Diagnostics all = diagnostics;
    append(all, judged.diagnostics);
    const QStringList warnings = warningsOf(evaluation, all, units);
    QString advice = sentence(evaluation.inspection.recommendation, units);
    for (const MethodName& name : methodNames) {
        if (const auto convention = conventionOf(evaluation.gear, name.method)) {
            advice += ' ' + sentence(convention->message, units);
        }
    }

    Printout sheet(tr("Gear inspection sheet"), evaluation.design.title, paper, Printout::Kind::Signed);
    sheet.addHeading(tr("Gear data, at nominal thickness") + standardToothOf(evaluation.design));
    sheet.addList(gearData(evaluation, units));
    sheet.addHeading(tr("Tolerances"));
    sheet.addList(toleranceData(evaluation, units));
    if (const QString sources = toleranceSources(evaluation); !sources.isEmpty()) {
        sheet.addParagraph(sources);
    }
    const Grid limits = limitsGrid(evaluation, units);
    const std::vector<Printout::Block> sketches = setUps(evaluation, units);
    std::vector<Printout::Block> charts;
    for (const Plot& chart : modificationCharts(evaluation, units, Theme::light())) {
        charts.push_back(blockOf(chart));
    }

    // The tooth's pictures take what the rest and a few readings leave of the first page, and give way if that is too
    // little.
    double below = 2 * Printout::headingHeight + (2.5 + static_cast<double>(limits.rows.size())) * 24 +
                   sheet.heightOf(advice) + (sketches.empty() ? 0 : setUpHeight) + (charts.empty() ? 0 : chartHeight) +
                   42 + 3 * boxHeight;
    for (const QString& warning : warnings) {
        below += sheet.heightOf(warning) + Printout::headingHeight / static_cast<double>(warnings.size());
    }
    if (const double height = sheet.room() - below; height >= 215 || !readings.empty()) {
        Plot thickness = thicknessPlot({evaluation.gear, units}, Theme::light());
        if (height < 280) {
            thickness.y.title = titled("s_{k}", Quantity::Length, units);
        }
        sheet.addRow(std::clamp(height, 245.0, 320.0),
                     {blockOf(dimensionedTooth(evaluation.gear, units)), blockOf(thickness)});
    }

    if (!charts.empty()) {
        sheet.addRow(chartHeight, charts);
    }
    sheet.addHeading(tr("What each instrument must read"));
    sheet.addTable(limits, 24);
    if (!sketches.empty()) {
        sheet.addRow(setUpHeight, sketches);
    }
    sheet.addParagraph(advice);
    if (!warnings.isEmpty()) {
        sheet.addHeading(tr("Warnings"), Printout::rowHeight);
    }
    for (const QString& warning : warnings) {
        sheet.addParagraph(warning);
    }
    if (readings.empty()) {
        sheet.addHeading(tr("Readings"), 42 + boxHeight);
        sheet.addTable(emptyBoxes(evaluation, units, static_cast<int>((sheet.room() - 42) / boxHeight)), boxHeight,
                       true);
    } else if (judged) {
        const auto rejected = std::ranges::count_if(*judged, &Judgement::rejected);
        const auto open = std::ranges::count(readings, false, &Reading::measured);
        const QString verdict = rejected == 0 && open == 0
                                    ? tr("Readings: all within the limits")
                                    : tr("Readings: %1 of %2 outside the limits").arg(rejected).arg(readings.size());
        sheet.addHeading(open == 0 ? verdict : verdict + tr(", and %1 not measured").arg(open));
        sheet.addTable(judgementGrid(*judged, units));
        sheet.addHeading(tr("Summary"));
        sheet.addTable(summaryGrid(evaluation, *judged, units));
        for (const Diagnostic& caution : cautionsOn(evaluation, *judged)) {
            sheet.addParagraph(sentence(caution.message, units));
        }
        if (readings.size() >= leastForCharts) {
            const ReadingPlots plots = readingPlots(evaluation, *judged, units, Theme::light());
            sheet.addRow(260, {blockOf(plots.run), blockOf(plots.histogram)});
        }
    } else {
        sheet.addHeading(tr("Readings: not judged"));
        sheet.addTable(unjudgedGrid(readings, units));
    }
    return sheet;
}

} // namespace toothform::ui
