#pragma once

namespace toothform::ui {

/// Loads the translation for the user's language, if one is installed. Once, before any window is made.
void installTranslation();

} // namespace toothform::ui
