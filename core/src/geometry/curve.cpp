#include "geometry/curve.hpp"

#include "geometry/plane.hpp"
#include "geometry/solve.hpp"

namespace toothform {
namespace {

class Land final : public Curve {
public:
    Land(double radius, double from, double to) : radius_(radius), from_(from), to_(to) {}
    Point at(double t) const override { return polar(radius_, std::lerp(from_, to_, t)); }
    Point tangent(double t) const override { return perpendicular(polar(1, std::lerp(from_, to_, t))); }

private:
    double radius_;
    double from_;
    double to_;
};

struct Station {
    double t;
    Point point;
};

class Sampler {
public:
    Sampler(const Curve& curve, double chordError) : curve_(curve), chordError_(chordError) {}

    Station station(double t) const { return {t, curve_.at(t)}; }

    /// Adds the points after `a`, up to and including `b`.
    void divide(const Station& a, const Station& middle, const Station& b, int depth) {
        const Station first = station((a.t + middle.t) / 2);
        const Station last = station((middle.t + b.t) / 2);
        const auto sag = [&](const Station& s) { return distanceToEdge(s.point, a.point, b.point); };
        // Three probes can miss the deepest point by a few percent, hence 0.8. The bound by the edge's own length keeps
        // the shape, and so keeps neighbouring edges apart, when the tolerance is as large as the tooth.
        const double allowed =
            std::min(0.8 * chordError_, std::max(0.05 * norm(b.point - a.point), 1e-4 * chordError_));
        if (depth >= 24 || std::max({sag(first), sag(middle), sag(last)}) <= allowed) {
            points.push_back(b.point);
            return;
        }
        divide(a, first, middle, depth + 1);
        divide(middle, last, b, depth + 1);
    }

    std::vector<Point> points;

private:
    const Curve& curve_;
    double chordError_;
};

} // namespace

CurvePointer makeLand(double radius, double fromBearing, double toBearing) {
    return std::make_shared<Land>(radius, fromBearing, toBearing);
}

std::vector<Point> sample(const Curve& curve, double chordError) {
    Sampler sampler(curve, chordError);
    sampler.points.push_back(curve.at(0));
    sampler.divide(sampler.station(0), sampler.station(0.5), sampler.station(1), 0);
    return std::move(sampler.points);
}

double parameterAtRadius(const Curve& curve, double radius) {
    return findRoot([&](double t) { return norm(curve.at(t)) - radius; }, 0, 1);
}

} // namespace toothform
