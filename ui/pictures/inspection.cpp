#include "ui/pictures/inspection.hpp"

#include "report/results.hpp"
#include "ui/draw/theme.hpp"
#include "ui/model/text.hpp"

#include <toothform/inputs.hpp>
#include <toothform/measuring.hpp>
#include <toothform/methods.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

#include <algorithm>
#include <map>

namespace toothform::ui {
namespace {

Cell lengthCell(std::optional<double> mm, Units units, Tone tone = Tone::Normal) {
    Cell cell = cellOf({"", "", "", Quantity::Length, maybe(mm)}, units);
    cell.tone = mm ? tone : cell.tone;
    return cell;
}

Heading lengthHeading(const QString& label, Units units) {
    return {label, "(" + unitSymbol(Quantity::Length, units) + ")", true};
}

QString methodLabel(const MethodName& name) {
    return name.method == Method::Pins      ? tr("Pins or balls")
           : name.method == Method::Rollers ? tr("Rollers or wires")
                                            : tr(name.label);
}

/// Of the dots that would cover each other, keeps one. In a large batch that is a small part of them.
void thinOut(QList<QPointF>& dots, const Axis& x, const Axis& y) {
    constexpr std::size_t across = 120;
    constexpr std::size_t up = 80;
    const auto cell = [](double value, const Axis& axis, std::size_t cells) {
        return std::min(cells - 1, static_cast<std::size_t>((value - axis.least) / (axis.most - axis.least) *
                                                            static_cast<double>(cells)));
    };
    if (dots.size() > 2000) {
        std::vector<bool> taken(across * up);
        QList<QPointF> kept;
        for (const QPointF& dot : std::as_const(dots)) {
            if (const std::size_t place = cell(dot.x(), x, across) * up + cell(dot.y(), y, up); !taken[place]) {
                taken[place] = true;
                kept << dot;
            }
        }
        dots = kept;
    }
}

/// Of the dots of a run chart. The limits are edges of classes, so that no class lies across one.
Plot histogramOf(const Plot& run, const Theme& theme) {
    const auto [lower, upper] = std::minmax(run.rules.front().at, run.rules.back().at);
    const auto dots = static_cast<double>(run.traces.front().points.size() + run.traces.back().points.size());
    const double wanted = (run.y.most - run.y.least) / std::clamp(2 * std::sqrt(dots), 10.0, 40.0);
    const double within = std::max(1.0, std::round((upper - lower) / wanted));
    const double width = upper - lower > wanted / 4 ? (upper - lower) / within : wanted;
    Plot plot{.x = run.y, .y = {.title = tr("Parts"), .least = 0, .most = 4, .whole = true}};
    for (const Trace& verdict : run.traces) {
        const bool passed = &verdict == &run.traces.front();
        std::map<double, double> counts;
        for (const QPointF dot : verdict.points) {
            const double place = std::floor((dot.y() - lower) / width);
            ++counts[passed ? std::clamp(place, 0.0, within - 1) : place];
        }
        for (const auto& [place, count] : counts) {
            const double left = lower + place * width;
            plot.traces.push_back({.name = {},
                                   .pen = stroke(verdict.pen.color(), 1),
                                   .points = {{left, 0}, {left, count}, {left + width, count}, {left + width, 0}},
                                   .fill = faded(verdict.pen.color(), 0.35)});
            plot.y.most = std::max(plot.y.most, 1.25 * count);
            plot.x.least = std::min(plot.x.least, left);
            plot.x.most = std::max(plot.x.most, left + width);
        }
    }
    plot.zones.push_back({Qt::Vertical, lower, upper, faded(theme.green, 0.09)});
    for (Rule rule : run.rules) {
        rule.direction = Qt::Vertical;
        plot.rules.push_back(rule);
    }
    return plot;
}

} // namespace

QStringList methodLabels() {
    QStringList labels;
    for (const MethodName& name : methodNames) {
        labels << methodLabel(name);
    }
    return labels;
}

Record toleranceRecord(const Evaluation& evaluation) {
    const Inspection& inspection = evaluation.inspection;
    Record record;
    const Method given = evaluation.design.tolerance.method;
    if (const auto& limits = inspection.of(given).limits; limits && given != Method::Arc) {
        record = {{"given_for", "Deviations of", "", Quantity::Number, labelOf(given, evaluation.gear)},
                  {"given_upper", "Upper deviation", "A_{e}", Quantity::Deviation, limits->upper - limits->nominal},
                  {"given_lower", "Lower deviation", "A_{i}", Quantity::Deviation, limits->lower - limits->nominal}};
    }
    record.push_back({"upper", "Arc thickness, upper", "A_{sne}", Quantity::Deviation, inspection.allowances.upper});
    record.push_back({"lower", "Arc thickness, lower", "A_{sni}", Quantity::Deviation, inspection.allowances.lower});
    if (inspection.allowancesToBeConfirmed) {
        record[record.size() - 2].label += " †";
        record.back().label += " †";
    }
    std::ranges::copy_if(describeAccuracy(inspection), std::back_inserter(record),
                         [](const Entry& one) { return one.quantity == Quantity::Deviation; });
    return record;
}

QString toleranceSources(const Evaluation& evaluation) {
    const Design& design = evaluation.design;
    const Inspection& inspection = evaluation.inspection;
    const Tolerance& tolerance = design.tolerance;
    const auto typed = [](const std::string& text) { return QString::fromStdString(text); };
    QStringList parts;
    if (const auto figures = tolerance.limits ? figuresOf(*tolerance.limits).value : std::nullopt) {
        const Method method = tolerance.limits->method;
        const QString given = typed(tolerance.limits->text).section(':', 0, 0).trimmed();
        const QString setting = method == Method::Span ? ", k = " + given
                                : usesPins(method)     ? ", ⌀ " + given + (given.back().isDigit() ? " mm" : "")
                                                       : QString();
        parts << tr("The drawing's limits (%1%2): %3 to %4.")
                     .arg(translated(lowercase(labelOf(method, evaluation.gear))),
                          QString(setting).replace("in", " in"), typed(figures->lowText), typed(figures->highText));
    } else if (const std::string standard = standardOfFit(tolerance.fit);
               !standard.empty() && !(tolerance.upper && tolerance.lower)) {
        parts << (tolerance.upper || tolerance.lower
                      ? tr("Thickness: one allowance as given, and one from the fit %1 of %2.")
                      : tr("Thickness: fit %1 of %2."))
                     .arg(typed(tolerance.fit), standard == "DIN 3967" ? "DIN 3967:1978" : "DIN 5480-1:2006");
    } else if (tolerance.upper || tolerance.lower) {
        parts << tr("Thickness: allowances as given.");
    }
    QStringList given;
    for (const Entry& one : describeAccuracy(inspection)) {
        if (one.quantity == Quantity::Deviation &&
            parameter(replaced(one.key, "_", "-")).binding.get(design) != Value()) {
            given << translated(lowercase(one.label));
        }
    }
    if (const auto& grade = inspection.grade) {
        parts << tr("Flanks: grade %1 of %2.")
                     .arg(typed(gradeName(grade->standard, grade->number)), nameOf(grade->standard).label);
    }
    if (isRack(evaluation.gear) && (inspection.grade || !standardOfFit(tolerance.fit).empty())) {
        parts << tr("The tables are read for the pinion, of %1 teeth.").arg(evaluation.gear.pinionTeeth);
    }
    if (!given.isEmpty()) {
        parts << tr("As given: %1.").arg(given.join(", "));
    }
    if (inspection.allowancesToBeConfirmed || entry(describeAccuracy(inspection), "to_be_confirmed").value != Value()) {
        parts << tr("† To be confirmed against the standard.");
    }
    if (!inspection.nearestGrades.empty()) {
        QStringList grades;
        for (const auto& [standard, number] : inspection.nearestGrades) {
            grades << sentence(say("{} by {}", gradeName(standard, number), nameOf(standard).label), Units::Metric);
        }
        parts << tr("Nearest grades, as a guide only: %1.").arg(grades.join(", "));
    }
    return parts.join(' ');
}

Grid limitsGrid(const Evaluation& evaluation, Units units) {
    Grid grid{{{tr("Method")}, {}, {tr("Setting")}}, {}};
    for (const QString& label : {tr("Nominal"), tr("Upper"), tr("Lower"), tr("Tolerance"),
                                 isRack(evaluation.gear) ? tr("Contact height") : tr("Contact ⌀")}) {
        grid.headings.push_back(lengthHeading(label, units));
    }
    grid.headings.push_back({tr("Remark")});
    for (const MethodName& name : methodsOn(evaluation.gear)) {
        const Measurement& one = evaluation.inspection.of(name.method);
        const bool best = one.method == evaluation.inspection.recommended;
        const Tone usual = one.problem ? Tone::Muted : Tone::Normal;
        const Tone limit = one.problem ? Tone::Muted : Tone::Strong;
        const auto of = [&](double Limits::* part) {
            return one.limits ? std::optional((*one.limits).*part) : std::nullopt;
        };
        grid.rows.push_back(
            {{translated(labelOf(one.method, evaluation.gear))},
             {nameOf(one.method).symbol, Cell::Kind::Label, Tone::Muted},
             {sentence(settingOf(evaluation, one.method), units)},
             lengthCell(of(&Limits::nominal), units, usual),
             lengthCell(of(&Limits::upper), units, limit),
             lengthCell(of(&Limits::lower), units, limit),
             lengthCell(one.limits ? std::optional(std::abs(one.limits->upper - one.limits->lower)) : std::nullopt,
                        units, usual),
             lengthCell(one.contactRadius ? std::optional(sizeOf(evaluation.gear, *one.contactRadius).value)
                                          : std::nullopt,
                        units, usual),
             {one.problem ? (one.limits ? tr("Not valid") : tr("Does not apply"))
              : best      ? tr("Recommended")
                          : QString(),
              Cell::Kind::Label,
              !one.problem ? Tone::Good
              : one.limits ? Tone::Bad
                           : Tone::Muted}});
    }
    if (const auto& radial = evaluation.inspection.radial; radial && !evaluation.inspection.of(Method::Pins).problem) {
        grid.rows.push_back({{isHelical(evaluation.gear) ? tr("One ball from the axis") : tr("One pin from the axis")},
                             {"M_{r}", Cell::Kind::Label, Tone::Muted},
                             {sentence(settingOf(evaluation, Method::Pins), units)},
                             lengthCell(radial->nominal, units),
                             lengthCell(radial->upper, units, Tone::Strong),
                             lengthCell(radial->lower, units, Tone::Strong),
                             lengthCell(std::abs(radial->upper - radial->lower), units),
                             lengthCell(2 * evaluation.inspection.of(Method::Pins).contactRadius.value_or(0), units),
                             {}});
    }
    return grid;
}

std::vector<Cell> judgementRow(std::size_t place, const Judgement& one, bool judged, Units units) {
    const QString verdict = one.verdict == Verdict::Ok      ? tr("OK")
                            : one.verdict == Verdict::Thick ? tr("Too thick")
                            : one.verdict == Verdict::Thin  ? tr("Too thin")
                                                            : tr("Not measured");
    const bool measured = one.reading.measured;
    return {{QString::number(place + 1), Cell::Kind::Figure, Tone::Muted},
            {QString::fromStdString(one.reading.part), Cell::Kind::Typed},
            {methodLabel(nameOf(one.reading.method))},
            lengthCell(measured ? std::optional(one.reading.value) : std::nullopt, units),
            lengthCell(judged && measured ? std::optional(one.deviation) : std::nullopt, units),
            lengthCell(one.arcDeviation, units),
            {judged ? verdict : QString(), Cell::Kind::Label,
             !measured        ? Tone::Strong
             : one.rejected() ? Tone::Bad
                              : Tone::Good}};
}

Grid judgementGrid(const std::vector<Judgement>& judgements, Units units) {
    Grid grid{{{tr("No."), {}, true},
               {tr("Part")},
               {tr("Method")},
               lengthHeading(tr("Reading"), units),
               lengthHeading(tr("Deviation"), units),
               lengthHeading(tr("In thickness"), units),
               {tr("Verdict")}},
              {}};
    for (const Judgement& one : judgements) {
        grid.rows.push_back(judgementRow(grid.rows.size(), one, true, units));
    }
    return grid;
}

Grid unjudgedGrid(const std::vector<Reading>& readings, Units units) {
    std::vector<Judgement> bare;
    bare.reserve(readings.size());
    for (const Reading& reading : readings) {
        bare.push_back({reading, 0, {}, {}});
    }
    constexpr std::size_t upToTheReading = 4;
    Grid grid = judgementGrid(bare, units);
    grid.headings.resize(upToTheReading);
    for (auto& row : grid.rows) {
        row.resize(upToTheReading);
    }
    return grid;
}

Grid summaryGrid(const Evaluation& evaluation, const std::vector<Judgement>& judgements, Units units) {
    Table table =
        selected(summarise(evaluation, judgements), {"method", "count", "rejected", "mean", "range", "cp", "cpk"});
    for (Record& row : table) {
        for (const MethodName& name : methodNames) {
            if (row.front().value == Value(name.word)) {
                row.front().value = methodLabels()[static_cast<int>(name.method)].toStdString();
            }
        }
    }
    return gridOf(table, units);
}

ReadingPlots readingPlots(const Evaluation& evaluation, const std::vector<Judgement>& judgements, Units units,
                          const Theme& theme) {
    const Inspection& inspection = evaluation.inspection;
    const Method first = judgements.empty() ? inspection.recommended : judgements.front().reading.method;
    const bool alike = inspection.of(first).limits && std::ranges::all_of(judgements, [&](const Judgement& one) {
                           return one.reading.method == first;
                       });
    const auto inUnits = [&](double mm) { return shown(length(mm), units); };
    const double upper = inUnits(alike ? inspection.of(first).limits->upper : inspection.allowances.upper);
    const double lower = inUnits(alike ? inspection.of(first).limits->lower : inspection.allowances.lower);

    Plot plot;
    plot.traces = {{tr("Within the limits"), stroke(theme.green), {}, true},
                   {tr("Outside"), stroke(theme.error), {}, true}};
    double least = std::min(upper, lower);
    double most = std::max(upper, lower);
    for (std::size_t i = 0; i < judgements.size(); ++i) {
        if (const auto value = alike ? judgements[i].reading.value : judgements[i].arcDeviation;
            value && judgements[i].reading.measured) {
            plot.traces[judgements[i].verdict == Verdict::Ok ? 0 : 1].points
                << QPointF(static_cast<double>(i + 1), inUnits(*value));
            least = std::min(least, inUnits(*value));
            most = std::max(most, inUnits(*value));
        }
    }
    const double last = static_cast<double>(std::max<std::size_t>(judgements.size(), 5));
    plot.x = {.title = tr("Reading"), .least = 0.4, .most = 1.16 * last + 0.6, .whole = true};
    const QString name = alike ? translated(labelOf(first, evaluation.gear)) + ' ' + nameOf(first).symbol
                               : tr("Deviation of arc thickness");
    plot.y = axisAround(titled(name, Quantity::Length, units), least - inUnits(0.002), most + inUnits(0.002), 0.15);

    plot.zones.push_back({Qt::Horizontal, lower, upper, faded(theme.green, 0.09)});
    plot.rules = {{Qt::Horizontal, upper, tr("Upper"), stroke(theme.green)},
                  {Qt::Horizontal, lower, tr("Lower"), stroke(theme.green)}};
    Plot histogram = histogramOf(plot, theme);
    for (auto& trace : plot.traces) {
        thinOut(trace.points, plot.x, plot.y);
    }
    return {std::move(plot), std::move(histogram)};
}

} // namespace toothform::ui
