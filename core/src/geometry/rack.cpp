#include "geometry/rack.hpp"

#include "geometry/involute.hpp"
#include "geometry/plane.hpp"
#include "geometry/solve.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

class Trochoid final : public Curve {
public:
    Trochoid(Rack rack, double lastLean) : rack_(std::move(rack)), lastLean_(lastLean) {}
    Point at(double t) const override { return rack_.cutPoint(t * lastLean_); }
    Point tangent(double t) const override { return rack_.cutTangent(t * lastLean_); }

private:
    Rack rack_;
    double lastLean_;
};

} // namespace

double fullCutterRadius(double normalPressureAngle, double dedendum) {
    const double alpha = normalPressureAngle;
    return (pi / 4 - dedendum * std::tan(alpha)) * std::cos(alpha) / (1 - std::sin(alpha));
}

double generatingShift(const Gear& gear) {
    return gear.shift + gear.allowance / (2 * gear.normalModule * std::tan(gear.normalPressureAngle));
}

Rack::Rack(const Gear& gear)
    : gear_(gear), stretch_(gear.transverseModule / gear.normalModule),
      centreDepth_(gear.referenceRadius - gear.rootRadius - gear.cutterTipRadius),
      centreOffset_(gear.normalThickness / 2 + centreDepth_ * std::tan(gear.normalPressureAngle) +
                    gear.cutterTipRadius / std::cos(gear.normalPressureAngle)),
      flankLean_(pi / 2 - gear.normalPressureAngle) {}

double Rack::flankEndDepth() const {
    return contact(flankLean_).depth;
}

// A point of the cutter cuts at the moment when its normal passes through the pitch point.
Rack::Contact Rack::contact(double lean) const {
    const double depth = centreDepth_ + gear_.cutterTipRadius * std::cos(lean);
    const double offset = stretch_ * (centreOffset_ - gear_.cutterTipRadius * std::sin(lean));
    const double slope = std::tan(lean) / stretch_;
    return {depth, slope, (offset + depth * slope) / gear_.referenceRadius};
}

Point Rack::cutPoint(double lean) const {
    const Contact c = contact(lean);
    return Turn(-c.roll)({-c.depth * c.slope, gear_.referenceRadius - c.depth});
}

Point Rack::cutTangent(double lean) const {
    const Contact c = contact(lean);
    return Turn(-c.roll)(unit({-1, c.slope}));
}

bool Rack::filletFolds() const {
    if (centreDepth_ >= 0) {
        return false;
    }
    // The sign of d(radius)/d(lean).
    const auto rise = [this](double lean) {
        const double depth = contact(lean).depth;
        const double rho = gear_.cutterTipRadius;
        const double cos = std::cos(lean);
        return (gear_.referenceRadius - depth) * rho * cos +
               depth * (depth - rho * cos * square(std::sin(lean))) / square(cos * stretch_);
    };
    return findMinimum(rise, 0, flankLean_, 32).value < 0;
}

Fillet Rack::fillet() const {
    double lean = flankLean_;
    if (gear_.undercut) {
        const double onBaseCircle =
            findRoot([this](double l) { return norm(cutPoint(l)) - gear_.baseRadius; }, 0, lean);
        const auto outsideInvolute = [this](double l) {
            // The bearing is built from the roll, because it can pass ±π on a gear with very few teeth.
            const Contact c = contact(l);
            const Point fixed{-c.depth * c.slope, gear_.referenceRadius - c.depth};
            return c.roll + bearingOf(fixed) - involuteHalfAngle(gear_, norm(fixed));
        };
        lean = findRoot(outsideInvolute, onBaseCircle, lean);
    }
    const double formRadius = std::max(norm(cutPoint(lean)), gear_.baseRadius);
    return {{std::make_shared<Trochoid>(*this, lean)}, formRadius, formRadius};
}

Point Rack::seenFromGear(double offset, double depth, double roll) const {
    return Turn(-roll)({stretch_ * offset - roll * gear_.referenceRadius, gear_.referenceRadius - depth});
}

Point Rack::tipCentre(double roll) const {
    return seenFromGear(centreOffset_, centreDepth_, roll);
}

std::vector<Point> Rack::profile(double roll, int teeth) const {
    constexpr int arcSteps = 24;
    const double pitch = pi * gear_.normalModule;
    const double rho = gear_.cutterTipRadius;
    const double tanAlpha = std::tan(gear_.normalPressureAngle);
    // The cutter's spaces reach a little beyond the gear's tips, or as far as they can before their flanks meet.
    const double top = std::max(gear_.referenceRadius - gear_.tipRadius - 0.25 * gear_.normalModule,
                                -gear_.normalThickness / 2 / tanAlpha);

    std::vector<Point> half{{gear_.normalThickness / 2 + top * tanAlpha, top}};
    for (int i = arcSteps; i >= 0; --i) {
        const double lean = flankLean_ * i / arcSteps;
        half.push_back({centreOffset_ - rho * std::sin(lean), centreDepth_ + rho * std::cos(lean)});
    }
    std::vector<Point> points;
    for (int tooth = -teeth; tooth < teeth; ++tooth) {
        for (const Point p : half) {
            points.push_back(seenFromGear(tooth * pitch + p.x, p.y, roll));
        }
        for (std::size_t i = half.size(); i-- > 0;) {
            points.push_back(seenFromGear((tooth + 1) * pitch - half[i].x, half[i].y, roll));
        }
    }
    return points;
}

} // namespace toothform
