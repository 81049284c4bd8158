// The progress of a long run, on one line of a terminal.
#pragma once

#include <toothform/stress.hpp>

#include <iosfwd>

namespace toothform::cli {

/// Empty unless `err` is standard error and that is a terminal. The line is wiped when the last copy goes.
Progress terminalProgress(std::ostream& err);

} // namespace toothform::cli
