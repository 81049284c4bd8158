// From the words that were typed to the design and the values that a subcommand works on.
#pragma once

#include "app/arguments.hpp"

namespace toothform::cli {

/// Parses every value, loads the design file if there is one, and lays the design options over it.
Result<Request> makeRequest(const Arguments& arguments, const std::vector<Option>& options);

} // namespace toothform::cli
