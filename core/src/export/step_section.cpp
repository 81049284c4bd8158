// Each region of a flank becomes one piece: a line or an arc where it is one and sweeps a plane or a cylinder, and
// otherwise a spline through points of the exact curve, with the exact tangents.
#include "export/step_section.hpp"

#include "tooth/shape.hpp"

namespace toothform {
namespace {

using StepLoop = std::vector<StepPiece>;
using PieceKind = StepPiece::Kind;

constexpr int splineProbes = 16;

/// The curves end to end, each over an equal share of t.
CurvePointer joinedCurves(std::vector<CurvePointer> curves) {
    return makeCurve([curves = std::move(curves)](double t) {
        const double along = t * static_cast<double>(curves.size());
        const std::size_t i = std::min(static_cast<std::size_t>(along), curves.size() - 1);
        return curves[i]->placeAt(along - static_cast<double>(i));
    });
}

/// The involute, with its tip relief, is one curve. Other segments are joined only where they leave no corner.
std::vector<CurvePointer> facesOfSide(const Gear& gear, double crumb) {
    std::vector<std::vector<CurvePointer>> runs;
    Region last = Region::BottomLand;
    for (const auto& [region, curve, endRadius] : segmentsOf(gear)) {
        if (region == Region::BottomLand || region == Region::TipLand || norm(curve->at(1) - curve->at(0)) <= crumb) {
            continue;
        }
        const double straight = std::cos(region == Region::Involute ? 10 * degree : 0.01 * degree);
        if (region != last || dot(runs.back().back()->tangent(1), curve->tangent(0)) < straight) {
            runs.emplace_back();
        }
        runs.back().push_back(curve);
        last = region;
    }
    std::vector<CurvePointer> faces(runs.size());
    std::ranges::transform(runs, faces.begin(), joinedCurves);
    return faces;
}

/// A cubic Bézier curve between two places of the exact one.
struct HermiteSpan {
    Place from;
    Place to;
    /// That of the circular arc with the same ends and turn, to the second order.
    double length = norm(to.point - from.point) * (1 + dot(to.tangent - from.tangent, to.tangent - from.tangent) / 16);

    Point second() const { return from.point + (length / 3) * from.tangent; }
    Point third() const { return to.point - (length / 3) * to.tangent; }

    Point at(double t) const {
        const double u = 1 - t;
        return u * u * u * from.point + 3 * u * u * t * second() + 3 * u * t * t * third() + t * t * t * to.point;
    }

    double distanceTo(Point point) const {
        const Point chord = to.point - from.point;
        double t = std::clamp(dot(point - from.point, chord) / dot(chord, chord), 0.0, 1.0);
        for (int i = 0; i < 8; ++i) {
            const Point slope = 500 * (at(t + 0.001) - at(t - 0.001));
            t = std::clamp(t + dot(point - at(t), slope) / dot(slope, slope), 0.0, 1.0);
        }
        return norm(point - at(t));
    }
};

void addSpans(std::vector<HermiteSpan>& spans, const Curve& curve, double from, double to, double tolerance) {
    const HermiteSpan span{curve.placeAt(from), curve.placeAt(to)};
    bool fits = dot(span.from.tangent, span.to.tangent) > 0.7;
    for (int i = 1; fits && i < splineProbes; ++i) {
        fits = span.distanceTo(curve.at(std::lerp(from, to, 1.0 * i / splineProbes))) <= tolerance;
    }
    if (fits || span.length <= tolerance || to - from < 1e-9) {
        spans.push_back(span);
    } else {
        addSpans(spans, curve, from, (from + to) / 2, tolerance);
        addSpans(spans, curve, (from + to) / 2, to, tolerance);
    }
}

StepPiece splineAlong(const Curve& curve, double tolerance) {
    std::vector<HermiteSpan> spans;
    addSpans(spans, curve, 0, 1, tolerance);
    StepPiece piece{.kind = PieceKind::Spline, .start = curve.at(0), .knots = {0}};
    for (const HermiteSpan& span : spans) {
        if (span.length > tolerance / 100) {
            piece.poles.insert(piece.poles.end(), {span.second(), span.third()});
            piece.knots.push_back(piece.knots.back() + span.length);
        }
    }
    return piece;
}

template <class Distance>
bool staysWithin(const Curve& curve, double tolerance, Distance distance) {
    for (int i = 1; i < 4 * splineProbes; ++i) {
        if (!(distance(curve.at(0.25 * i / splineProbes)) <= tolerance)) {
            return false;
        }
    }
    return true;
}

class SectionMaker {
public:
    SectionMaker(const ExportPart& part, double tolerance) : part_(part), gear_(part.gear), tolerance_(tolerance) {}

    StepLoop make() const {
        const StepLoop tooth = toothPieces();
        StepLoop loop;
        for (int i = 0; i < part_.pitches(); ++i) {
            for (StepPiece piece : tooth) {
                piece.start = onTooth(i, piece.start);
                piece.centre = norm(piece.centre) == 0 ? Point() : onTooth(i, piece.centre);
                for (Point& pole : piece.poles) {
                    pole = onTooth(i, pole);
                }
                loop.push_back(std::move(piece));
            }
        }
        if (part_.singleTooth || isRack(gear_)) {
            closeAlongBack(loop, tooth);
        }
        return withoutCrumbs(loop);
    }

private:
    /// On a rack the middle tooth stands at the origin.
    Point onTooth(int tooth, Point point) const {
        const int fromMiddle = tooth - (part_.pitches() - 1) / 2;
        return isRack(gear_) ? point - Point{fromMiddle * pi * gear_.transverseModule, gear_.referenceRadius}
                             : Turn(2 * pi * tooth / gear_.teeth)(point);
    }

