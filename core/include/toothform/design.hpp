// The inputs of a design, as a plain value. Lengths are in mm, angles in radians, forces in N.
// Nothing here is checked or derived: the functions that take a Design do that, and answer with diagnostics.
// Later releases add members, so fill these structs by name, not by position.
#pragma once

#include <numbers>
#include <optional>

namespace toothform {

/// Radius on the tip of the cutter's teeth.
struct CutterRadius {
    enum class Kind {
        Automatic, ///< 0.38, or the largest that fits
        Full,      ///< one arc across the whole tip, which leaves no bottom land
        Given,
    };
    Kind kind = Kind::Automatic;
    double coefficient = 0; ///< ρ*, in modules; read only for Kind::Given

    bool operator==(const CutterRadius&) const = default;
};

/// What belongs to one gear of a pair.
struct GearInputs {
    int teeth = 20;                    ///< z
    double shift = 0;                  ///< x, in normal modules
    double addendum = 1;               ///< ha*
    double clearance = 0.25;           ///< c*
    CutterRadius cutterRadius;         ///< ρ*
    std::optional<double> tipDiameter; ///< da; from the coefficients when absent
    std::optional<double> faceWidth;   ///< b; ten modules when absent
    std::optional<double> bore;        ///< diameter

    bool operator==(const GearInputs&) const = default;
};

struct Design {
    double normalModule = 3;                                    ///< m
    bool statedAsDiametralPitch = false;                        ///< how the size is shown and saved: as 25.4/m
    double normalPressureAngle = 20 * (std::numbers::pi / 180); ///< α
    GearInputs gear;

    bool operator==(const Design&) const = default;
};

} // namespace toothform
