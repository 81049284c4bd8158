#include "ui/draw/gear_drawing.hpp"

#include "report/results.hpp"
#include "ui/draw/plot.hpp"
#include "ui/model/text.hpp"

#include <toothform/hub.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

namespace toothform::ui {
namespace {

/// In pixels.
constexpr double unseenError = 0.15;

std::vector<Point> placed(const std::vector<Vertex>& tooth, Point centre, const Turn& turn) {
    std::vector<Point> points;
    points.reserve(tooth.size());
    for (const Vertex& vertex : tooth) {
        points.push_back(centre + turn(vertex.point));
    }
    return points;
}

void drawRegions(Sketch& sketch, const std::vector<Vertex>& tooth, const std::vector<Point>& points, double width) {
    auto from = points.begin();
    for (std::size_t i = 1; i < tooth.size(); ++i) {
        if (i + 1 == tooth.size() || tooth[i].region != tooth[i - 1].region) {
            const auto to = points.begin() + static_cast<std::ptrdiff_t>(i);
            QPen pen = stroke(sketch.theme().colour(tooth[i - 1].region), width);
            pen.setCapStyle(width > 1 ? Qt::RoundCap : Qt::FlatCap);
            sketch.line({from, to + 1}, pen);
            from = to;
        }
    }
}

/// The metal inside an external gear's outline, or between a ring's and its rim.
void fillBody(Sketch& sketch, const Gear& gear, Point centre, std::vector<Point> outline, const GearStyle& style) {
    if (gear.internal) {
        outline.push_back(outline.front());
        std::ranges::copy(sketch.arcPoints(centre, gear.rimRadius, -pi, pi), std::back_inserter(outline));
    }
    if (style.body.isValid()) {
        sketch.fill(outline, style.body);
    }
    if (gear.internal) {
        sketch.circle(centre, gear.rimRadius, style.plain);
    }
}

} // namespace

GearStyle usualStyle(const Theme& theme) {
    return {theme.body, stroke(theme.muted)};
}

void drawGear(Sketch& sketch, const Gear& gear, const GearStyle& style, const Placement& placement) {
    const Point centre = placement.centre;
    const double pitch = 2 * halfPitchAngle(gear);
    const double pitchPixels = pitch * gear.referenceRadius / sketch.pixels(1);

    const int count = toothCount(gear);
    // The bearings of a rack's two ends.
    const double first = (std::floor((count - 1) / 2.0) + 0.5) * pitch - placement.turn;
    const double last = first - count * pitch;
    if (pitchPixels < 2 && isRack(gear)) {
        sketch.shape({centre + polar(gear.tipRadius, first), centre + polar(gear.tipRadius, last),
                      centre + polar(gear.rimRadius, last), centre + polar(gear.rimRadius, first)},
                     style.body.isValid() ? style.body : QBrush(), style.plain);
    } else if (pitchPixels < 2) {
        fillBody(sketch, gear, centre, sketch.arcPoints(centre, gear.tipRadius, -pi, pi), style);
        sketch.circle(centre, gear.tipRadius, style.plain);
    } else {
        const std::vector<Vertex> tooth = toothOutline(gear, sketch.pixels(unseenError));
        const Point middle{0, (gear.rootRadius + gear.tipRadius) / 2};
        const double reach = norm(tooth.front().point - middle) + std::abs(gear.tipRadius - gear.rootRadius);
        std::vector<Point> outline;
        std::vector<std::pair<int, std::vector<Point>>> inView;
        // Counted from the far side, where a virtual gear's last tooth does not meet its first.
        for (int i = -(count - 1) / 2; i <= count / 2; ++i) {
            const Turn turn(placement.turn + i * pitch);
            if (sketch.sees(centre + turn(middle), reach)) {
                const auto& points = inView.emplace_back(i, placed(tooth, centre, turn)).second;
                outline.insert(outline.end(), points.begin(), points.end() - 1);
            } else {
                outline.push_back(centre + turn(tooth.front().point));
            }
        }
        std::vector<Point> back;
        if (isRack(gear)) {
            back = {centre + polar(gear.rootRadius, last), centre + polar(gear.rimRadius, last),
                    centre + polar(gear.rimRadius, first), centre + polar(gear.rootRadius, first)};
            outline.insert(outline.end(), back.begin(), back.end());
        }
        fillBody(sketch, gear, centre, std::move(outline), style);
        sketch.line(back, style.plain);
        for (const auto& [i, points] : inView) {
            if (std::abs(i) <= style.inFocus && pitchPixels > 12) {
                // Lines one pixel wide take a much faster path through the painter.
                drawRegions(sketch, tooth, points, pitchPixels > 120 ? 2.4 : pitchPixels > 40 ? 1.6 : 1);
            } else {
                sketch.line(points, style.plain);
            }
        }
    }
    const QBrush hole = style.body.isValid() ? sketch.theme().paper : QBrush();
    if (hasShapedBore(gear)) {
        std::vector<Point> bore = boreOutline(gear, std::max(sketch.pixels(unseenError), 1e-7 * boreReach(gear)));
        for (Point& point : bore) {
            point = centre + Turn(placement.turn)(point);
        }
        sketch.shape(bore, hole, style.plain);
    } else if (gear.bore) {
        sketch.circle(centre, *gear.bore / 2, style.plain, hole);
    }
    const double arm = sketch.pixels(6);
    sketch.line({centre - Point{arm, 0}, centre + Point{arm, 0}}, stroke(sketch.theme().muted));
    sketch.line({centre - Point{0, arm}, centre + Point{0, arm}}, stroke(sketch.theme().muted));
}

void drawTooth(Sketch& sketch, const Gear& gear, const QPen& pen, const Placement& placement) {
    sketch.line(placed(toothOutline(gear, sketch.pixels(unseenError)), placement.centre, Turn(placement.turn)), pen);
}

Legend drawNamedCircles(Sketch& sketch, const Gear& gear, Units units) {
    const double depth = std::abs(gear.tipRadius - gear.rootRadius) / sketch.pixels(1);
    Legend unlabelled;
    const std::vector<NamedCircle> circles = namedCircles(gear);
    for (const NamedCircle& named : circles) {
        const QPen pen = sketch.theme().pen(named.circle);
        const QString text = tr(named.name) + (isRack(gear) ? " " : " ⌀") + figureOf(sizeOf(gear, named.radius), units);

        if (depth > 75) {
            // The form circle often lies within a hair of the base or the root circle, so it takes the other edge.
            // Where each flank has a circle of its own, it is drawn on that flank's side.
            const int edge = named.side == Side::Coast || named.circle == Circle::TipForm ||
                                     (named.circle == Circle::Form && isSymmetric(gear))
                                 ? -1
                                 : 1;
            if (std::ranges::count(circles, named.circle, &NamedCircle::circle) > 1) {
                sketch.line(sketch.arcPoints({}, named.radius, std::min(0, edge) * pi, std::max(0, edge) * pi), pen);
            } else {
                sketch.circle({}, named.radius, pen);
            }
            sketch.labelCircle({}, named.radius, edge, text, pen.color());
        } else if (named.circle == Circle::Reference || named.circle == Circle::Base) {
            sketch.circle({}, named.radius, pen);
            unlabelled.push_back({tr(named.name), pen});
        }
    }
    return unlabelled;
}

void nameFlanks(Sketch& sketch, const Gear& gear) {
    if (!isSymmetric(gear) && gear.normalModule > sketch.pixels(24)) {
        const double radius = std::lerp(commonFormRadius(gear), gear.tipRadius, 0.15);
        const QStringList names{tr("Drive"), tr("Coast")};
        const int own = static_cast<int>(gear.side);
        sketch.label(flankAt(gear, radius).point, {1, 0.2}, names[own], sketch.theme().muted);
        sketch.label(oppositePointAt(gear, radius), {-1, 0.2}, names[1 - own], sketch.theme().muted);
    }
}

void drawThickness(Sketch& sketch, const Gear& gear, double radius, const QString& marked, const QColor& colour) {
    sketch.dimension(
        sketch.arcPoints({}, radius, bearingOf(oppositePointAt(gear, radius)), bearingOf(flankAt(gear, radius).point)),
        marked, colour);
}

LegendItem drawToleranceBand(Sketch& sketch, const Gear& gear, double upper, double lower, double turn) {
    const double largest = std::max(std::abs(upper), std::abs(lower));
    const QColor colour = sketch.theme().green;
    if (largest == 0) {
        return {tr("No tolerance is set"), stroke(faded(colour, 0.35)), LegendItem::Sample::Fill};
    }
    const double magnified = std::max(1.0, roundStep(0.16 * gear.normalModule / largest));
    const double perAllowance = magnified * gear.transverseModule / gear.normalModule / (2 * gear.referenceRadius);
    constexpr int steps = 32;
    const int count = toothCount(gear);
    for (int tooth = -(count - 1) / 2; tooth <= count / 2 && gear.normalModule > sketch.pixels(3); ++tooth) {
        const double middle = -2 * pi * tooth / gear.teeth - turn;
        if (!sketch.sees(polar(gear.tipRadius, middle), 4 * gear.normalModule)) {
            continue;
        }
        for (const auto& [side, flank] : {std::pair(1, gear), {-1, reversed(gear)}}) {
            std::vector<Point> band;
            for (int i = -steps; i <= steps + 1; ++i) {
                const double up = (i <= 0 ? steps + i : steps + 1 - i) / static_cast<double>(steps);
                const double radius = std::lerp(flank.formRadius, flank.tipFormRadius, up);
                const double half = involuteHalfAngle(flank, radius) + perAllowance * (i <= 0 ? upper : lower);
                band.push_back(polar(radius, side * half + middle));
            }
            sketch.shape(band, faded(colour, 0.35), stroke(colour));
        }
    }
    return {tr("Tolerance band, magnified %1 times").arg(magnified), stroke(faded(colour, 0.35)),
            LegendItem::Sample::Fill};
}

Extent extentOfTeeth(const Gear& gear, int teeth) {
    if (isRack(gear) && teeth >= gear.rackTeeth) {
        const double pitch = pi * gear.transverseModule;
        const double right = (std::floor((gear.rackTeeth - 1) / 2.0) + 0.5) * pitch;
        return {{right - gear.rackTeeth * pitch, gear.rimRadius}, {right, gear.tipRadius}};
    }
    if (teeth >= gear.teeth) {
        return Extent::around({}, gear.internal ? gear.rimRadius : gear.tipRadius);
    }
    std::vector<Point> points;
    for (const double radius : {gear.rootRadius, gear.tipRadius}) {
        for (int step = -8; step <= 8; ++step) {
            points.push_back(polar(radius, step / 8.0 * teeth * halfPitchAngle(gear)));
        }
    }
    return Extent::of(points);
}

} // namespace toothform::ui
