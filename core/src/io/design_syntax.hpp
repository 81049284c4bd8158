// What toml++ 3.3 must not be given.
#pragma once

#include <toothform/diagnostic.hpp>

#include <string_view>

namespace toothform {

/// Refuses two things that no design holds. toml++ recurses without a limit for each part of a dotted key, and its
/// test for white space has undefined behaviour on many characters beyond ASCII. Those are safe only in comments and
/// in quoted values, and there not as the first after a backslash.
std::optional<Diagnostic> checkSyntax(std::string_view text);

} // namespace toothform
