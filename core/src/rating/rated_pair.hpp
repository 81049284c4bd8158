// A pair as the formulas of ISO 6336 see it: plain numbers, so that a search can fill them without cutting a tooth.
// A ring's teeth, diameters and radii of curvature are negative. Deviations are in µm.
#pragma once

#include "inspection/accuracy.hpp"

#include <toothform/rating.hpp>

namespace toothform {

inline constexpr double lastCycles = 1e10;
inline constexpr int usualGrade = 7;

/// The critical section of the thinnest tooth, in modules.
struct RootSection {
    double chord = 0;
    double arm = 0;
    double filletRadius = 0;
    double loadAngle = 0;
};

struct RatedMember {
    Role role = Role::Gear;
    double teeth = 0;
    double shift = 0;
    double dedendum = 0; ///< of its rack, in modules
    double referenceDiameter = 0;
    double baseDiameter = 0;
    double tipDiameter = 0;
    double rootDiameter = 0;
    double faceWidth = 0;
    double tipCurvature = 0;   ///< the flank's radius at its tip end of contact
    std::optional<double> rim; ///< sR; absent on a solid blank
    double speed = 0;          ///< how often each tooth meshes in a minute
    RootSection section;
    int grade = usualGrade;
    RatedDeviations deviations;
    GearMaterial material;

    bool isRing() const { return teeth < 0; }
    double depth() const { return std::abs(tipDiameter - rootDiameter) / 2; }
};

struct RatedPair {
    std::array<RatedMember, 2> members; ///< the pinion, then the wheel
    double module = 0;
    double pressureAngle = 0;
    double transverseAngle = 0;
    double workingAngle = 0;
    double helixAngle = 0;
    double baseHelixAngle = 0;
    double contactRatio = 0;
    double torque = 0; ///< on the pinion, in N·mm
    std::optional<double> tipRelief;
    Duty duty;                ///< in force
    Overrides overrides;      ///< with the duty's own factors among them
    bool herringbone = false; ///< the face widths are then those of both helices
};

/// The duty, the factors that are given and the materials, with the members in this order. It is an error if a material
/// is not understood.
Result<RatedPair> withDutyOf(const Design& design, Role pinion);

/// `pair` has the loaded flanks in contact, and `sections` is the pair from which the roots are taken.
Result<RatedPair> ratedPairOf(const Design& design, const Pair& pair, const Pair& sections);

/// What the calculation finds beside the rating, for the advice on it.
struct Findings {
    double lineLoad = 0; ///< w
    double resonanceRatio = 0;
    bool dynamicFactorCut = false;
    double flankLoadFactors = 1; ///< KV KHβ KHα
    double rootLoadFactors = 1;
    LoadFigures load{};
};

/// The safeties, and with `working` the steps that lead to them.
Rating calculate(const RatedPair& pair, bool working = false, Findings* findings = nullptr);

} // namespace toothform
