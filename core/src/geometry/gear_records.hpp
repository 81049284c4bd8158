// The descriptions of a gear's results.
#pragma once

#include "model/record.hpp"

#include <toothform/gear.hpp>

namespace toothform {

Record describe(const Gear& gear);

enum class Circle { Tip, Reference, Form, Base, Root };

struct NamedCircle {
    Circle circle;
    const char* name;
    const char* symbol; ///< of its radius
    double radius;
};

std::vector<NamedCircle> namedCircles(const Gear& gear);

/// The real tooth and the involute formula at one radius; either part is absent where it does not apply.
Record describeThickness(const Gear& gear, double radius, const std::string& name = {});

Table namedThicknesses(const Gear& gear);

/// `rows` evenly spaced radii, from the root to the tip.
Table thicknessesAlongTooth(const Gear& gear, int rows);

/// The radius at which the involute has this pressure angle.
double radiusAtPressureAngle(const Gear& gear, double pressureAngle);

} // namespace toothform
