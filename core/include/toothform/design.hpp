// The inputs of a design, as a plain value. Lengths are in mm, angles in radians, forces in N.
// Nothing here is checked or derived: the functions that take a Design do that, and answer with diagnostics.
// Later releases add members, so fill these structs by name, not by position.
#pragma once

#include <numbers>
#include <optional>
#include <string>
#include <vector>

namespace toothform {

/// The two flanks of a tooth. The drive flank is on the +x side of the tooth that is centred on +y.
enum class Side { Drive, Coast };

/// The two members of a pair.
enum class Role { Gear, Mate };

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

/// The curve that joins the root circle to the involute.
enum class FilletKind {
    Trochoid,   ///< as the cutter leaves it
    Circular,   ///< one arc across the whole space
    Elliptical, ///< centred on the axis of the space
    Optimized,  ///< the free form in `optimizedFillet`
};

/// The pair that a fillet was optimised for, at nominal thickness.
struct FilletBasis {
    double normalModule = 0;
    double teeth = 0;
    double shift = 0;
    double baseDiameter = 0;
    double tipDiameter = 0;
    double rootDiameter = 0;
    double upperAllowance = 0;
    double lowerAllowance = 0;
    double mateTeeth = 0;
    double mateShift = 0;
    double mateTipDiameter = 0;
    double centreDistance = 0;
    double coastBaseDiameter = 0; ///< 0 if it is that of the drive flank

    bool operator==(const FilletBasis&) const = default;
};

/// A free-form fillet from the middle of the space to the flank. Its lengths are in modules.
struct OptimizedFillet {
    std::vector<double> bends; ///< relative curvature at even steps from the root up, each above 0
    double startDepth = 0;     ///< where it meets the flank, below the circle of radius r + xm
    double rootRise = 0;       ///< of the root circle, above where the coefficients put it
    double tipMargin = 0;      ///< what was added to the mate's tip radius
    FilletBasis madeFor;

    std::vector<double> coastBends{}; ///< empty if the coast side has the drive side's shape
    double coastStartDepth = 0;

    /// The curves are then those of a hob's tip, in its normal section, and the fillet is what that hob generates. The
    /// start depths are where its straight flanks end, below its datum line.
    bool hobbed = false;
    double driveShare = 0.5; ///< of the width of the hob's tip, which its drive side takes

    bool operator==(const OptimizedFillet&) const = default;
};

/// Of the helix, as of a screw thread: a right-hand tooth winds anticlockwise as it rises along +z.
enum class Hand { Right, Left };

/// What only an internal gear has. Its root is cut by a pinion-type cutter, whose tip radius is the gear's
/// cutterRadius.
struct RingInputs {
    std::optional<double> rimDiameter; ///< the outside of the ring; one that leaves a sound rim when absent
    std::optional<int> cutterTeeth;    ///< z0; a count that cuts this ring cleanly when absent
    std::optional<double> cutterShift; ///< x0; 0 when absent

    bool operator==(const RingInputs&) const = default;
};

/// How deep the cutter goes, in the form in which that was given.
struct Depth {
    enum class Form {
        Clearance, ///< the gear's addendum plus its clearance
        System,    ///< the dedendum of the design's tooth system
        Dedendum,  ///< hf*, in modules
        WholeDepth,
        RootDiameter,
    };
    Form form = Form::Clearance;
    double value = 0; ///< read only for the last three

    bool operator==(const Depth&) const = default;
};

/// How a hob prepares a flank for grinding. Both lengths are along the flank's normal.
struct Grinding {
    std::optional<double> protuberance;      ///< by which the hob's tip stands proud of its flank
    std::optional<double> protuberanceAngle; ///< of the ramp between the two; half the pressure angle when absent
    std::optional<double> stock;             ///< that the hob leaves on the flank

    bool operator==(const Grinding&) const = default;
};

/// At most one of chamfer and round is set.
struct TipBreak {
    std::optional<double> chamfer;      ///< hK, its radial height
    std::optional<double> chamferAngle; ///< αK, of the topping cutter's ramp in the normal section; 45° when absent
    std::optional<double> round;        ///< its radius, in the transverse section

