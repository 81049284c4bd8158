// Design files: TOML with a format version. A file saved by any release opens in every later one.
#pragma once

#include <toothform/design.hpp>
#include <toothform/diagnostic.hpp>

#include <filesystem>
#include <string>
#include <string_view>

namespace toothform {

/// Reads the bytes of a design file. A damaged or newer file is an error that names the line; an unknown key is a
/// warning.
Result<Design> parseDesign(std::string_view bytes);

std::string formatDesign(const Design& design);

Result<Design> loadDesign(const std::filesystem::path& path);

/// Replaces the file in one step. Returns nothing on success; on failure the old file is untouched and the diagnostic
/// says why.
[[nodiscard]] std::optional<Diagnostic> saveDesign(const Design& design, const std::filesystem::path& path);

} // namespace toothform
