// Each side of a tooth is fitted once, each arc through three points of the exact curve, or each pair of tangent arcs
// between two, and as long as the error allows.
#include "export/arcs.hpp"

#include "tooth/shape.hpp"

#include "tooth/rack.hpp"
#include <toothform/plane.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>
#include <toothform/units.hpp>

namespace toothform {
namespace {

double bulgeThrough(const Curve& curve, double from, double to) {
    const Point middle = curve.at((from + to) / 2);
    const Point first = middle - curve.at(from);
    const Point second = curve.at(to) - middle;
    return std::tan(std::atan2(cross(first, second), dot(first, second)) / 2);
}

/// From the whole circle of an arc, in a form that still holds as the arc becomes a line.
double distanceToCircle(const ArcCorner& start, Point end, Point point) {
    const Point chord = end - start.point;
    const double curvature = 4 * start.bulge / (norm(chord) * (1 + square(start.bulge)));
    const Point left = unit(perpendicular(chord));
    const Point v = point - (start.point + 0.5 * chord - (start.bulge / 2) * perpendicular(chord));
    return std::abs(curvature * dot(v, v) - 2 * dot(left, v)) / (1 + norm(curvature * v - left));
}

/// One arc, or a biarc whose two tangent lengths are equal.
ArcContour arcsOver(const Curve& curve, double from, double to, bool tangent) {
    if (!tangent) {
        return {{curve.at(from), bulgeThrough(curve, from, to)}};
    }
    const auto [start, first] = curve.placeAt(from);
    const auto [end, last] = curve.placeAt(to);
    const Point chord = end - start;
    const double along = dot(chord, first + last);
    const double reach =
        dot(chord, chord) /
        std::max(1e-300, along + std::sqrt(square(along) + dot(first - last, first - last) * dot(chord, chord)));
    const Point joint = 0.5 * (start + end + reach * (first - last));
    const auto bulge = [](Point before, Point after) {
        return std::tan(std::atan2(cross(before, after), dot(before, after)) / 2);
    };
    return {{start, bulge(first, joint - start)}, {joint, bulge(end - joint, last)}};
}

bool arcsFit(const Curve& curve, double from, double to, ArcFit fit) {
    const Point end = curve.at(to);
    if (norm(end - curve.at(from)) < fit.tolerance / 100) {
        return true;
    }
    const ArcContour arcs = arcsOver(curve, from, to, fit.tangent);
    const Point joint = arcs.back().point;
    const Point onwards = Turn(-2 * std::atan(arcs.back().bulge))(end - joint);
    constexpr int probes = 32;
    for (int i = 1; i < probes; ++i) {
        const Point point = curve.at(from + (to - from) * i / probes);
        const double distance = fit.tangent && dot(point - joint, onwards) < 0
                                    ? distanceToCircle(arcs.front(), joint, point)
                                    : distanceToCircle(arcs.back(), end, point);
        if (distance > 0.9 * fit.tolerance) { // the rest is for what lies between the probes
            return false;
        }
    }
    return std::abs(arcs.front().bulge) < 1 && std::abs(arcs.back().bulge) < 1;
}

double longestArcEnd(const Curve& curve, double from, ArcFit fit) {
    if (arcsFit(curve, from, 1, fit)) {
        return 1;
    }
    double good = from;
    double bad = 1;
    for (int i = 0; i < 40 && bad - good > 0.01 * (good - from); ++i) {
        const double middle = (good + bad) / 2;
        (arcsFit(curve, from, middle, fit) ? good : bad) = middle;
    }
    if (good == from) {
        return bad;
    }
    // Two even arcs are better to cut than a long one and a crumb.
    const double half = (from + 1) / 2;
    return half < good && arcsFit(curve, from, half, fit) && arcsFit(curve, half, 1, fit) ? half : good;
}

/// The bulge of an arc about the axis, anticlockwise through this angle.
double bulgeOver(double radians) {
    return std::tan(radians / 4);
}

/// From the root to the corner of the tip, which comes last.
ArcContour fittedSide(const Gear& gear, bool withBottomLand, ArcFit fit, double crumb) {
    ArcContour arcs;
    Point top;
    for (const auto& [region, curve, endRadius] : segmentsOf(gear)) {
        if (region != Region::TipLand && (region != Region::BottomLand || withBottomLand) &&
            norm(curve->at(1) - curve->at(0)) > crumb) {
            appendArcs(arcs, *curve, fit);
            top = curve->at(1);
        }
    }
    arcs.push_back({top});
    return arcs;
}

/// One pitch, anticlockwise. Its last corner is the first of the next pitch.
ArcContour fittedPitch(const ExportPart& part, ArcFit fit) {
    const double crumb = std::min(fit.tolerance / 100, 1e-6 * part.gear.normalModule);
    const bool toMidSpace = part.singleTooth || isRack(part.gear);
    ArcContour arcs = fittedSide(part.gear, toMidSpace, fit, crumb);
    const ArcContour falling = fittedSide(reversed(part.gear), toMidSpace, fit, crumb);
    const double tipLand = bearingOf(arcs.back().point) + bearingOf(falling.back().point);
    arcs.back().bulge = bulgeOver(tipLand);
    if (tipLand * part.gear.tipRadius <= 2 * crumb) {
        arcs.pop_back();
    }
    for (std::size_t i = falling.size(); i-- > 0;) {
        arcs.push_back({mirrored(falling[i].point), i > 0 ? falling[i - 1].bulge : 0});
    }
    const Point foot = arcs.front().point;
    const double bottomLand = 2 * pi / part.gear.teeth - bearingOf(foot) - bearingOf(falling.front().point);
    if (bottomLand * part.gear.rootRadius > 2 * crumb && !toMidSpace) {
        arcs.back().bulge = bulgeOver(bottomLand);
        arcs.push_back({Turn(2 * pi / part.gear.teeth)(foot)});
    }
    return arcs;
}

ArcContour closedTooth(const Gear& gear, ArcContour pitch) {
    const double radius = backRadius(gear);
    const double width = 2 * pi / gear.teeth;
    if (radius > 0) {
        pitch.push_back({polar(radius, spaceBearing(gear) - width), -bulgeOver(width)});
    }
    pitch.push_back({polar(radius, spaceBearing(gear))});
    return pitch;
}

ArcContour allTeeth(const ExportPart& part, const ArcContour& pitch) {
    ArcContour contour;
    contour.reserve((pitch.size() - 1) * static_cast<std::size_t>(part.gear.teeth));
    for (int tooth = 0; tooth < part.gear.teeth; ++tooth) {
        const Turn turn(part.turn + 2 * pi * tooth / part.gear.teeth);
        for (std::size_t i = 0; i + 1 < pitch.size(); ++i) {
            contour.push_back({part.centre + turn(pitch[i].point), pitch[i].bulge});
        }
    }
    return contour;
}

ArcContour rackArcs(const ExportPart& part, const ArcContour& pitch) {
    ArcContour contour = alongRack(part.gear, pitch, part.pitches());
    for (ArcCorner& corner : contour) {
        corner = {part.placed(corner.point), std::abs(corner.bulge) < 1e-5 ? 0 : corner.bulge};
    }
    return contour;
}

/// In quarters, since the centre of a half circle is ill defined by its ends and radius.
ArcContour quarteredCircle(Point centre, double radius) {
    ArcContour contour;
    for (const Point direction : {Point{1, 0}, Point{0, 1}, Point{-1, 0}, Point{0, -1}}) {
        contour.push_back({centre + radius * direction, bulgeOver(pi / 2)});
    }
    return contour;
}

/// Likewise with no arc longer than a quarter.
ArcContour shapedBore(const ExportPart& part) {
    ArcContour contour;
    for (const auto& [start, sweep] : boreEdges(part.gear)) {
        const int pieces = std::max(1, static_cast<int>(std::ceil(sweep / (pi / 2))));
        for (int i = 0; i < pieces; ++i) {
            contour.push_back({part.placed(Turn(sweep * i / pieces)(start)), bulgeOver(sweep / pieces)});
        }
    }
    return contour;
}

} // namespace

void appendArcs(ArcContour& arcs, const Curve& curve, ArcFit fit) {
    for (double from = 0; from < 1;) {
        const double to = longestArcEnd(curve, from, fit);
        std::ranges::copy(arcsOver(curve, from, to, fit.tangent), std::back_inserter(arcs));
        from = to;
    }
}

Result<std::vector<ArcContour>> arcContours(const std::vector<ExportPart>& parts, ArcFit fit) {
    std::vector<ArcContour> pitches;
    double needed = 0;
    for (const ExportPart& part : parts) {
        pitches.push_back(fittedPitch(part, {safeError(part.gear, fit.tolerance), fit.tangent}));
        needed += static_cast<double>(pitches.back().size() - 1) * part.pitches();
    }
    if (auto refusal = beyondLimit(parts.front(), needed, "arcs", fit.tolerance)) {
        return fail(*refusal);
    }
    std::vector<ArcContour> contours;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        const ExportPart& part = parts[i];
        if (isRack(part.gear)) {
            contours.push_back(rackArcs(part, pitches[i]));
            continue;
        }
        contours.push_back(part.singleTooth ? closedTooth(part.gear, pitches[i]) : allTeeth(part, pitches[i]));
        if (part.showsShapedBore()) {
            contours.push_back(shapedBore(part));
        } else if (!part.singleTooth && backRadius(part.gear) > 0) {
            contours.push_back(quarteredCircle(part.centre, backRadius(part.gear)));
        }
    }
    return {std::move(contours), {}};
}

std::size_t arcCount(const std::vector<ArcContour>& contours) {
    std::size_t arcs = 0;
    for (const ArcContour& contour : contours) {
        arcs += contour.size();
    }
    return arcs;
}

Extent extentOf(const std::vector<ArcContour>& contours) {
    Extent extent{contours.front().front().point, contours.front().front().point};
    const auto hold = [&](Point p) {
        extent.least = {std::min(extent.least.x, p.x), std::min(extent.least.y, p.y)};
        extent.most = {std::max(extent.most.x, p.x), std::max(extent.most.y, p.y)};
    };
    for (const ArcContour& contour : contours) {
        for (std::size_t i = 0; i < contour.size(); ++i) {
            // An arc lies within its ends and the point where their tangents meet.
            const auto& [start, bulge] = contour[i];
            const Point chord = contour[(i + 1) % contour.size()].point - start;
            hold(start);
            hold(start + 0.5 * chord - (bulge / (1 - square(bulge))) * perpendicular(chord));
        }
    }
    return extent;
}

} // namespace toothform
