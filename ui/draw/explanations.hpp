#pragma once

#include "ui/draw/sketch.hpp"

namespace toothform::ui {

/// Shows on the tooth what the input with this key means. Inputs with nothing to show in this section draw nothing.
void drawExplanation(Sketch& sketch, const Gear& gear, const std::string& key, Units units);

/// The rack, seen from the gear once that has turned anticlockwise by `roll`.
void drawRack(Sketch& sketch, const Gear& gear, double roll);

} // namespace toothform::ui
