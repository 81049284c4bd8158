// One involute gear: dimensions, thickness at any radius, and the exact outline.
// Valid for 3 to 10,000 teeth, modules of 0.01 to 100 mm and pressure angles of 5° to 45°.
// Points lie in the transverse plane, with the axis at the origin and one tooth centred on +y.
#pragma once

#include <toothform/design.hpp>
#include <toothform/diagnostic.hpp>

#include <memory>
#include <optional>
#include <vector>

namespace toothform {

struct Point {
    double x = 0;
    double y = 0;
};

/// The parts of an outline, from the middle of a tooth space to the middle of a tooth. A TipBreak, which is a chamfer
/// or a round, lies between the involute and the tip land.
enum class Region { BottomLand, Fillet, Involute, TipLand, TipBreak };

/// Of an ellipse that is centred on the axis of a tooth space.
struct SemiAxes {
    double across = 0;
    double radial = 0;
};

struct Shape;

/// Made by makeGear(), and to be read only: the curves do not follow a changed member. Where the two flanks differ, the
/// figures are those of the one on the +x side, which is the drive flank unless the gear has been reversed().
struct Gear {
    int teeth = 0;                      ///< z
    double normalModule = 0;            ///< mn
    double transverseModule = 0;        ///< mt
    double normalPressureAngle = 0;     ///< αn
    double transversePressureAngle = 0; ///< αt
    double shift = 0;                   ///< x
    double allowance = 0;               ///< As, the departure from the nominal normal thickness
    double cutterTipRadius = 0;         ///< ρ, in mm
    double faceWidth = 0;               ///< b
    std::optional<double> bore;         ///< diameter

    double referenceRadius = 0; ///< r
    double baseRadius = 0;      ///< rb
    double tipRadius = 0;       ///< ra; where the flanks meet, on a pointed tooth
    double rootRadius = 0;      ///< rf
    double formRadius = 0;      ///< rFf, where the involute begins

    double normalThickness = 0;     ///< sn, the arc on the reference circle
    double transverseThickness = 0; ///< st

    FilletKind fillet = FilletKind::Trochoid;
    double filletStartRadius = 0; ///< the form radius, or less where a radial line joins the fillet to the base circle
    std::optional<SemiAxes> filletAxes; ///< of a circle or an ellipse

    double helixAngle = 0;     ///< β
    double baseHelixAngle = 0; ///< βb
    Hand hand = Hand::Right;

    /// A ring's teeth point inwards: its tip radius is the least and its root radius the greatest.
    bool internal = false;
    double rimRadius = 0; ///< the outside of a ring, or the back of a rack
    int cutterTeeth = 0;  ///< z0, of a ring's cutter

    bool undercut = false; ///< only a trochoid can be
    double minShift = 0;   ///< the least x at which this cutter leaves no undercut

    std::shared_ptr<const Shape> shape; ///< the exact curves, opaque outside the library

    Side side = Side::Drive;       ///< the flank that is on the +x side
    double halfThickness = 0;      ///< the part of st between that flank and the tooth's axis
    double otherPressureAngle = 0; ///< αn of the flank on the −x side
    double otherBaseRadius = 0;

    double tipFormRadius = 0; ///< rFa, where the involute ends: the tip radius, but for a chamfer or a round
    bool hollow = false;      ///< below the form circle, by undercut or by a protuberance, so that a mate's tip passes
    bool notched = false;     ///< by the grinding wheel, where the hob left no hollow for it

    /// A rack is held as a piece of a wheel so large that it departs from straight by less than rounding shows. `teeth`
    /// and the radii are that wheel's, and levelOf() in tooth.hpp turns a radius into a height.
    int rackTeeth = 0;      ///< how many teeth a rack has; 0 on a gear
    int pinionTeeth = 0;    ///< of a rack's pinion, whose size sets the rack's tolerances
    double pitchHeight = 0; ///< from a rack's back to its reference line; 0 if none is given

    bool herringbone = false; ///< only a helical gear can be
};

/// The design's gear at nominal thickness, with its warnings.
Result<Gear> makeGear(const Design& design);

/// The tooth on one circle.
struct Thickness {
    double radius = 0;
    Region region = Region::Involute; ///< Fillet if either flank is there, and TipBreak if both are
    double transverseArc = 0;
    double normalArc = 0;
    double normalChord = 0;
    double chordHeight = 0;  ///< from the tip circle to the chord
    double profileAngle = 0; ///< between the real flank and the radius; negative where the flank overhangs
};

/// Measured on the real outline. Nothing if the radius lies outside the tooth.
std::optional<Thickness> thicknessAt(const Gear& gear, double radius);

/// The textbook's sk = rk (s/r − 2(inv αk − inv α)), whether or not the tooth is an involute there.
struct InvoluteThickness {
    double transversePressureAngle = 0; ///< αk
    double transverseArc = 0;
    double normalArc = 0;
};

/// Nothing inside either flank's base circle, where there is no involute.
std::optional<InvoluteThickness> involuteThicknessAt(const Gear& gear, double radius);

/// A corner of a sampled outline. The edge that leaves it lies in `region`.
struct Vertex {
    Point point;
    Region region = Region::Involute;
};

/// One pitch of the outline, anticlockwise from the middle of one space to the middle of the next, both included.
/// No edge strays from the exact curve by more than `chordError`, which is taken to be at least 1e-9 modules.
std::vector<Vertex> toothOutline(const Gear& gear, double chordError);

/// The whole gear, anticlockwise: a closed curve that never crosses itself. The first vertex is not repeated.
/// A rack has its reference line on the x axis, and its ends and back count as bottom land.
std::vector<Vertex> gearOutline(const Gear& gear, double chordError);

} // namespace toothform
