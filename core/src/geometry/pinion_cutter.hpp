// The pinion-type cutter that shapes a ring, and the fillet that its rounded tip generates. All is in the transverse
// plane, where the rounding is a circular arc.
#pragma once

#include "geometry/shape.hpp"

namespace toothform {

/// Set at the centre distance at which it cuts the ring's thickness, and just long enough to reach its root circle.
class PinionCutter {
public:
    /// With a sharp tip. Nothing if the two cannot mesh. Only the ring's dimensions are read.
    static std::optional<PinionCutter> of(const Gear& ring, int teeth, double shift);

    /// The cutter of a finished ring.
    static PinionCutter of(const Gear& ring);

    /// The radius, in mm, of the largest rounding that fits on the tip. Negative if the flanks meet below the tip.
    double fullRadius() const;
    PinionCutter rounded(double radius) const;

    Fillet fillet() const;
    bool filletFolds() const;

    /// The least radius of the ring that the cutter's involute reaches: the line of action ends at its base circle.
    double generatedRadius() const;

    /// How far the cutter's tips cut into the ring's, along its tip circle, while the cutter is fed in radially or as
    /// its teeth leave the spaces. Negative if they stay clear.
    double trimming(const Gear& ring) const;

    /// The point that the rounding cuts where its normal leans by `lean` from the cutter's radius, and the tangent of
    /// the fillet there.
    Point cutPoint(double lean) const;
    Point cutTangent(double lean) const;

private:
    struct Contact {
        double bearing; ///< of the pitch point, on the ring
        double slant;   ///< of the normal, from the radius through the pitch point
        double reach;   ///< along the normal, from the pitch point
    };
    PinionCutter() = default;
    Contact contact(double lean) const;
    double centreRadius() const { return tipRadius_ - rounding_; }
    double centreHalfAngle() const;
    double flankLean() const;

    double ratio_ = 0; ///< z0/z
    double spaceBearing_ = 0;
    double baseRadius_ = 0;
    double baseHalfAngle_ = 0;
    double pitchRadius_ = 0;
    double centreDistance_ = 0;
    double workingAngle_ = 0;
    double tipRadius_ = 0;
    double rounding_ = 0;
};

} // namespace toothform