    bool operator==(const TipBreak&) const = default;
};

/// What is taken off the involute to keep a loaded pair quiet. The amounts are along the flank's normal.
struct FlankModification {
    std::optional<double> tipRelief; ///< Ca, at the tip form circle; it is linear in roll length
    /// The diameter at which the relief begins, or on a rack the height; the HPSTC when absent.
    std::optional<double> tipReliefStart;
    std::optional<double> crowning; ///< Cβ, at each end of the face; it is a parabola

    bool operator==(const FlankModification&) const = default;
};

enum class KeywayStandard { None, Din6885, Ansi };

/// How the bore takes the torque. A given width or depth takes the place of the standard's.
struct HubInputs {
    KeywayStandard keyway = KeywayStandard::None;
    std::optional<double> keywayWidth;
    std::optional<double> keywayDepth; ///< t2, from the bore's circle to the top of the keyway
    std::optional<double> flat;        ///< of a D-shaped bore: from the flat to the opposite side

    bool operator==(const HubInputs&) const = default;
};

/// The materials and heat treatments of ISO 6336-5.
enum class MaterialClass {
    Structural,
    CastSteel,
    ThroughHardened,
    Carburized,
    InductionHardened,
    Nitrided,
    NitridedAlloy,
    NodularIron,
    GreyIron
};

/// What a member is made of, and how it is finished. What is absent follows from the class.
struct MaterialInputs {
    std::optional<MaterialClass> materialClass; ///< read from the title block's material when absent
    std::optional<double> hardness;             ///< of the surface, in HV
    std::optional<double> contactLimit;         ///< σHlim
    std::optional<double> bendingLimit;         ///< σFlim
    std::optional<double> yieldStrength;
    std::optional<double> roughness;     ///< Rz of the flank, in µm
    std::optional<double> rootRoughness; ///< Rz of the fillet, in µm

    bool operator==(const MaterialInputs&) const = default;
};

/// How the flanks were matched to the load. These select constants of the rating, and change no outline.
enum class ProfileDesign { None, Empirical, Optimized };
enum class HelixDesign { None, Crowning, FullCrowning, Correction, CorrectionCrowning, EndRelief };

/// What a pair must stand, beside its load. rating.hpp has the values that apply to what is absent.
struct Duty {
    std::optional<double> life;              ///< in hours
    std::optional<double> applicationFactor; ///< KA
    std::optional<double> viscosity;         ///< of the oil at 40 °C, in mm²/s
    std::optional<double> minContactSafety;
    std::optional<double> minRootSafety;
    std::optional<double> longLifeFactor;
    std::optional<double> shaftMisalignment; ///< fsh
    std::optional<double> meshMisalignment;  ///< fma
    ProfileDesign profile = ProfileDesign::None;
    HelixDesign helix = HelixDesign::None;
    bool favorableContact = false;
    bool limitedPitting = false;
    std::optional<double> dynamicFactor;        ///< KV
    std::optional<double> faceLoadFactor;       ///< KHβ
    std::optional<double> transverseLoadFactor; ///< KHα and KFα
    std::string overrides;                      ///< any other factors, as KEY=VALUE with commas between

    bool operator==(const Duty&) const = default;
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

    FilletKind fillet = FilletKind::Trochoid;
    /// The radius at which an ellipse leaves the flank; the highest that clears the mate when absent.
    std::optional<double> filletStart;
    /// It is kept while another kind of fillet is in use.
    std::optional<OptimizedFillet> optimizedFillet;

    /// A ring has a positive tooth count, and a positive shift thickens its teeth (ISO 21771).
    bool internal = false;
    RingInputs ring;

    CutterRadius coastCutterRadius{}; ///< Automatic is the drive side's
    Depth depth{};
    /// sn, to which the cutter is fed in. The shift then places only the tip, and the Gear's is that of the cut.
    std::optional<double> thickness{};
    Grinding grinding{};
    TipBreak tipBreak{};

