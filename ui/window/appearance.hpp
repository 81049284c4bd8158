// The style and the light or dark theme of the whole program.
#pragma once

namespace toothform::ui {

enum class Appearance { System, Light, Dark };

/// Once, after the application object is made.
void installStyle();

Appearance appearance();
void setAppearance(Appearance wanted);

} // namespace toothform::ui
