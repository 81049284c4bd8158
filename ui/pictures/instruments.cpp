#include "ui/pictures/instruments.hpp"

#include "ui/draw/gear_drawing.hpp"
#include "ui/model/text.hpp"

#include <toothform/measuring.hpp>
#include <toothform/methods.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

namespace toothform::ui {
namespace {

/// An instrument's parts are sized in modules, so that it suits any tooth.
struct Instrument {
    Gear gear;
    Setup setup;
    Measurement measurement;
    double pinRadius;
    Units units;
    bool thumbnail;
    double m = gear.normalModule;

    QString reading() const {
        return thumbnail
                   ? QString(nameOf(measurement.method).symbol)
                   : tr("%1 = %2, nominal")
                         .arg(nameOf(measurement.method).symbol, measureOf(length(measurement.limits->nominal), units));
    }

    static void steel(Sketch& sketch, const std::vector<Point>& points) {
        sketch.shape(points, sketch.theme().mateBody, stroke(sketch.theme().gold, 1.2));
    }

    static void steelPair(Sketch& sketch, std::vector<Point> points) {
        steel(sketch, points);
        std::ranges::transform(points, points.begin(), mirrored);
        steel(sketch, points);
    }

    static std::vector<Point> block(Point low, Point high) { return {low, {high.x, low.y}, high, {low.x, high.y}}; }

    void drawCaliper(Sketch& sketch) const {
        const QColor ink = sketch.theme().ink;
        const Point touch = setup.contacts.front();
        const double tip = gear.tipRadius;
        const double beam = tip + 0.75 * m;
        const double outer = touch.x + 0.5 * m;
        steel(sketch, block({-outer - 0.5 * m, beam}, {outer + 0.5 * m, beam + 0.35 * m}));
        steel(sketch, block({-0.14 * m, tip}, {0.14 * m, beam + 0.55 * m}));
        steelPair(sketch, {touch,
                           {touch.x + 0.1 * m, touch.y},
                           {outer, tip + 0.2 * m},
                           {outer, beam + 0.45 * m},
                           {touch.x, beam + 0.45 * m}});
        sketch.dimension({mirrored(touch), touch}, reading(), ink);
        const double side = outer + 0.3 * m;
        sketch.line({{0, tip}, {side + 0.1 * m, tip}}, stroke(ink, 0.7));
        sketch.line({touch, {side + 0.1 * m, touch.y}}, stroke(ink, 0.7));
        sketch.dimension({{side, touch.y}, {side, tip}},
                         thumbnail ? tr("depth")
                                   : tr("Depth %1").arg(measureOf(length(measurement.height.value_or(0)), units)),
                         ink);
    }

    void drawAnvils(Sketch& sketch) const {
        const Point touch = setup.contacts.front();
        const double axis = gear.tipRadius + 0.6 * m;
        const double rim = touch.y - 0.25 * m;
        const double top = axis + 0.9 * m;
        const double back = touch.x + 0.45 * m;
        steelPair(sketch, block({back, axis - 0.3 * m}, {back + 1.6 * m, axis + 0.3 * m}));
        steelPair(sketch, {{touch.x, rim},
                           {touch.x + 0.14 * m, rim},
                           {back, axis - 0.45 * m},
                           {back, axis + 0.45 * m},
                           {touch.x + 0.3 * m, top},
                           {touch.x, top}});
        sketch.line({mirrored(touch), touch}, stroke(sketch.theme().purple, 1.2));
        sketch.dimension({{-touch.x, axis}, {touch.x, axis}}, reading(), sketch.theme().ink);
    }

    void drawPins(Sketch& sketch) const {
        const QColor ink = sketch.theme().ink;
        const Point first = setup.pinCentres.front();
        // Of three rollers, two lie beside the tooth that is opposite the first.
        const bool three = measurement.method == Method::Rollers;
        const Point second = three ? -1 * first : setup.pinCentres.back();
        for (const Point centre : {first, setup.pinCentres.back(), three ? mirrored(setup.pinCentres.back()) : first}) {
            const bool speck = thumbnail && pinRadius < sketch.pixels(8);
            sketch.circle(centre, pinRadius, stroke(sketch.theme().gold, speck ? 2.4 : 1.2),
                          speck ? sketch.theme().gold : sketch.theme().mateBody);
        }
        const Point along = unit(first - second);
        const double outwards = std::copysign(pinRadius, gear.tipRadius - gear.rootRadius);
        const Point aside = -(gear.internal ? 0 : gear.tipRadius * 1.12 + m) * perpendicular(along);
        const Point top = first + outwards * along;
        const Point bottom = second - outwards * along;
        for (const Point end : {top, bottom}) {
            sketch.line({end + 0.2 * gear.tipRadius * perpendicular(along),
                         end + (gear.internal ? -0.2 * gear.tipRadius * perpendicular(along) : 1.04 * aside)},
                        stroke(ink, 0.7));
        }
        sketch.dimension({bottom + aside, top + aside}, reading(), ink);
        if (thumbnail) {
            return;
        }
        const QString size = "⌀" + briefly(length(2 * pinRadius), units);
        if (pinRadius > sketch.pixels(45)) {
            sketch.dimension({first - Point{pinRadius, 0}, first + Point{pinRadius, 0}}, size, ink);
            sketch.label(top, {0.4, senseOf(gear)}, reading(), ink);
        } else {
            sketch.label(top, {0.4, senseOf(gear)}, size, ink);
        }
    }

