// One mesh of a model under its load, and the stress that it gives along the loaded fillet.
#pragma once

#include "strength/model.hpp"
#include "strength/recovery.hpp"
#include "strength/solver.hpp"

namespace toothform {

/// For a force of 1 N on a face width of 1 mm; the rest is in proportion.
struct RootSolution {
    std::vector<Point> displacements;
    std::vector<Hoop> hoops;

    double tension = 0;     ///< the largest in the loaded fillet; 0 if there is none
    double compression = 0; ///< likewise, and positive
    Point peak;             ///< of the tension
    double doubt = 0;       ///< the most by which the mesh's roughness suggests that the tension could differ
};

/// The corner that takes the load.
int loadedNode(const LoadCase& load, const Mesh& mesh);

/// The solver was made for this mesh's elements. Nothing if it was cancelled.
std::optional<RootSolution> solveRoot(const LoadCase& load, const Model& model, const Mesh& mesh, Solver& solver,
                                      const Progress& progress = {});

/// The solution at the load's own size, with the whole field.
RootStress rootStressOf(const LoadCase& load, const Model& model, Mesh mesh, RootSolution solution);

} // namespace toothform
