// What a mistyped word may have been meant as.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace toothform::cli {

/// The known word that `typed` begins, or that lies a slip or two away from it.
std::optional<std::string> nearestWord(const std::string& typed, const std::vector<std::string>& known);

} // namespace toothform::cli
