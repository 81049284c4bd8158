// Every call that differs from one operating system to another. Without POSIX, standard C++ stands in as far as it can:
// a replaced file keeps only its permissions, nothing is flushed to disk, and no module is loaded.
#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>
#include <string>
#include <string_view>
#include <system_error>

namespace toothform {

struct FileCloser {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

File openToRead(const std::filesystem::path& path);

/// Of the call that has just failed.
std::error_code lastError();

/// Whether this user may change the file, by its permissions, its access list and the disk.
bool mayWrite(const std::filesystem::path& path);

/// Writes a file that must not exist yet, and flushes it to disk. A `secret` one is readable by this user alone.
std::error_code writeNewFile(const std::filesystem::path& path, std::string_view bytes, bool secret);

/// Gives `draft` the owner, group, permissions, access list and other attributes of `original`. False if that cannot be
/// done, or if the original has further names, which a new file in its place would lose.
bool takeIdentity(const std::filesystem::path& draft, const std::filesystem::path& original);

/// Changes the contents of a file that exists. The space is claimed first, so a full disk leaves it as it was;
/// `damaged` is set once that can no longer be promised.
std::error_code overwrite(const std::filesystem::path& path, std::string_view bytes, bool& damaged);

/// Makes a rename in this folder last through a power cut.
void syncFolder(const std::filesystem::path& folder);

/// A function of a module on the program's run path, which then stays loaded. If it is null, `problem` says why.
void* loadFunction(const std::string& module, const char* name, std::string& problem);

} // namespace toothform
