// K u = f by multifrontal Cholesky factorisation. Elements go straight into dense fronts, so K is never assembled.
// A solver keeps its ordering, pattern and storage: factorise again after the nodes have moved.
#pragma once

#include "strength/element.hpp"
#include "strength/elimination.hpp"

namespace toothform {

class Solver {
public:
    explicit Solver(const Mesh& mesh);

    /// The mesh has the elements and supports that the solver was made for. False if it was cancelled, or the supports
    /// leave the mesh free to move.
    bool factorise(const Mesh& mesh, const Material& material, const Progress& progress = {});

    /// The displacement of each node, from the force on each for unit thickness.
    std::vector<Point> solve(const std::vector<Point>& forces) const;

private:
    Elimination elimination_;
    std::vector<std::size_t> offsets_; ///< of each front's columns in the factor
    std::vector<double> factor_;
};

} // namespace toothform
