// Small operations on UTF-8 text that do not depend on the locale.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace toothform {

/// Without spaces at either end, no-break spaces included.
std::string_view trimmed(std::string_view text);

/// Changes ASCII letters only.
std::string lowercase(std::string_view text);

std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::vector<std::string> split(std::string_view text, char separator);
std::string joined(const std::vector<std::string>& parts, std::string_view separator);

} // namespace toothform