    bool rack = false;                   ///< `teeth` is then its length
    std::optional<double> pitchHeight{}; ///< from a rack's back to its reference line
    FlankModification modification{};
    MaterialInputs material{};
    HubInputs hub{};

    bool operator==(const GearInputs&) const = default;
};

/// The ways to measure tooth thickness. On a helical gear, Pins are two balls in one transverse plane, and Rollers are
/// three wires, or two that lie opposite each other. They read differently only there, and with an odd tooth count.
enum class Method { Arc, Chord, ConstantChord, Span, Pins, Rollers };

/// The limits of one reading, with the digits of the drawing.
struct DrawingLimits {
    Method method = Method::Arc; ///< Arc, Span, Pins or Rollers
    std::string text;            ///< LOW:HIGH, after K: for a span and PIN: for pins; in mm, unless a unit is named

    bool operator==(const DrawingLimits&) const = default;
};

/// How far the thickness may depart from the nominal. With nothing set, not at all.
struct Tolerance {
    std::string fit;             ///< DIN 3967, as "cd25" or "25cd", or DIN 5480, as "8f"; empty for none
    std::optional<double> upper; ///< takes the place of the fit's value
    std::optional<double> lower;
    Method method = Method::Arc;           ///< the reading that `upper` and `lower` are deviations of
    std::optional<DrawingLimits> limits{}; ///< takes the place of all the above

    bool operator==(const Tolerance&) const = default;
};

enum class AccuracyStandard { Iso2013, Iso1995, Agma2000, Agma2015, Din3962 };

/// Flank tolerances. A value that is given takes the place of the grade's.
struct Accuracy {
    std::optional<int> grade;
    std::optional<double> singlePitch;                     ///< fpT
    std::optional<double> totalPitch;                      ///< FpT
    std::optional<double> totalProfile;                    ///< FαT
    std::optional<double> totalHelix;                      ///< FβT
    std::optional<double> runout;                          ///< FrT
    std::optional<double> totalComposite{};                ///< Fi″
    std::optional<double> toothToToothComposite{};         ///< fi″
    AccuracyStandard standard = AccuracyStandard::Iso2013; ///< by which a bare grade is read
    std::optional<AccuracyStandard> named{};               ///< by the grade's own prefix, as in Q10

    bool operator==(const Accuracy&) const = default;
};

struct PinSize {
    enum class Kind {
        Automatic, ///< the best standard size
        Ideal,     ///< the one that touches at d + 2xm
        Given,
    };
    Kind kind = Kind::Automatic;
    double diameter = 0; ///< read only for Kind::Given

    bool operator==(const PinSize&) const = default;
};

/// How the instruments are set.
struct Instruments {
    std::optional<int> spanTeeth; ///< k; the best when absent
    PinSize pin;
    std::optional<double> measuredTipDiameter; ///< corrects the chords' heights

    bool operator==(const Instruments&) const = default;
};

/// What an instrument showed on one part.
struct Reading {
    std::string part;
    Method method = Method::Span;
    double value = 0;
    bool measured = true; ///< false for a part that is listed without a value

    bool operator==(const Reading&) const = default;
};

/// At most one of force, torque and power is set; with none, the force is 100 N.
struct Load {
    std::optional<double> force;  ///< along the flank's normal
    std::optional<double> torque; ///< in N·mm; for a rack, on its pinion
    /// Where it acts, which on a rack is a height; the highest point of single tooth contact when absent.
    std::optional<double> radius;
    Side flank = Side::Drive;
    std::optional<double> misalignment{}; ///< by which the flanks stand further apart at one end of the face
    std::optional<double> power{};        ///< in W
    std::optional<double> speed{};        ///< in rpm; for a rack, of its pinion

    bool operator==(const Load&) const = default;
};

struct Elasticity {
    double youngsModulus = 206000;   ///< E, in MPa
    double poissonsRatio = 0.3;      ///< ν
    bool planeStrain = false;        ///< otherwise plane stress
    bool steelsModulusGiven = false; ///< 206,000 MPa was typed, and so holds for an iron too

