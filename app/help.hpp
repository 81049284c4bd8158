// The text of --help, made from the descriptions of the subcommands and the parameters.
#pragma once

#include "app/command.hpp"

namespace toothform::cli {

std::string programHelp(const std::vector<Command>& all);
std::string commandHelp(const Command& command);

} // namespace toothform::cli
