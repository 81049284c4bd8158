// The rack cutter (or hob), and the fillet that its rounded tip generates.
#pragma once

#include "geometry/shape.hpp"

namespace toothform {

/// The radius, in modules, of one arc across the cutter's whole tip. Negative if the flanks meet before that depth.
double fullCutterRadius(double normalPressureAngle, double dedendum);

/// xE = x + As/(2m tan α): an allowance is cut by feeding the cutter further in.
double generatingShift(const Gear& gear);

/// One flank of a cutter tooth in its normal section. Depth is measured from the line that rolls on the reference
/// circle towards the gear's axis; offset is measured along that line, from the middle of the gear's tooth.
class Rack {
public:
    explicit Rack(const Gear& gear);

    /// The depth at which the straight flank runs into the tip radius.
    double flankEndDepth() const;

    /// The envelope of the tip radius as the rack rolls, trimmed where it crosses the involute of an undercut tooth.
    Fillet fillet() const;

    /// Whether that envelope folds over itself, as it can where a large radius sits outside the rolling line.
    bool filletFolds() const;

    /// The cutter's transverse profile across `teeth` teeth on each side, once the gear has turned anticlockwise by
    /// `roll`, seen from the gear.
    std::vector<Point> profile(double roll, int teeth) const;

    /// The centre of the tip radius beside the gear's +x flank, in the same view.
    Point tipCentre(double roll) const;

    /// The point that the tip radius cuts where its normal leans by `lean` from the rack's depth direction, and the
    /// tangent of the fillet there.
    Point cutPoint(double lean) const;
    Point cutTangent(double lean) const;

private:
    struct Contact {
        double depth;
        double slope; ///< tangent of the normal's lean in the transverse plane
        double roll;
    };
    Contact contact(double lean) const;
    Point seenFromGear(double offset, double depth, double roll) const;

    Gear gear_;
    double stretch_; ///< transverse lengths over normal ones
    double centreDepth_;
    double centreOffset_;
    double flankLean_;
};

} // namespace toothform
