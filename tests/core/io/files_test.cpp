#include "io/files.hpp"
#include "support/designs.hpp"
#include "support/scratch_folder.hpp"

#include <gmock/gmock.h>

#include <sys/resource.h>

#include <csignal>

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