    StepPiece landFrom(Point start, double radius) const {
        return {isRack(gear_) ? PieceKind::Line : PieceKind::Arc, radius * unit(start)};
    }

    StepPiece lineBetween(Point from, Point to) const {
        return isHelical(gear_) && !isRack(gear_) ? splineAlong(*makeLine(from, to), tolerance_)
                                                  : StepPiece{PieceKind::Line, from};
    }

    StepPiece pieceOf(const Curve& curve) const {
        // A rack is cut from a very large wheel, which leaves it a little less than straight.
        const double exact = tolerance_ / (isRack(gear_) ? 2 : 1000);
        const Point start = curve.at(0);
        const Point chord = curve.at(1) - start;
        if (staysWithin(curve, exact, [&](Point point) { return distanceToEdge(point, start, start + chord); })) {
            return lineBetween(start, start + chord);
        }
        const Point middle = curve.at(0.5) - start;
        const Point centre = start + (0.5 / cross(middle, chord)) *
                                         perpendicular(dot(chord, chord) * middle - dot(middle, middle) * chord);
        const auto offCircle = [&](Point point) { return std::abs(norm(point - centre) - norm(start - centre)); };
        if (!isHelical(gear_) && norm(start - centre) < 100 * norm(chord) && staysWithin(curve, exact, offCircle)) {
            return {PieceKind::Arc, start, centre, cross(middle, chord) < 0};
        }
        return splineAlong(curve, tolerance_);
    }

    /// From the foot of the +x flank over the tip, and along the root to the next tooth.
    StepLoop toothPieces() const {
        StepLoop pieces;
        const std::vector<CurvePointer> rising = facesOfSide(gear_, tolerance_);
        for (const CurvePointer& curve : rising) {
            pieces.push_back(pieceOf(*curve));
        }
        pieces.push_back(landFrom(rising.back()->at(1), gear_.tipRadius));
        const std::vector<CurvePointer> falling = facesOfSide(reversed(gear_), tolerance_);
        for (std::size_t i = falling.size(); i-- > 0;) {
            pieces.push_back(pieceOf(*makeCurve([&curve = *falling[i]](double t) {
                const auto [point, tangent] = curve.placeAt(1 - t);
                return Place{mirrored(point), {tangent.x, -tangent.y}};
            })));
        }
        pieces.push_back(landFrom(mirrored(falling.front()->at(0)), gear_.rootRadius));
        return pieces;
    }

    void closeAlongBack(StepLoop& loop, const StepLoop& tooth) const {
        const double side = spaceBearing(gear_);
        const double pitch = 2 * pi / gear_.teeth;
        const Point first = onTooth(0, polar(gear_.rootRadius, side));
        const Point last = onTooth(part_.pitches() - 1, polar(gear_.rootRadius, side - pitch));
        const double back = backRadius(gear_);
        const auto behind = [&](Point point) {
            return isRack(gear_) ? Point{point.x, back - gear_.referenceRadius} : back * unit(point);
        };
        loop.push_back(lineBetween(last, behind(last)));
        if (back > 0) {
            loop.push_back({tooth.back().kind, behind(last), {}, true});
        }
        loop.push_back(lineBetween(behind(first), first));
        loop.push_back({tooth.back().kind, first});
    }

    /// A land of no length goes. An arc keeps both of its ends, and the piece after it starts on its circle.
    StepLoop withoutCrumbs(const StepLoop& loop) const {
        StepLoop kept;
        for (std::size_t i = 0; i < loop.size(); ++i) {
            if (norm(loop[(i + 1) % loop.size()].start - loop[i].start) > tolerance_) {
                kept.push_back(loop[i]);
            }
        }
        const auto isLand = [](const StepPiece& one) { return one.kind == PieceKind::Arc && norm(one.centre) == 0; };
        for (std::size_t i = 0; i < kept.size(); ++i) {
            Point& end = kept[(i + 1) % kept.size()].start;
            end = isLand(kept[i]) ? norm(kept[i].start) * unit(end) : end;
        }
        for (std::size_t i = 0; i < kept.size(); ++i) {
            StepPiece& piece = kept[i];
            if (piece.kind == PieceKind::Arc && !isLand(piece)) {
                const Point chord = kept[(i + 1) % kept.size()].start - piece.start;
                piece.centre =
                    piece.centre + (0.5 - dot(piece.centre - piece.start, chord) / dot(chord, chord)) * chord;
            }
        }
        return kept;
    }

    const ExportPart& part_;
    const Gear& gear_;
    double tolerance_;
};

} // namespace

std::vector<StepPiece> teethSection(const ExportPart& part, double tolerance) {
    return SectionMaker(part, tolerance).make();
}

std::vector<StepPiece> backSection(const ExportPart& part) {
    const Gear& gear = part.gear;
    if (part.singleTooth) {
        return {};
    }
    if (gear.internal) {
        return {{PieceKind::Arc, {gear.rimRadius, 0}}, {PieceKind::Arc, {-gear.rimRadius, 0}}};
    }
    StepLoop loop;
    for (const auto& [start, sweep] : boreEdges(gear)) {
        loop.push_back({sweep > 0 ? PieceKind::Arc : PieceKind::Line, start});
    }
    return loop;
}

} // namespace toothform
