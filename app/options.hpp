// Every option that a subcommand takes: its own, those of the output, and those of the design.
#pragma once

#include "app/command.hpp"

namespace toothform::cli {

struct OptionGroup {
    std::string title;
    std::vector<Option> options;
};

/// One option for each of parameters(), under the groups of the form.
std::vector<OptionGroup> designOptions();

std::vector<OptionGroup> optionGroups(const Command& command);
std::vector<Option> allOptions(const Command& command);

/// Reads one typed value. Text that is no value of the option's kind is a usage error; one beyond the limits is not.
Result<Value> parseValue(const Option& option, const std::string& text);

} // namespace toothform::cli
