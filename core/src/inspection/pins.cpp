#include "inspection/pins.hpp"

#include "geometry/involute.hpp"
#include "model/units.hpp"

#include <cmath>

namespace toothform {
namespace {

/// The base diameter as a length along the flank's normal.
double normalBaseDiameter(const Gear& gear) {
    return 2 * gear.baseRadius * baseHelixCosine(gear);
}

/// inv αM = s/d + inv α + dp/db − π/z
double centreInvolute(const Gear& gear, double pinDiameter, double allowance) {
    return baseHalfAngleAt(gear, allowance) + pinDiameter / normalBaseDiameter(gear) - pi / gear.teeth;
}

} // namespace

double oddTeethFactor(int teeth) {
    return teeth % 2 == 0 ? 1 : std::cos(pi / (2 * teeth));
}

std::optional<Touch> pinsTouch(const Gear& gear, double pinDiameter, double allowance) {
    const double alphaM = inverseInv(centreInvolute(gear, pinDiameter, allowance));
    const double roll = gear.baseRadius * std::tan(alphaM) - pinDiameter * baseHelixCosine(gear) / 2;
    if (!(roll > 0)) {
        return std::nullopt;
    }
    const double c = oddTeethFactor(gear.teeth);
    return Touch{2 * c * gear.baseRadius / std::cos(alphaM) + pinDiameter, radiusAtRollLength(gear, roll),
                 c * std::cos(gear.normalPressureAngle) / (std::sin(alphaM) * baseHelixCosine(gear))};
}

double pinCentreRadius(const Gear& gear, double pinDiameter, double reading) {
    return (reading - pinDiameter) / (2 * oddTeethFactor(gear.teeth));
}

std::optional<double> pinsAllowance(const Gear& gear, double pinDiameter, double reading) {
    const double centre = pinCentreRadius(gear, pinDiameter, reading);
    if (!(centre > gear.baseRadius)) {
        return std::nullopt;
    }
    return (inv(pressureAngleAt(gear, centre)) - centreInvolute(gear, pinDiameter, 0)) * gear.normalModule * gear.teeth;
}

std::optional<double> idealPin(const Gear& gear) {
    // The contact's normal meets the middle of the space at the pin's centre, so αM = tan αk − ψb + π/z.
    const double roll = rollLengthAt(gear, measuringRadius(gear)) / gear.baseRadius;
    const double alphaM = roll - baseHalfAngleAt(gear, 0) + pi / gear.teeth;
    const double diameter = normalBaseDiameter(gear) * (std::tan(alphaM) - roll);
    const bool exists = measuringRadius(gear) > gear.baseRadius && alphaM > 0 && alphaM < pi / 2 && diameter > 0;
    return exists ? std::optional(diameter) : std::nullopt;
}

} // namespace toothform
