#include "io/files.hpp"

#include "model/messages.hpp"
#include "model/strings.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <random>

#ifdef _WIN32
#include <io.h>
#else
#include <unistd.h>
#endif

namespace toothform {
namespace {

namespace fs = std::filesystem;

struct Closer {
    void operator()(std::FILE* file) const { std::fclose(file); }
};
using File = std::unique_ptr<std::FILE, Closer>;

File openFile(const fs::path& path, const char* mode) {
#ifdef _WIN32
    return File(_wfopen(path.c_str(), fs::path(mode).c_str()));
#else
    return File(std::fopen(path.c_str(), mode));
#endif
}

bool flushToDisk(std::FILE* file) {
#ifdef _WIN32
    return std::fflush(file) == 0 && _commit(_fileno(file)) == 0;
#else
    return std::fflush(file) == 0 && fsync(fileno(file)) == 0;
#endif
}

std::error_code lastError() {
    return {errno, std::generic_category()};
}

std::error_code writeNewFile(const fs::path& path, std::string_view bytes) {
    File file = openFile(path, "wbx");
    const bool written = file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() &&
                         flushToDisk(file.get()) && std::fclose(file.release()) == 0;
    return written ? std::error_code() : lastError();
}

Diagnostic cannotWrite(const fs::path& path, const std::string& cause) {
    return error("cannot-write", "",
                 say("Cannot write {}: {}. Any earlier file of that name is unchanged. Choose another name or folder, "
                     "or free some space.",
                     toUtf8(path), cause));
}

} // namespace

fs::path pathFromUtf8(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string toUtf8(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

std::string extensionOf(const fs::path& path) {
    return lowercase(toUtf8(path.extension()));
}

Result<std::string> readFile(const fs::path& path, std::size_t mostMiB) {
    const File file = openFile(path, "rb");
    std::string bytes;
    std::array<char, 1 << 16> block{};
    while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
        bytes.append(block.data(), std::fread(block.data(), 1, block.size(), file.get()));
        if (bytes.size() > mostMiB << 20U) {
            return fail(error("file-too-large", "",
                              say("{} is larger than the limit of {} MiB. Check that it is the right file.",
                                  toUtf8(path), count(mostMiB))));
        }
    }
    if (!file || std::ferror(file.get()) != 0) {
        const std::string cause = lastError().message();
        return fail(error("cannot-read", "",
                          say("Cannot read {}: {}. Check its name and its permissions.", toUtf8(path), cause)));
    }
    return {std::move(bytes), {}};
}

std::optional<Diagnostic> writeFile(const fs::path& path, std::string_view bytes) {
    std::error_code ignored;
    const fs::file_status old = fs::status(path, ignored);
    const fs::path resolved = fs::canonical(path, ignored);
    const fs::path target = resolved.empty() ? path : resolved;
    if (fs::exists(old) && !fs::is_regular_file(old)) {
        return cannotWrite(path, "it is not an ordinary file");
    }
    if (fs::exists(old) && (old.permissions() & fs::perms::owner_write) == fs::perms::none) {
        return cannotWrite(path, "it is read-only");
    }

    const fs::path draft = target.parent_path() / (".toothform-" + std::to_string(std::random_device()()) + ".tmp");
    std::error_code problem = writeNewFile(draft, bytes);
    if (!problem) {
        if (fs::exists(old)) {
            fs::permissions(draft, old.permissions(), ignored);
        }
        fs::rename(draft, target, problem);
    }
    if (problem) {
        fs::remove(draft, ignored);
        return cannotWrite(path, problem.message());
    }
    return std::nullopt;
}

void nameSource(Diagnostics& diagnostics, const fs::path& path) {
    for (Diagnostic& diagnostic : diagnostics) {
        diagnostic.message = say("{}:", toUtf8(path.filename())) + diagnostic.message;
    }
}

} // namespace toothform
