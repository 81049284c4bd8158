// Reading and writing whole files, with errors that a user can act on.
#pragma once

#include <toothform/diagnostic.hpp>

#include <filesystem>
#include <string_view>

namespace toothform {

std::filesystem::path pathFromUtf8(std::string_view text);
std::string toUtf8(const std::filesystem::path& path);

/// In lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);

/// Refuses a file larger than `mostMiB` without reading the rest of it.
Result<std::string> readFile(const std::filesystem::path& path, std::size_t mostMiB);

/// Writes beside the target, flushes to disk, then renames: the target is always either the old file or the new one.
/// A symbolic link is followed, and the old file's owner, group, permissions and access list are kept. Only an
/// administrator can give a file away, so a colleague's file is changed where it is, with the finished draft beside it
/// until that is done.
[[nodiscard]] std::optional<Diagnostic> writeFile(const std::filesystem::path& path, std::string_view bytes);

/// Puts the file's name before each message.
void nameSource(Diagnostics& diagnostics, const std::filesystem::path& path);

/// Whether the standard error stream goes to a terminal.
bool errorIsTerminal();

} // namespace toothform
