// The gears that an export holds, each cut to its thickness and standing in its place.
#pragma once

#include <toothform/export.hpp>
#include <toothform/hub.hpp>
#include <toothform/plane.hpp>
#include <toothform/tooth.hpp>

namespace toothform {

inline constexpr std::size_t mostExportedPoints = 10'000'000;
inline constexpr double leastChordError = 1e-7;

struct ExportPart {
    Gear gear;
    bool singleTooth = false;
    double turn = 0; ///< anticlockwise
    Point centre{};
    double lift = 0; ///< the z of its lower face

    /// One tooth is closed along the round bore.
    bool showsShapedBore() const { return !singleTooth && hasShapedBore(gear); }

    int pitches() const { return singleTooth ? 1 : toothCount(gear); }

    /// A point of the part in its own frame, which for a rack is that of gearOutline().
    Point placed(Point point) const { return centre + Turn(turn)(point); }
};

Result<std::vector<ExportPart>> partsOf(const Evaluation& evaluation, const OutlineOptions& options);

/// With the middles of their faces in one plane, and the widest one's lower face at z = 0.
std::vector<ExportPart> centred(std::vector<ExportPart> parts);

/// By how much a section stands aside from the one at z = 0: anticlockwise about the axis, or on a rack along +x.
struct Winding {
    double turn = 0;
    double slide = 0;
};

/// `share` runs from 0 at the part's lower face to 1 at its upper.
Winding windingAt(const ExportPart& part, double share);

/// Of the bore, a ring's rim or a rack's back; 0 for a solid gear.
double backRadius(const Gear& gear);

/// `chordError`, or less where so coarse an outline could cross itself, the bore or the rim.
double safeError(const Gear& gear, double chordError);

/// The refusal, if this many points, arcs or triangles are beyond the limit.
std::optional<Diagnostic> beyondLimit(const ExportPart& part, double needed, const char* things, double chordError);

} // namespace toothform
