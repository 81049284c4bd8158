// Root stress by finite elements: three teeth on a rim, held on the cut sides and the bore, with a point load along the
// normal of the middle tooth's +x flank. The tooth is at its upper allowance. This is nominal, linear elastic stress
// in a plane section: no life rating, and no dynamic or load distribution factor.
#pragma once

#include <toothform/gear.hpp>

#include <functional>

namespace toothform {

/// Told the fraction done, from time to time, on the calling thread. Returning false cancels the work, which then ends
/// with the error "cancelled". It may be empty.
using Progress = std::function<bool(double)>;

struct MeshOptions {
    double refinement = 1;               ///< divides every element size; 1 is the default accuracy, and 2 is "fine"
    std::optional<double> elementSize{}; ///< the largest, anywhere
};

/// A point on the surface of the loaded fillet.
struct SurfaceStress {
    Point point;
    double distance = 0;  ///< along the outline, from the middle of the space
    double principal = 0; ///< the largest principal stress
    double vonMises = 0;
};

struct StressField;

/// On a helical gear the points are on its virtual spur gear, while loadRadius and bore are those of the real one.
/// A ring is held on its outside, and `bore` is then that diameter.
struct RootStress {
    double maxTensileStress = 0; ///< the largest principal stress in the loaded fillet
    double maxVonMises = 0;      ///< in the loaded fillet
    Point peak;                  ///< where the first of these is
    double loadRadius = 0;
    double force = 0;
    double bore = 0; ///< the diameter that is held; the model's own choice if the design gives none
    std::size_t nodes = 0;

    /// From the middle of the space to a little way up the flank.
    std::vector<SurfaceStress> alongFillet;

    std::shared_ptr<const StressField> field; ///< the mesh and its solution, opaque outside the library
};

/// A warning says if the peak may be further than 0.5 % from its converged value.
Result<RootStress> rootStress(const Design& design, const MeshOptions& options = {}, const Progress& progress = {});

} // namespace toothform
