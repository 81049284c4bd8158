#include "strength/model.hpp"

#include "geometry/plane.hpp"
#include "geometry/shape.hpp"
#include "geometry/solve.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

/// With three teeth the cut sides would coincide; each stops this angle short.
constexpr double halfSlit = 0.02;

/// Part of a curve, mirrored or not, and turned about the axis.
class Placed final : public Curve {
public:
    Placed(CurvePointer curve, double from, double to, bool mirror = false, double turn = 0)
        : curve_(std::move(curve)), from_(from), to_(to), mirror_(mirror), turn_(turn) {}
    Point at(double t) const override { return place(curve_->at(std::lerp(from_, to_, t))); }
    Point tangent(double t) const override {
        return (to_ > from_ ? 1 : -1) * place(curve_->tangent(std::lerp(from_, to_, t)));
    }

private:
    Point place(Point point) const { return turn_(mirror_ ? mirrored(point) : point); }

    CurvePointer curve_;
    double from_;
    double to_;
    bool mirror_;
    Turn turn_;
};

class Line final : public Curve {
public:
    Line(Point from, Point to) : from_(from), to_(to) {}
    Point at(double t) const override { return from_ + t * (to_ - from_); }
    Point tangent(double) const override { return unit(to_ - from_); }

private:
    Point from_;
    Point to_;
};

double chordOf(const Curve& curve) {
    return norm(curve.at(1) - curve.at(0));
}

/// Half a tooth from the bearing `widest` inwards, without the segments that are too short to be worth elements.
std::vector<Segment> halfTooth(const Gear& gear, double shortest, double widest = pi) {
    std::vector<Segment> half;
    for (Segment segment : gear.shape->segments) {
        const auto beyond = [&, curve = segment.curve](double t) { return bearingOf(curve->at(t)) - widest; };
        if (half.empty() && beyond(0) > 0) {
            segment.curve = std::make_shared<Placed>(segment.curve, beyond(1) < 0 ? findRoot(beyond, 0, 1) : 1, 1);
        }
        if (chordOf(*segment.curve) > shortest) {
            half.push_back(segment);
        }
    }
    return half;
}

void addRising(Model& model, const std::vector<Segment>& half, double turn) {
    for (const Segment& segment : half) {
        model.pieces.push_back({std::make_shared<Placed>(segment.curve, 0, 1, false, turn)});
    }
}

void addFalling(Model& model, const std::vector<Segment>& half, double turn) {
    for (std::size_t i = half.size(); i-- > 0;) {
        model.pieces.push_back({std::make_shared<Placed>(half[i].curve, 1, 0, true, turn)});
    }
}

/// The involute is cut in two at the load, which so falls on a corner of the mesh.
void addLoaded(Model& model, const LoadCase& load) {
    const double m = load.gear.normalModule;
    model.rootBegin = model.rootEnd = model.flankEnd = model.pieces.size();
    for (const auto& [region, curve] : halfTooth(load.gear, 1e-6 * m)) {
        if (region == Region::Involute &&
            std::min(norm(curve->at(0) - load.point), norm(curve->at(1) - load.point)) > 1e-5 * m) {
            const double t = parameterAtRadius(*curve, load.radius);
            model.pieces.push_back({std::make_shared<Placed>(curve, 0, t)});
            model.pieces.push_back({std::make_shared<Placed>(curve, t, 1)});
        } else {
            model.pieces.push_back({curve});
        }
        model.rootEnd = region < Region::Involute ? model.pieces.size() : model.rootEnd;
        model.flankEnd = region < Region::TipLand ? model.pieces.size() : model.flankEnd;
    }
}

} // namespace

Model modelOf(const LoadCase& load) {
    const Gear& gear = load.gear;
    const double pitch = 2 * pi / virtualTeeth(load);
    Model model;
    // Between the held sides the stress dies away by more than a factor of four in each width of depth. Four widths
    // down there is nothing left to mesh.
    const double fading = std::max(1e-3, std::exp(-4 * 3 * pitch));
    model.heldRadius = gear.internal ? std::min(load.bore / 2, gear.rootRadius / fading)
                                     : std::max(load.bore / 2, gear.rootRadius * fading);

    const double shortest = std::min(1e-3 * gear.normalModule, 0.1 * std::abs(gear.rootRadius - model.heldRadius));
    const std::vector<Segment> half = halfTooth(gear, shortest);
    const std::vector<Segment> outer = halfTooth(gear, shortest, pi - halfSlit - pitch);
    addRising(model, outer, -pitch);
    addFalling(model, half, -pitch);
    addLoaded(model, load);
    addFalling(model, half, 0);
    addRising(model, half, pitch);
    addFalling(model, outer, pitch);

    const Point corner = model.pieces.front().curve->at(0);
    const Point foot = model.heldRadius * unit(corner);
    const CurvePointer bore = makeLand(model.heldRadius, bearingOf(corner), -bearingOf(corner));
    model.pieces.push_back({std::make_shared<Line>(mirrored(corner), mirrored(foot)), true});
    model.pieces.push_back({std::make_shared<Placed>(bore, 1, 0), true});
    model.pieces.push_back({std::make_shared<Line>(foot, corner), true});
    return model;
}

} // namespace toothform
