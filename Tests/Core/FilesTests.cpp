#include "Core/Files.h"
#include "Support/FileSizeLimit.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

using FileNames = std::vector<std::string>;

} // namespace

TEST_CASE("A file is read whole or up to a limit") {
    const TemporaryFolder folder;
    const Path file = folder.write("a", "abc");
    CHECK(sizeOfFile(file) == 3);
    CHECK(readFile(file) == Bytes{'a', 'b', 'c'});
    CHECK(readFile(file, 2) == Bytes{'a', 'b'});
    CHECK(readFile(folder.write("empty", "")).empty());
}

TEST_CASE("Reading what is not a file says why") {
    const TemporaryFolder folder;
    CHECK_THROWS_WITH(readFile(folder / "absent"), "no such file or directory");
    CHECK_THROWS_WITH(readFile(folder.path()), "it is a folder, not a file");
}

TEST_CASE("An atomic file takes the old one's place only when committed") {
    const TemporaryFolder folder;
    const Path song = folder.write("song", "old");
    const bool commits = GENERATE(true, false);
    {
        AtomicFile file(song);
        file.write(asBytes("ne"));
        file.write(asBytes("w"));
        CHECK(readText(song) == "old");
        if (commits)
            file.commit();
    }
    CHECK(readText(song) == (commits ? "new" : "old"));
    CHECK(folder.names() == FileNames{"song"});
}

TEST_CASE("A write that fails partway leaves the old file and no litter") {
    const TemporaryFolder folder;
    const Path song = folder.write("song", "old");
    const auto saveTooMuch = [&] {
        const FileSizeLimit limit(4);
        writeFileAtomically(song, "more than fits");
    };
    CHECK_THROWS_WITH(saveTooMuch(), "cannot write " + song.string() + ": file too large");
    CHECK(readText(song) == "old");
    CHECK(folder.names() == FileNames{"song"});
}

TEST_CASE("A rename that fails leaves no litter") {
    const TemporaryFolder folder;
    {
        AtomicFile file(folder / "song");
        std::filesystem::create_directory(folder / "song");
        CHECK_THROWS_WITH(file.commit(), Catch::EndsWith("song: is a directory"));
    }
    CHECK(folder.names() == FileNames{"song"});
}

TEST_CASE("Writing where no file can be names the destination") {
    const TemporaryFolder folder;
    CHECK_THROWS_WITH(writeFileAtomically(folder / "absent/song", ""),
                      Catch::EndsWith("absent/song: no such file or directory"));
    CHECK_THROWS_WITH(writeFileAtomically(folder.path(), ""), Catch::EndsWith("not an ordinary file"));
    CHECK(folder.names().empty());
}

TEST_CASE("Replacing a file keeps its permissions and the links to it") {
    const TemporaryFolder folder;
    const Path song = folder.write("song", "old");
    const auto ownerOnly = std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;
    std::filesystem::permissions(song, ownerOnly);
    std::filesystem::create_symlink("song", folder / "link");
    writeFileAtomically(folder / "link", "new");
    CHECK(readText(song) == "new");
    CHECK(std::filesystem::is_symlink(folder / "link"));
    CHECK(std::filesystem::status(song).permissions() == ownerOnly);
}

TEST_CASE("Writing through a link that leads nowhere yet makes the file that it names") {
    const TemporaryFolder folder;
    std::filesystem::create_symlink("song", folder / "link");
    writeFileAtomically(folder / "link", "new");
    CHECK(readText(folder / "song") == "new");
    CHECK(std::filesystem::is_symlink(folder / "link"));
}

} // namespace stretto::test
