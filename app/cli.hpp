// The whole command line as one function, with its streams, its window and its printer handed in.
#pragma once

#include "ui/print/job.hpp"

#include <functional>
#include <iosfwd>
#include <string>
#include <vector>

namespace toothform::cli {

/// Opens the window, on the file if one is named, and returns the exit status once it closes.
using WindowOpener = std::function<int(const std::string& file)>;

/// `arguments` are in UTF-8 and leave out the program's name. Returns the exit status.
int run(const std::vector<std::string>& arguments, std::ostream& out, std::ostream& err, const WindowOpener& openWindow,
        const ui::Printer& printer);

} // namespace toothform::cli
