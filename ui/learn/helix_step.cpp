#include "ui/learn/lesson.hpp"
#include "ui/model/text.hpp"

#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

namespace toothform::ui {
namespace {

/// The reference cylinder unrolled, with the axis upwards.
Figure unrolledFigure(const Gear& gear, Units units) {
    const double pitch = pi * gear.transverseModule;
    // Seen from outside, a right-hand tooth leans to the right. More of a wide face would only hide the pitches.
    const double slope = (gear.hand == Hand::Right ? 1 : -1) * std::tan(gear.helixAngle);
    const double whole = helixWidth(gear);
    const double width = std::min(whole, 5 * pitch);
    const double reach = std::abs(slope) * width / 2 + 2.2 * pitch;
    const double margin = 0.55 * pitch;
    const auto on = [=](double x, double y) { return Point{x + slope * y, y}; };

    Figure figure{.extent = Extent::of({{-reach, -width / 2 - margin}, {reach, width / 2 + margin}})};
    figure.draw = [=](Sketch& sketch) {
        const Theme& theme = sketch.theme();
        const double s = gear.transverseThickness;
        const double top = width / 2;
        for (int tooth = -2; tooth < 2; ++tooth) {
            const double x = tooth * pitch;
            sketch.shape({on(x, -top), on(x + s, -top), on(x + s, top), on(x, top)}, theme.body, stroke(theme.ink));
        }
        const QPen thin = stroke(theme.muted, 0.8);
        const auto below = [&](double x) { return on(x, -top) - Point{0, margin / 2}; };
        for (const double x : {-2 * pitch, -pitch, 0.0, s}) {
            sketch.line({on(x, -top), below(x) - Point{0, margin / 6}}, thin);
        }
        sketch.dimension({below(-2 * pitch), below(-pitch)}, "π m_{t}", theme.purple);
        sketch.dimension({below(0), below(s)}, "s_{t}", theme.involute);

        const Point across = std::cos(gear.helixAngle) * unit({1, -slope});
        sketch.dimension({on(-2 * pitch, 0), on(-2 * pitch, 0) + pitch * across}, "π m", theme.green);
        sketch.dimension({on(0, 0), on(0, 0) + s * across}, "s_{n}", theme.fillet);

        const Point corner = slope > 0 ? on(pitch + s, top) : on(pitch + s, -top);
        const Point down{0, slope > 0 ? -1.0 : 1.0};
        const double radius = 0.6 * width;
        sketch.line({corner, corner + width * down}, stroke(theme.muted, 1, Qt::DashLine));
        const double start = slope > 0 ? pi : -gear.helixAngle;
        sketch.dimension(sketch.arcPoints(corner, radius, start, start + gear.helixAngle), "β", theme.gold);
        if (width == whole) {
            const double x = corner.x + margin / 2;
            sketch.dimension({{x, -top}, {x, top}}, "b", theme.ink);
        }
        sketch.scaleBar(units);
    };
    return figure;
}

} // namespace

Step helixStep(const Lesson& lesson) {
    Step step{tr("Helical teeth")};
    Design design = lesson.design;
    design.helixAngle = lesson.helix.angle != 0 ? lesson.helix.angle : 20 * degree;
    design.hand = lesson.helix.hand;
    design.gear.faceWidth = lesson.helix.width;
    const Result<Gear> made = makeGear(design);
    if (!made) {
        step.passages = {sentence(made.diagnostics.front().message, lesson.units)};
        return step;
    }
    const Gear& gear = *made;
    const QString beta = Lesson::degrees(gear.helixAngle);
    const QString m = lesson.mm(gear.normalModule);
    const QString mt = lesson.mm(gear.transverseModule);
    step.figure = unrolledFigure(gear, lesson.units);
    step.passages = {
        tr("The picture unrolls the reference cylinder. The same rack cuts a helical gear, but set aslant by β. So "
           "across the teeth the pitch is still π m, and round the gear it is longer.") +
            (lesson.helix.angle != 0 ? QString()
                                     : ' ' + tr("Your gear is a spur gear, so this step gives it %1.")
                                                 .arg(briefly(angle(gear.helixAngle), lesson.units))),
        Equation{"m_{t}",
                 {R"(\frac{m}{cos β})", QString(R"(\frac{%1}{cos %2})").arg(m, beta)},
                 length(gear.transverseModule),
                 &Theme::purple},
        tr("The rack is stretched in length but not in depth, so its flanks lean more."),
        Equation{"α_{t}",
                 {R"(arctan \frac{tan α}{cos β})",
                  QString(R"(arctan \frac{tan %1}{cos %2})").arg(Lesson::degrees(gear.normalPressureAngle), beta)},
                 angle(gear.transversePressureAngle)},
        tr("Each slice across the axis is a spur gear of that module and angle, and the earlier steps hold for it."),
        Equation{"s_{t}",
                 {R"(m_{t} (\frac{π}{2} + 2 x tan α))",
                  QString(R"(%1 (\frac{π}{2} + 2 · %2 · tan %3))")
                      .arg(mt, Lesson::figure(gear.shift), Lesson::degrees(gear.normalPressureAngle))},
                 length(gear.transverseThickness),
                 &Theme::involute},
        tr("A caliper lies square to the tooth, so drawings give the normal thickness."),
        Equation{"s_{n}",
                 {"s_{t} cos β", QString("%1 · cos %2").arg(lesson.mm(gear.transverseThickness), beta)},
                 length(gear.normalThickness),
                 &Theme::fillet},
        tr("One end of a tooth meets the mate so many pitches before the other. From 1 up, the load passes from tooth "
           "to tooth without a step, and the pair runs quietly."),
        Equation{"ε_{β}",
                 {R"(\frac{b sin β}{π m})",
                  QString(R"(\frac{%1 · sin %2}{π · %3})").arg(lesson.mm(gear.faceWidth), beta, m)},
                 number(gear.faceWidth * std::sin(gear.helixAngle) / (pi * gear.normalModule))},
        tr("The price is a thrust along the shaft of tan β times the driving force. A herringbone gear cancels it with "
           "two helices of opposite hands, and b is then the width of one.")};
    return step;
}

} // namespace toothform::ui
