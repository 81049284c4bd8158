// A meshed load case in the keyword format of Abaqus, which CalculiX also reads.
#pragma once

#include "strength/load_case.hpp"
#include "strength/mesh.hpp"

namespace toothform {

/// The node set LOAD takes the force, and HELD the supports.
std::string formatDeck(const LoadCase& load, const Mesh& mesh, int loadedNode);

} // namespace toothform