    void drawPinOnRack(Sketch& sketch) const {
        const QColor ink = sketch.theme().ink;
        const Point centre = setup.pinCentres.front();
        sketch.circle(centre, pinRadius, stroke(sketch.theme().gold, 1.2), sketch.theme().mateBody);
        const double aside = pi * gear.transverseModule / 2;
        const Point top{aside, centre.y + pinRadius};
        sketch.line({{-pinRadius, top.y}, {aside + 0.2 * m, top.y}}, stroke(ink, 0.7));
        sketch.dimension({{aside, levelDatum(gear)}, top}, {}, ink);
        sketch.label(top, {0.2, 1}, reading(), ink);
        if (!thumbnail) {
            sketch.dimension({centre - Point{pinRadius, 0}, centre + Point{pinRadius, 0}},
                             "⌀" + briefly(length(2 * pinRadius), units), ink);
        }
    }

    Extent extent() const {
        const double low = std::min(gear.rootRadius, gear.tipRadius);
        if (usesPins(measurement.method)) {
            const Point centre = setup.pinCentres.front();
            return Extent::of({{-2.6 * m, low - 0.2 * m},
                               {2.6 * m, centre.y + pinRadius + 0.2 * m},
                               {0, gear.rootRadius},
                               {0, centre.y - pinRadius - 0.2 * m}});
        }
        const Point touch = setup.contacts.front();
        const double half = touch.x + (measurement.method == Method::Span ? 2.1 : 1.6) * m;
        return Extent::of({{-half, std::min(low, touch.y - m)}, {half, gear.tipRadius + 1.5 * m}});
    }
};

} // namespace

Figure instrumentFigure(const Evaluation& evaluation, const InstrumentView& view) {
    const Gear& gear = evaluation.gear;
    const Inspection& inspection = evaluation.inspection;
    const Measurement& measurement = inspection.of(view.method);
    std::optional<Instrument> instrument;
    if (auto setup = setupOf(evaluation, view.method); setup && measurement.limits) {
        instrument =
            Instrument{gear, std::move(*setup), measurement, inspection.pinDiameter / 2, view.units, view.thumbnail};
    }
    Figure figure{.extent = instrument ? instrument->extent() : extentOfTeeth(gear, 3), .margins = {16, 24, 16, 36}};
    if (view.wholeGear && isRack(gear)) {
        figure.extent.low.y = std::min(figure.extent.low.y, levelDatum(gear));
        figure.extent.high.y += gear.normalModule;
    } else if (view.wholeGear) {
        figure.extent = Extent::around({}, gear.internal ? gear.rimRadius : gear.tipRadius + 1.2 * gear.normalModule);
    }
    if (view.thumbnail) {
        figure.margins = {4, 6, view.method == Method::Span ? 4.0 : 26.0, 4};
        figure.extent.high.x += view.wholeGear && !gear.internal && !isRack(gear) ? 0.12 * gear.tipRadius : 0;
    }
    figure.draw = [=, allowances = inspection.allowances](Sketch& sketch) {
        const Theme& theme = sketch.theme();
        const double turn = instrument ? instrument->setup.turn : 0;
        const bool small = view.thumbnail && view.wholeGear && !isRack(gear);
        drawGear(sketch, gear, small ? GearStyle{theme.body, stroke(theme.muted, 0.6), -1} : usualStyle(theme),
                 {{}, turn});
        const bool span = view.method == Method::Span && !isRack(gear);
        const QPen circle = theme.pen(span ? Circle::Base : Circle::Reference);
        sketch.circle({}, span ? gear.baseRadius : gear.referenceRadius, small ? QPen(Qt::NoPen) : circle);
        Legend legend{{span           ? tr("Base circle")
                       : isRack(gear) ? tr("Reference line")
                                      : tr("Reference circle"),
                       circle}};
        if (isHelical(gear)) {
            legend.push_back({tr("Transverse section; the reading is taken normal to the flanks"), stroke(theme.body),
                              LegendItem::Sample::Fill});
        }
        if (view.toleranceBand) {
            legend.push_back(drawToleranceBand(sketch, gear, allowances.upper, allowances.lower, turn));
        }
        const QColor contact = measurement.problem ? theme.error : theme.ink;
        if (instrument) {
            legend.push_back({measurement.problem ? tr("Contact: not a valid measurement") : tr("Contact"), contact,
                              LegendItem::Sample::Dot});
        }
        if (!view.thumbnail) {
            sketch.legend(legend);
            sketch.scaleBar(view.units);
        }
        if (!instrument) {
            sketch.label(sketch.viewport().centre, {0, 1}, tr("This method gives no reading here"), theme.error);
            return;
        }
        for (const Point point : instrument->setup.contacts) {
            sketch.dot(point, contact, gear.normalModule > sketch.pixels(14) ? 3.5 : 2);
        }
        if (span) {
            instrument->drawAnvils(sketch);
        } else if (usesPins(view.method) && isRack(gear)) {
            instrument->drawPinOnRack(sketch);
        } else if (usesPins(view.method)) {
            instrument->drawPins(sketch);
        } else {
            instrument->drawCaliper(sketch);
        }
    };
    return figure;
}

} // namespace toothform::ui
