// The subcommands. To add one, write its file in this folder and name it twice below.
#pragma once

#include "app/command.hpp"

namespace toothform::cli {

Command reportCommand();
Command thicknessCommand();
Command exportCommand();

/// In the order of --help.
inline std::vector<Command> commands() {
    return {reportCommand(), thicknessCommand(), exportCommand()};
}

} // namespace toothform::cli
