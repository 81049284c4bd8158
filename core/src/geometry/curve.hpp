// The exact curves of an outline, and their sampling.
#pragma once

#include <toothform/gear.hpp>

#include <memory>
#include <vector>

namespace toothform {

/// A smooth piece of the flank on the +x side of the tooth. t runs from 0 to 1, from the root towards the tip.
class Curve {
public:
    virtual ~Curve() = default;
    virtual Point at(double t) const = 0;

    /// The unit tangent, pointing towards the tip.
    virtual Point tangent(double t) const = 0;
};

using CurvePointer = std::shared_ptr<const Curve>;

/// An arc about the gear's axis: a bottom land or a tip land.
CurvePointer makeLand(double radius, double fromBearing, double toBearing);

/// Points from t = 0 to t = 1 whose edges stay within `chordError` of the curve.
std::vector<Point> sample(const Curve& curve, double chordError);

/// Where the curve reaches `radius`; its radius must only rise or only fall.
double parameterAtRadius(const Curve& curve, double radius);

} // namespace toothform
