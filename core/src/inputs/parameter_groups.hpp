// The parts of the table of inputs that have files of their own.
#pragma once

#include <toothform/inputs.hpp>

namespace toothform {

using Inputs = std::vector<Parameter>;

inline constexpr Range diameters{0.001, 2e6};

/// Gives an input the key, the label and the help of the mate's twin.
void renameForMate(Parameter& input);

/// A drawing's terms. An input comes after any that sets it too, so these are spread out.
void addSpline(Inputs& table);
void addSystem(Inputs& table);
void addTransverse(Inputs& table);
void addDepthAndThickness(Inputs& table);

/// Keeps a size or a pressure angle that was given in the transverse section.
void setHelixAngle(Design& design, double radians);

/// The inputs of one member's thickness tolerance, without the prefix of the mate's.
Inputs toleranceInputs(Role role);

/// Likewise of its accuracy.
Inputs accuracyInputs(Role role);

/// Protuberance, stock, and the chamfer or the round of the tip.
void addCuttingInputs(Inputs& table);
void addMateCuttingInputs(Inputs& table);

/// Whether a member is a rack, and its pitch height.
void addRack(Inputs& table);
void addMateRack(Inputs& table);

/// The keyway and the flat of the bore.
void addHub(Inputs& table);
void addMateHub(Inputs& table);

inline bool isWheel(const Design& design) {
    return !design.gear.rack;
}

/// The group "mate".
void addMateInputs(Inputs& table);

/// The groups "tolerance", "instruments" and "title".
void addInspectionInputs(Inputs& table);

/// The mate's twins of those, and of the load radius. The form shows them in the place of the gear's.
void addMateInspectionInputs(Inputs& table);

/// The group "relief".
void addReliefInputs(Inputs& table);

/// The groups "material" and "duty".
void addMaterialInputs(Inputs& table);
void addDutyInputs(Inputs& table);

/// The group "load".
void addLoadInputs(Inputs& table);

} // namespace toothform
