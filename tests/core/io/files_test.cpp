#include "base/system.hpp"
#include "support/designs.hpp"
#include "support/scratch_folder.hpp"

#include <toothform/files.hpp>

#include <gmock/gmock.h>

#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

namespace toothform::test {
namespace {

namespace fs = std::filesystem;
using testing::AllOf;
using testing::HasSubstr;

TEST(Files, ReplacingKeepsPermissionsAndLinksAndLeavesNoDraft) {
    const ScratchFolder folder;
    const fs::path name = pathFromUtf8("Ritzel ø 20.gear");
    const fs::path target = folder.write(name, "old");
    const fs::perms owner = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(target, owner);
    fs::create_symlink(name, folder.path() / "link.gear");

    EXPECT_FALSE(writeFile(folder.path() / "link.gear", "new"));
    EXPECT_EQ(folder.read(name), "new");
    EXPECT_TRUE(fs::is_symlink(folder.path() / "link.gear"));
    EXPECT_EQ(fs::status(target).permissions(), owner);
    EXPECT_EQ(folder.entries(), 2);
}

TEST(Files, AWriteThatFailsHalfwayLeavesTheOldFile) {
    const ScratchFolder folder;
    const fs::path path = folder.write("pinion.gear", "old");

    // A limit on the size of this process's files stands in for a full disk.
    rlimit usual{};
    ASSERT_EQ(getrlimit(RLIMIT_FSIZE, &usual), 0);
    const rlimit tight{100, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    ASSERT_EQ(setrlimit(RLIMIT_FSIZE, &tight), 0);
    const auto problem = writeFile(path, std::string(200, 'x'));
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);

    EXPECT_EQ(problem.value().code, "cannot-write");
    EXPECT_EQ(folder.read("pinion.gear"), "old");
    EXPECT_EQ(folder.entries(), 1);
}

/// A folder that two users of one group share. Only an administrator can act as them.
class SharedFolder : public testing::Test {
protected:
    static constexpr uid_t colleague = 60001;
    static constexpr uid_t me = 60002;
    static constexpr gid_t team = 60003;

    void SetUp() override {
        if (geteuid() != 0) {
            GTEST_SKIP() << "acting as two users needs an administrator";
        }
        fs::permissions(folder.path(), fs::perms::all);
        ASSERT_EQ(chown(path.c_str(), colleague, team), 0);
    }

    std::optional<Diagnostic> saveAsMe(const std::string& bytes) const {
        EXPECT_EQ(setegid(team) + seteuid(me), 0);
        auto problem = writeFile(path, bytes);
        EXPECT_EQ(seteuid(0) + setegid(0), 0);
        return problem;
    }

    /// Owner, group, permissions and access list.
    std::tuple<uid_t, gid_t, mode_t, std::string> identity() const {
        struct stat status{};
        EXPECT_EQ(stat(path.c_str(), &status), 0);
        std::string list(256, '\0');
        list.resize(static_cast<std::size_t>(
            std::max<ssize_t>(getxattr(path.c_str(), accessList, list.data(), list.size()), 0)));
        return {status.st_uid, status.st_gid, status.st_mode, list};
    }

    static constexpr const char* accessList = "system.posix_acl_access";
    const ScratchFolder folder;
    const fs::path path = folder.write("theirs.gear", "their design");
};

TEST_F(SharedFolder, AFileThatIMayOnlyReadIsNotReplaced) {
    fs::permissions(path, static_cast<fs::perms>(0644));
    EXPECT_THAT(saveAsMe("mine").value().message.text(), HasSubstr("read-only for you"));
    EXPECT_EQ(folder.read("theirs.gear"), "their design");
    EXPECT_EQ(folder.entries(), 1);
}

TEST_F(SharedFolder, AFileThatIMayWriteStaysTheirs) {
    fs::permissions(path, static_cast<fs::perms>(0660));
    // The kernel's form of user::rw-, user:60004:r--, group::rw-, mask::rw-, other::---. Some disks keep no such list.
    const auto list =
        std::to_array<std::uint32_t>({2, 0x60001, ~0U, 0x40002, 60004, 0x60004, ~0U, 0x60010, ~0U, 0x20, ~0U});
    EXPECT_TRUE(setxattr(path.c_str(), accessList, list.data(), sizeof list, 0) == 0 || errno == ENOTSUP);
    const auto before = identity();
    EXPECT_FALSE(saveAsMe("mine"));
    EXPECT_EQ(folder.read("theirs.gear"), "mine");
    EXPECT_EQ(identity(), before);
    EXPECT_FALSE(writeFile(path, "the administrator's"));
    EXPECT_EQ(folder.read("theirs.gear"), "the administrator's");
    EXPECT_EQ(identity(), before);
    EXPECT_EQ(folder.entries(), 1);
}

TEST(Files, EveryNameOfAFileShowsTheNewContentsAndADraftIsPrivate) {
    const ScratchFolder folder;
    fs::create_hard_link(folder.write("a.gear", "old"), folder.path() / "b.gear");
    EXPECT_FALSE(writeFile(folder.path() / "a.gear", "the new one"));
    EXPECT_EQ(folder.read("b.gear"), "the new one");
    EXPECT_FALSE(writeNewFile(folder.path() / "draft", "secret", true));
    EXPECT_EQ(fs::status(folder.path() / "draft").permissions(), fs::perms::owner_read | fs::perms::owner_write);
}

TEST(Files, RefusalsNameTheFileAndTheCause) {
    const ScratchFolder folder;
    const auto refusal = [](const fs::path& path) { return writeFile(path, "new").value().message.text(); };
    EXPECT_THAT(refusal(folder.path() / "absent" / "a.gear"), AllOf(HasSubstr("a.gear"), HasSubstr("No such")));
    EXPECT_THAT(refusal(folder.path()), HasSubstr("not an ordinary file"));
    fs::permissions(folder.write("released.gear", "old"), fs::perms::owner_read);
    EXPECT_THAT(refusal(folder.path() / "released.gear"), HasSubstr("read-only"));
    EXPECT_EQ(folder.read("released.gear"), "old");

    EXPECT_THAT(textOf(readFile(folder.path() / "b.gear", 1).diagnostics),
                AllOf(HasSubstr("b.gear"), HasSubstr("No such")));
    EXPECT_THAT(textOf(readFile(folder.path(), 1).diagnostics), HasSubstr("directory"));
}

} // namespace
} // namespace toothform::test
