#include "ui/pictures/contact.hpp"

#include "report/results.hpp"
#include "ui/draw/contours.hpp"
#include "ui/draw/gear_drawing.hpp"
#include "ui/model/text.hpp"

#include <toothform/text.hpp>

namespace toothform::ui {
namespace {

Amount deflection(double mm) {
    return {mm, Quantity::Deflection};
}

Plot alongTheLine(const ContactView& view, const Theme& theme) {
    const Interval whole = view.positions();
    const auto along = [&](double position) { return shown(length(position), view.units); };
    Plot plot;
    plot.x = axisAround(titled(tr("From the pitch point"), Quantity::Length, view.units), along(whole.least),
                        along(whole.most), 0.01);
    const Pair& pair = view.model.pair;
    for (const ContactZone& zone : isHelical(pair.gear) ? std::vector<ContactZone>() : contactZones(pair)) {
        const auto [from, to] = std::minmax({senseOf(pair.gear) * (zone.from - pitchRollLength(pair)),
                                             senseOf(pair.gear) * (zone.to - pitchRollLength(pair))});
        plot.zones.push_back(
            {Qt::Vertical, along(from), along(to), faded(zone.pairs == 1 ? theme.fillet : theme.green, 0.08)});
    }
    if (view.cursor) {
        plot.rules.push_back({Qt::Vertical, along(*view.cursor), {}, stroke(theme.accent, 1.4)});
    }
    return plot;
}

/// A curve over one base pitch, repeated along the axis.
QList<QPointF> repeatedErrors(const ContactView& view, const std::vector<double>& errors) {
    const Interval whole = view.positions();
    const auto count = std::ssize(errors);
    const double step = view.model.pair.basePitch / static_cast<double>(count);
    QList<QPointF> points;
    for (long i = std::lround(whole.least / step); i <= std::lround(whole.most / step); ++i) {
        points << QPointF(shown(length(static_cast<double>(i) * step), view.units),
                          shown(deflection(errors[static_cast<std::size_t>((i % count + count) % count)]), view.units));
    }
    return points;
}

void markCursor(Plot& plot, const std::function<QString(double)>& text) {
    for (const Trace& trace : plot.rules.empty() ? std::vector<Trace>() : plot.traces) {
        const double at = plot.rules.front().at;
        const auto after = std::ranges::lower_bound(trace.points, at, {}, &QPointF::x);
        if (after != trace.points.begin() && after != trace.points.end()) {
            const QPointF before = *(after - 1);
            const double value = std::lerp(before.y(), after->y(), (at - before.x()) / (after->x() - before.x()));
            plot.markers.push_back({{at, value}, text(value), trace.pen.color()});
        }
    }
}

std::function<QString(double)> inUnitOf(Quantity quantity, Units units) {
    return [=](double value) { return measureOf({value * unitOf(quantity, units).size, quantity}, units); };
}

void drawBody(Sketch& sketch, const LoadedSlice::Body& body, const ColourScale& scale, double unit,
              const QColor& edge) {
    std::vector<double> values(body.vonMises.size());
    std::ranges::transform(body.vonMises, values.begin(), [=](double stress) { return stress / unit; });
    drawContours(sketch, *body.elements, body.nodes, values, scale);
    std::vector<Point> outline;
    outline.reserve(body.outline.size());
    for (const int node : body.outline) {
        outline.push_back(body.nodes[static_cast<std::size_t>(node)]);
    }
    sketch.line(outline, stroke(edge));
}

} // namespace

Interval ContactView::positions() const {
    Interval loaded{HUGE_VAL, -HUGE_VAL};
    for (const MeshState& state : cycle.states) {
        for (const ToothContact& tooth : state.teeth) {
            if (tooth.share > 0) {
                loaded = {std::min(loaded.least, tooth.position), std::max(loaded.most, tooth.position)};
            }
        }
    }
    // The path of contact keeps the axis still while a relief is dragged.
    const double step = model.pair.basePitch / static_cast<double>(cycle.states.size());
    const double spare = (0.1 + model.pair.overlapRatio / 2) * model.pair.basePitch;
    return {std::min(loaded.least - step, cycle.pattern.positions.least - spare),
            std::max(loaded.most + step, cycle.pattern.positions.most + spare)};
}

Figure loadedPairFigure(const ContactView& view) {
    const Pair& pair = view.model.pair;
    const double m = pair.gear.normalModule;
    const double largest = std::ranges::max(view.cycle.states, {}, &MeshState::transmissionError).transmissionError;
    const double factor = std::max(
        1.0, roundStep(0.07 * m / std::max({largest, view.loading.gear.amount, view.loading.mate.amount, 1e-9 * m})));
    const Result<LoadedSlice> slice = loadedSliceAt(view.model, view.loading, view.cursor.value_or(0), factor);
    const Point pitch = pointOfAction(pair, pitchRollLength(pair));
    Figure figure{.extent = {pitch - Point{3.5 * m, 1.7 * m}, pitch + Point{3.5 * m, 1.7 * m}},
                  .margins = {64, 4, 4, 26}};
    if (!slice) {
        return figure;
    }
    const double peak = 1.01 * std::max(view.cycle.maxRootStress, view.cycle.maxMateRootStress);
    figure.draw = [pair, factor, peak, units = view.units,
                   loaded = std::make_shared<const LoadedSlice>(*slice)](Sketch& sketch) {
        const Theme& theme = sketch.theme();
        const double unit = unitOf(Quantity::Stress, units).size;
        const ColourScale scale(0, peak / unit, theme);
        drawBody(sketch, loaded->mate, scale, unit, theme.gold);
        drawBody(sketch, loaded->gear, scale, unit, theme.involute);
        sketch.line({pointOfAction(pair, pair.contactStart), pointOfAction(pair, pair.contactEnd)},
                    stroke(theme.ink, 0.8));
        for (const auto& [point, force] : loaded->contacts) {
            sketch.dot(point, theme.accent, 3.5);
        }
        drawColourScale(sketch, scale, titled("σ_{v}", Quantity::Stress, units));
        sketch.legend({{tr("Gear"), stroke(theme.involute)},
                       {tr("Mate"), stroke(theme.gold)},
                       {tr("Contact; deflection × %1").arg(factor, 0, 'g', 9), theme.accent, LegendItem::Sample::Dot}});
        sketch.scaleBar(units);
    };
    return figure;
}

Plot errorPlot(const ContactView& view, const Theme& theme) {
    std::vector<double> errors(view.cycle.states.size());
    std::ranges::transform(view.cycle.states, errors.begin(), &MeshState::transmissionError);
    Plot plot = alongTheLine(view, theme);
    plot.traces.push_back({{}, stroke(theme.purple, 2.2), repeatedErrors(view, errors)});
    const auto [least, most] = plot.span();
    plot.y = axisAround(titled(tr("Error"), Quantity::Deflection, view.units), std::min(0.0, least),
                        std::max(0.0, most), 0.14);
    plot.y.least = least >= 0 ? 0 : plot.y.least;
    markCursor(plot, inUnitOf(Quantity::Deflection, view.units));
    return plot;
}

Plot harrisPlot(const ContactView& view, const std::vector<ErrorCurve>& map, const Theme& theme) {
    Plot plot = alongTheLine(view, theme);
    const auto quietest = std::ranges::min_element(map, {}, &ErrorCurve::peakToPeak);
    for (const ErrorCurve& curve : map) {
        const bool own = curve.force == view.loading.force;
        plot.traces.push_back({{},
                               stroke(own                    ? theme.purple
                                      : &curve == &*quietest ? theme.green
                                                             : theme.muted,
                                      own ? 2.2 : 1.3),
                               repeatedErrors(view, curve.errors),
                               false,
                               tr("%1 %: %2")
                                   .arg(std::round(100 * curve.force / view.loading.force))
                                   .arg(measureOf(deflection(curve.peakToPeak), view.units))});
    }
    const auto [least, most] = plot.span();
    plot.y = axisAround(titled(tr("Error"), Quantity::Deflection, view.units), least, most, 0.08);
    return plot;
}

Plot harmonicsPlot(const ContactView& view, const Theme& theme) {
    Plot plot;
    for (const double amplitude : view.cycle.harmonics) {
        const auto order = static_cast<double>(plot.traces.size() + 1);
        const double height = shown(deflection(amplitude), view.units);
        plot.traces.push_back(
            {.name = {},
             .pen = stroke(theme.purple),
             .points = {{order - 0.3, 0}, {order - 0.3, height}, {order + 0.3, height}, {order + 0.3, 0}},
             .fill = faded(theme.purple, 0.35)});
        plot.markers.push_back({{order, height}, figureOf(deflection(amplitude), view.units), theme.ink, false});
    }
    plot.x = {.title = tr("Multiple of the mesh frequency"),
              .least = 0.4,
              .most = static_cast<double>(plot.traces.size()) + 0.6,
              .whole = true};
    plot.y = {titled(tr("Amplitude"), Quantity::Deflection, view.units), 0, std::max(1.2 * plot.span().second, 1e-6)};
    return plot;
}

Plot contactPlot(const ContactView& view, ContactCurve curve, const Theme& theme) {
    struct Shown {
        QString title;
        const char* key;
        const char* mateKey;
    };
    const std::array all{
        Shown{tr("Share of the load"), "load_share", nullptr}, Shown{tr("Pressure"), "pressure", nullptr},
        Shown{tr("Root stress"), "root_stress", "mate_root_stress"},
        Shown{tr("Specific sliding"), "sliding", "mate_sliding"}, Shown{tr("Stiffness"), "mesh_stiffness", nullptr}};
    const Shown& wanted = all.at(static_cast<std::size_t>(curve));
    Plot plot = alongTheLine(view, theme);
    plot.traces.push_back({wanted.mateKey != nullptr ? tr("Gear") : QString(), stroke(theme.involute, 2.2), {}});
    if (wanted.mateKey != nullptr) {
        plot.traces.push_back({tr("Mate"), stroke(theme.gold, 2, Qt::DashLine), {}});
    }
    Quantity quantity = Quantity::Number;
    for (const auto& [state, tooth] : view.cycle.alongPath()) {
        const Record row = describeContact(view.model.pair, *state, tooth);
        for (std::size_t i = 0; i < plot.traces.size(); ++i) {
            const Entry& one = entry(row, i == 0 ? wanted.key : wanted.mateKey);
            if (const auto* value = std::get_if<double>(&one.value);
                value != nullptr && (curve != ContactCurve::Pressure || *value > 0)) {
                plot.traces[i].points << QPointF(shown(length(tooth.position), view.units),
                                                 shown({*value, quantity = one.quantity}, view.units));
            }
        }
    }
    const auto [least, most] = plot.span();
    const QString title = quantity == Quantity::Number ? wanted.title : titled(wanted.title, quantity, view.units);
    plot.y = curve == ContactCurve::Sliding ? axisAround(title, std::max(-8.0, least), most, 0.1)
                                            : Axis{title, 0, std::max(1.16 * most, 1e-9)};
    markCursor(plot, inUnitOf(quantity, view.units));
    return plot;
}

Plot patternPlot(const ContactView& view, const Theme& theme) {
    const ContactPattern& pattern = view.cycle.pattern;
    const std::size_t rows = pattern.pressures.size() / pattern.slices;
    const std::size_t slices = std::max<std::size_t>(pattern.slices, 2);
    const double width = shown(length(view.model.width), view.units);
    const double unit = unitOf(Quantity::Stress, view.units).size;
    const auto middleOf = [&](std::size_t row) {
        return shown(length(std::lerp(pattern.positions.least, pattern.positions.most,
                                      (static_cast<double>(row) + 0.5) / static_cast<double>(rows))),
                     view.units);
    };
    const double margin = width / static_cast<double>(2 * slices);
    Heat heat{{middleOf(0), margin},
              {middleOf(rows - 1), width - margin},
              static_cast<int>(rows),
              {},
              ColourScale(0, std::max(1.001 * view.cycle.maxPressure / unit, 1e-9), theme),
              {},
              titled(tr("Pressure"), Quantity::Stress, view.units)};
    for (std::size_t slice = 0; slice < slices; ++slice) {
        for (std::size_t row = 0; row < rows; ++row) {
            const double pressure = pattern.pressures[row * pattern.slices + slice % pattern.slices];
            heat.values.push_back(pressure > 0 ? pressure / unit : std::nan(""));
        }
    }
    Plot plot{.x = {titled(tr("Up the flank, from the pitch point"), Quantity::Length, view.units),
                    shown(length(pattern.positions.least), view.units),
                    shown(length(pattern.positions.most), view.units)},
              .y = {titled(tr("Face"), Quantity::Length, view.units), 0, width}};
    plot.heat = std::move(heat);
    if (view.cursor) {
        // The tooth's line of contact, which on a helical flank lies aslant.
        QList<QPointF> line;
        for (const double across : {-1.0, 0.0, 1.0}) {
            line.push_back(
                {shown(length(*view.cursor + leadAcross(view.model, across)), view.units), width * (across + 1) / 2});
        }
        plot.traces.push_back({{}, stroke(theme.accent, 2), line});
    }
    return plot;
}

} // namespace toothform::ui