    bool operator==(const Elasticity&) const = default;
};

/// Free text, in UTF-8.
struct TitleBlock {
    std::string part;
    std::string drawingNumber;
    std::string revision;
    std::string material;
    std::string date;
    std::string inspector;

    bool operator==(const TitleBlock&) const = default;
};

/// The other gear of the pair. What is absent is as on the gear, but for the shift, which is 0, and the tip diameter,
/// bore and fillet, which are as if not given there. With nothing set there is no mate.
struct MateInputs {
    std::optional<int> teeth;
    std::optional<double> shift;
    std::optional<double> addendum;
    std::optional<double> clearance;
    CutterRadius cutterRadius; ///< Automatic is the gear's
    std::optional<double> tipDiameter;
    std::optional<double> faceWidth;
    std::optional<double> bore;
    Tolerance tolerance; ///< the gear's, if nothing is set in it

    FilletKind fillet = FilletKind::Trochoid;
    std::optional<double> filletStart;

    bool internal = false;
    RingInputs ring;

    CutterRadius coastCutterRadius{}; ///< Automatic is the mate's own drive side's, or else the gear's coast side's
    std::optional<OptimizedFillet> optimizedFillet{};

    Accuracy accuracy{};       ///< the gear's grade, if none is set
    Instruments instruments{}; ///< the gear's pin, if none is set
    std::vector<Reading> readings{};
    TitleBlock title{}; ///< the date and the inspector are the gear's
    std::optional<double> loadRadius{};
    Depth depth{}; ///< with no form and no clearance, the gear's cutter goes as deep
    std::optional<double> thickness{};
    Grinding grinding{}; ///< each is the gear's when absent
    TipBreak tipBreak{};
    bool rack = false;
    std::optional<double> pitchHeight{};
    FlankModification modification{}; ///< none, unless it is given
    std::optional<double> youngsModulus{};
    std::optional<double> poissonsRatio{};
    MaterialInputs material{}; ///< the gear's; with a material of its own, only the roughnesses are
    HubInputs hub{};

    bool operator==(const MateInputs&) const = default;
};

/// How the drawing writes the size of the teeth. It is shown and saved that way; the shape follows the other inputs.
struct Notation {
    bool circularPitch = false;      ///< as πm
    std::optional<double> stubPitch; ///< the 12 of a diametral pitch of 10/12, by which the depths were divided
    bool transverse = false;         ///< the module or the diametral pitch is that of the transverse section

    bool operator==(const Notation&) const = default;
};

struct Design {
    double normalModule = 3;                                    ///< m
    bool statedAsDiametralPitch = false;                        ///< how the size is shown and saved: as 25.4/m
    double normalPressureAngle = 20 * (std::numbers::pi / 180); ///< α
    double helixAngle = 0;                                      ///< β, on the reference cylinder; 0 for a spur gear
    Hand hand = Hand::Right; ///< the gear's; the mate has the hand that meshes with it
    GearInputs gear;

    MateInputs mate;
    /// a, or from a pinion's axis to its rack's reference line; that of no backlash at nominal thickness when absent.
    std::optional<double> centreDistance;
    bool shortenTips = false; ///< by as much as restores the clearance

    Tolerance tolerance;
    Accuracy accuracy;
    Instruments instruments;
    std::vector<Reading> readings;
    TitleBlock title;

    Load load;
    Elasticity elasticity;
    Notation notation{};

    std::optional<double> coastPressureAngle{}; ///< αc, of both members; α when absent

    bool statedAsTransverseAngle = false; ///< how the pressure angle is shown and saved
    std::string
        system{}; ///< the name of a tooth system, which gives an automatic cutter radius and Depth::Form::System
    std::string spline{}; ///< the DIN 5480 designation from which the inputs were set
    Duty duty{};
    /// Both members are double helical, with no gap. The face width is that of both halves, and the hand that of the
    /// half at z = 0.
    bool herringbone = false;

    bool operator==(const Design&) const = default;
};

} // namespace toothform
