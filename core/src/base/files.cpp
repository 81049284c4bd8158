#include "base/system.hpp"

#include <toothform/files.hpp>
#include <toothform/text.hpp>

#include <array>
#include <cstdio>
#include <random>

namespace toothform {
namespace {

namespace fs = std::filesystem;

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
    const File file = openToRead(path);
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
    // An administrator may write to anything, but a file that nobody may write to was locked on purpose.
    const fs::perms anyWriter = fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write;
    if (fs::exists(old) && (!mayWrite(target) || (old.permissions() & anyWriter) == fs::perms::none)) {
        return error(
            "cannot-write", "",
            say("Cannot write {}: it is read-only for you, and is unchanged. Save under another name.", toUtf8(path)));
    }

    const fs::path draft = target.parent_path() / (".toothform-" + std::to_string(std::random_device()()) + ".tmp");
    std::error_code problem = writeNewFile(draft, bytes, fs::exists(old));
    bool damaged = false;
    if (!problem && (!fs::exists(old) || takeIdentity(draft, target))) {
        fs::rename(draft, target, problem);
    } else if (!problem) {
        syncFolder(target.parent_path());
        problem = overwrite(target, bytes, damaged);
    }
    if (damaged) {
        return error(
            "cannot-write", "",
            say("Writing {} stopped part of the way: {}. The whole new version is in {}. Copy it to a safe place.",
                toUtf8(path), problem.message(), toUtf8(draft)));
    }
    fs::remove(draft, ignored);
    syncFolder(target.parent_path());
    return problem ? std::optional(cannotWrite(path, problem.message())) : std::nullopt;
}

void nameSource(Diagnostics& diagnostics, const fs::path& path) {
    for (Diagnostic& diagnostic : diagnostics) {
        diagnostic.message = say("{}:", toUtf8(path.filename())) + diagnostic.message;
    }
}

} // namespace toothform
