// The one door from the command line into the window. It names no Qt type, so its callers compile quickly.
#pragma once

#include <string>

namespace toothform::ui {

/// Opens the window, on `file` if it is not empty, and returns the exit status once it closes.
int runWindow(const std::string& file);

} // namespace toothform::ui
