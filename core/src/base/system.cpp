#include "base/system.hpp"

#include <toothform/files.hpp>

#include <cerrno>
#include <string>

#if __has_include(<unistd.h>) && __has_include(<dlfcn.h>) && !defined(TOOTHFORM_NO_POSIX)
#define TOOTHFORM_POSIX
#include <dlfcn.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef __linux__
#include <sys/xattr.h>
#endif

namespace toothform {
namespace {

namespace fs = std::filesystem;

bool writeAll(std::FILE* file, std::string_view bytes) {
    return std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() && std::fflush(file) == 0;
}

} // namespace

std::error_code lastError() {
    return {errno, std::generic_category()};
}

#ifndef TOOTHFORM_POSIX

namespace {

File openAs(const fs::path& path, const std::string& mode) {
#ifdef _WIN32
    return File(_wfopen(path.c_str(), fs::path(mode).c_str())); // fopen() cannot spell every name there
#else
    return File(std::fopen(path.c_str(), mode.c_str()));
#endif
}

} // namespace

File openToRead(const fs::path& path) {
    return openAs(path, "rb");
}

bool mayWrite(const fs::path& path) {
    return openAs(path, "r+b") != nullptr;
}

std::error_code writeNewFile(const fs::path& path, std::string_view bytes, bool /*secret*/) {
    File file = openAs(path, "wbx");
    return file && writeAll(file.get(), bytes) && std::fclose(file.release()) == 0 ? std::error_code() : lastError();
}

bool takeIdentity(const fs::path& draft, const fs::path& original) {
    std::error_code ignored;
    fs::permissions(draft, fs::status(original, ignored).permissions(), ignored);
    return true;
}

std::error_code overwrite(const fs::path& /*path*/, std::string_view /*bytes*/, bool& /*damaged*/) {
    return std::make_error_code(std::errc::operation_not_supported);
}

void syncFolder(const fs::path& /*folder*/) {}

void* loadFunction(const std::string& module, const char* /*name*/, std::string& problem) {
    problem = module + ": " + std::make_error_code(std::errc::operation_not_supported).message();
    return nullptr;
}

bool errorIsTerminal() {
    return false;
}

#else

namespace {

File openWith(const fs::path& path, int flags, mode_t permissions = 0) {
    const int descriptor = open(path.c_str(), flags | O_CLOEXEC, permissions);
    return File(descriptor < 0 ? nullptr : fdopen(descriptor, "wb"));
}

#ifdef __linux__
/// Linux keeps the access list as one of the extended attributes.
bool copyAttributes(const fs::path& draft, const fs::path& original) {
    constexpr const char* accessList = "system.posix_acl_access";
    constexpr std::size_t largest = 1 << 16;
    removexattr(draft.c_str(), accessList); // one that the folder has handed down
    std::string names(largest, '\0');
    std::string value(largest, '\0');
    const ssize_t listed = listxattr(original.c_str(), names.data(), names.size());
    for (std::string_view rest(names.data(), listed > 0 ? static_cast<std::size_t>(listed) : 0); !rest.empty();
         rest.remove_prefix(rest.find('\0') + 1)) {
        const std::string name(rest.substr(0, rest.find('\0')));
        const ssize_t size = getxattr(original.c_str(), name.c_str(), value.data(), value.size());
        if (size < 0 || setxattr(draft.c_str(), name.c_str(), value.data(), static_cast<std::size_t>(size), 0) != 0) {
            // The system gives a new file its own security label.
            if (!name.starts_with("security.")) {
                return false;
            }
        }
    }
    return true;
}

int claimSpace(int descriptor, off_t size) {
    return size > 0 ? posix_fallocate(descriptor, 0, size) : 0;
}
#else
bool copyAttributes(const fs::path& /*draft*/, const fs::path& /*original*/) {
    return true;
}

int claimSpace(int /*descriptor*/, off_t /*size*/) {
    return 0;
}
#endif

} // namespace

File openToRead(const fs::path& path) {
    return File(std::fopen(path.c_str(), "rb"));
}

bool mayWrite(const fs::path& path) {
    return faccessat(AT_FDCWD, path.c_str(), W_OK, AT_EACCESS) == 0;
}

std::error_code writeNewFile(const fs::path& path, std::string_view bytes, bool secret) {
    File file = openWith(path, O_WRONLY | O_CREAT | O_EXCL, secret ? 0600 : 0666);
    const bool written =
        file && writeAll(file.get(), bytes) && fsync(fileno(file.get())) == 0 && std::fclose(file.release()) == 0;
    return written ? std::error_code() : lastError();
}

bool takeIdentity(const fs::path& draft, const fs::path& original) {
    struct stat old{};
    if (stat(original.c_str(), &old) != 0 || old.st_nlink > 1 || chown(draft.c_str(), old.st_uid, old.st_gid) != 0 ||
        !copyAttributes(draft, original)) {
        return false;
    }
    // A disk without permissions refuses this, and has none to lose.
    chmod(draft.c_str(), old.st_mode & 07777);
    return true;
}

std::error_code overwrite(const fs::path& path, std::string_view bytes, bool& damaged) {
    File file = openWith(path, O_WRONLY);
    struct stat old{};
    if (!file || fstat(fileno(file.get()), &old) != 0) {
        return lastError();
    }
    const int descriptor = fileno(file.get());
    const auto size = static_cast<off_t>(bytes.size());
    if (const int refusal = claimSpace(descriptor, size); refusal == ENOSPC || refusal == EDQUOT || refusal == EFBIG) {
        damaged = ftruncate(descriptor, old.st_size) != 0;
        return {refusal, std::generic_category()};
    }
    damaged = !(writeAll(file.get(), bytes) && ftruncate(descriptor, size) == 0 && fsync(descriptor) == 0 &&
                std::fclose(file.release()) == 0);
    return damaged ? lastError() : std::error_code();
}

void syncFolder(const fs::path& folder) {
    if (const int descriptor = open(folder.empty() ? "." : folder.c_str(), O_RDONLY | O_CLOEXEC); descriptor >= 0) {
        fsync(descriptor);
        close(descriptor);
    }
}

void* loadFunction(const std::string& module, const char* name, std::string& problem) {
    void* library = dlopen((module + ".so").c_str(), RTLD_LAZY | RTLD_LOCAL);
    void* function = library != nullptr ? dlsym(library, name) : nullptr;
    if (const char* reason = function == nullptr ? dlerror() : nullptr) {
        problem = reason;
    }
    return function;
}

bool errorIsTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

#endif

} // namespace toothform
