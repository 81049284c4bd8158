// Sorts the words of a command line by option, without reading their values.
#pragma once

#include "app/command.hpp"

namespace toothform::cli {

struct Arguments {
    std::optional<std::string> file;
    std::map<std::string, std::vector<std::string>> texts; ///< by option, for those given; a bare flag is "true"
};

/// Every failure is a usage error.
Result<Arguments> sortArguments(const std::vector<std::string>& words, const std::vector<Option>& options);

} // namespace toothform::cli
