#include "App/Safety/Generations.h"
#include "FailingDisk.h"
#include "Instance.h"
#include "Support/FileSizeLimit.h"
#include "Support/Saving.h"
#include "Support/WavFiles.h"

#include <sys/fsuid.h>

#include <barrier>

namespace stretto::test {
namespace {

using SaveKind = Saver::Result::Kind;

struct SavingDesk {
    SavingDesk() {
        saveProject({.name = "first"}, song);
        mine.open(song);
    }

    static std::string titleIn(const Path& file) { return openFile(file).project.name; }

    TemporaryFolder home;
    TemporaryFolder music;
    Path song = music / "Song.stretto";
    Instance mine{home};
};

} // namespace

TEST_CASE_METHOD(SavingDesk,
                 "A save writes and keeps a generation and syncs and renames and syncs the folder") {
    mine.retitle("second");
    const FailingDisk disk(music.path(), 0, [](std::string_view, std::size_t) { return false; });
    REQUIRE(saveAndWait(mine.workspace, song));
    CHECK(disk.calls() ==
          std::vector<std::string>{"write", "link", "sync", "sync folder", "sync", "rename", "sync folder"});
}

TEST_CASE("Whichever call of a save fails nothing is lost and the next save works") {
    // Without links, as on a memory stick, the generation and the take are copied.
    const bool hasLinks = GENERATE(true, false);
    std::set<std::string> failed;
    for (std::size_t failing = 0;; ++failing) {
        SavingDesk desk;
        Instance& mine = desk.mine;
        const std::string before = readText(desk.song);
        std::filesystem::create_directories(desk.home / "recovery/other/audio");
        const Path take = writeWav(desk.home / "recovery/other/audio/take.wav", noise(0.5f, 20));
        mine.add(audioTrack("take", {take}));
        mine.retitle("second");
        const Project edited = mine.project();

        std::optional<FailingDisk> disk;
        disk.emplace(desk.music.path(), ENOSPC, [&](std::string_view call, std::size_t number) {
            return number == failing || (call == "link" && !hasLinks);
        });
        const Saver::Result result = mine.save(desk.song);
        const std::vector<std::string> calls = disk->calls();
        disk.reset();
        if (failing >= calls.size())
            break;
        failed.insert(calls[failing]);
        CAPTURE(hasLinks, failing, calls);

        const bool wasRenamed = calls.back() == "sync folder" && calls[calls.size() - 2] == "rename";
        if (wasRenamed) {
            const Project written = openFile(desk.song).project;
            CHECK(readText(written.tracks()[0]->clips[0].audio()->file) == readText(take));
            CHECK((mine.warnings.empty() ? readText(generationsOf(desk.song).at(0)) == before
                                         : mine.warnings[0].starts_with("the save before this one was not")));
        } else {
            CHECK(readText(desk.song) == before);
            CHECK(desk.music.names() == std::vector<std::string>{"Song.stretto"});
            CHECK(mine.project() == edited);
        }
        const bool isSafe = wasRenamed && failing + 1 < calls.size();
        CHECK(result.kind == (isSafe ? SaveKind::saved : SaveKind::failed));
        CHECK(mine.document().hasUnsavedChanges() != isSafe);
        if (!isSafe)
            CHECK_THAT(result.cause, Catch::Contains("Song") && Catch::EndsWith("no space left on device"));

        CHECK(mine.save(desk.song).kind == SaveKind::saved);
        CHECK(SavingDesk::titleIn(desk.song) == "second");
    }
    CHECK(failed == std::set<std::string>{"link", "rename", "sync", "sync folder", "write"});
}

TEST_CASE_METHOD(SavingDesk, "A disk that really fills up leaves the old file and the open document") {
    mine.retitle(std::string(5000, 'x'));
    mine.recovery().flush();
    const auto saveWithNoRoom = [&] {
        const FileSizeLimit limit(1000);
        return mine.save(song);
    };
    CHECK(saveWithNoRoom().cause == "cannot write " + song.string() + ": file too large");
    CHECK(titleIn(song) == "first");
    CHECK(music.names() == std::vector<std::string>{"Song.stretto"});
    CHECK(mine.document().hasUnsavedChanges());
}

TEST_CASE_METHOD(SavingDesk, "A read-only folder is named as the cause") {
    std::filesystem::permissions(music.path(), static_cast<std::filesystem::perms>(0555));
    // Root may write anywhere, but not while this thread acts as someone else.
    const auto user = static_cast<uid_t>(::setfsuid(65'534));
    CHECK_THROWS_WITH(saveProject({}, song), "cannot write " + song.string() + ": permission denied");
    ::setfsuid(user);
    std::filesystem::permissions(music.path(), std::filesystem::perms::owner_all);
    CHECK(titleIn(song) == "first");
}

TEST_CASE_METHOD(SavingDesk, "The five saves before the last are kept and each opens as an untitled copy") {
    mine.add(audioTrack("take", {music / "take.wav"}));
    for (int count = 1; count <= 12; ++count) {
        mine.retitle(std::to_string(count));
        REQUIRE(saveAndWait(mine.workspace, song));
    }
    std::vector<std::string> titles;
    std::ranges::transform(generationsOf(song), std::back_inserter(titles), titleIn);
    CHECK(titles == std::vector<std::string>{"11", "10", "9", "8", "7"});

    mine.open(generationsOf(song).back());
    CHECK(mine.project().tracks().at(0)->clips.at(0).audio()->file == music / "take.wav");
    CHECK(mine.document().file().empty());
    CHECK(mine.workspace.settings().recentFiles == std::vector{song});
}

TEST_CASE_METHOD(SavingDesk, "Saving again with no change leaves the earlier saves as they are") {
    const std::string byHand = "// a remark\n" + readText(song);
    mine.open(music.write("Song.stretto", byHand));
    for (int count = 0; count < 7; ++count)
        REQUIRE(saveAndWait(mine.workspace, song));
    REQUIRE(generationsOf(song).size() == 1);
    CHECK(readText(generationsOf(song)[0]) == byHand);
}

TEST_CASE_METHOD(SavingDesk, "Another's save is not overwritten when it cannot be kept") {
    saveProject({.name = "theirs"}, song);
    const FailingDisk disk(music.path(), EIO,
                           [](std::string_view call, std::size_t) { return call == "sync folder"; });
    const Saver::Result result = mine.save(song, Saver::Overwrite::anything);
    CHECK(result.kind == SaveKind::failed);
    CHECK_THAT(result.cause, Catch::Contains("holds now could not be kept"));
    CHECK(titleIn(song) == "theirs");
    CHECK(music.names() == std::vector<std::string>{"Song.stretto"});
}

TEST_CASE_METHOD(SavingDesk, "A save through a link keeps the link and the permissions and the paths right") {
    const auto ownerOnly = std::filesystem::perms::owner_read | std::filesystem::perms::owner_write;
    std::filesystem::permissions(song, ownerOnly);
    const Path link = home / "Shortcut.stretto";
    std::filesystem::create_symlink(song, link);
    mine.open(link);
    mine.add(audioTrack("take", {music / "take.wav"}));
    REQUIRE(saveAndWait(mine.workspace, link));

    CHECK(std::filesystem::is_symlink(link));
    CHECK_THAT(readText(song), Catch::Contains(R"("file": "take.wav")"));
    CHECK(openFile(link).project.master == mine.project().master);
    CHECK(std::filesystem::status(song).permissions() == ownerOnly);
    CHECK(std::filesystem::status(generationsOf(link).at(0)).permissions() == ownerOnly);
}

TEST_CASE_METHOD(SavingDesk, "Editing goes on during a save and stays unsaved") {
    mine.retitle("second");
    {
        const FileLock slowDisk(music.path(), {});
        mine.workspace.saver().save(song, Saver::Overwrite::whatWasRead, [](const Saver::Result&) {});
        mine.retitle("third");
        mine.workspace.poll();
        CHECK(mine.workspace.saver().isSaving());
    }
    mine.settle();
    CHECK(titleIn(song) == "second");
    CHECK(mine.document().hasUnsavedChanges());
    mine.document().undo();
    CHECK_FALSE(mine.document().hasUnsavedChanges());
}

TEST_CASE_METHOD(SavingDesk,
                 "A second instance is told that the project is open and does not overwrite unasked") {
    REQUIRE(saveAndWait(mine.workspace, song));
    Instance other(home);
    other.open(song);
    CHECK(mine.warnings.empty());
    CHECK_THAT(other.warnings.at(0), Catch::StartsWith("Song.stretto is also open in another Stretto"));

    other.retitle("theirs");
    REQUIRE(saveAndWait(other.workspace, song));
    mine.retitle("mine");
    CHECK(mine.save(song).kind == SaveKind::changedOnDisk);
    CHECK(titleIn(song) == "theirs");

    CHECK(mine.save(song, Saver::Overwrite::anything).kind == SaveKind::saved);
    CHECK(titleIn(generationsOf(song).at(0)) == "theirs");
    CHECK(other.save(song).kind == SaveKind::changedOnDisk);

    other.workspace.newProject();
    mine.open(song);
    CHECK(mine.warnings.empty());
}

TEST_CASE_METHOD(SavingDesk, "A file that was only touched or deleted is no conflict") {
    music.write("Song.stretto", readText(song));
    CHECK(mine.save(song).kind == SaveKind::saved);
    std::filesystem::remove(song);
    CHECK(mine.save(song).kind == SaveKind::saved);
}

TEST_CASE("Of several that save over the same state at once exactly one succeeds") {
    constexpr int savers = 4;
    const TemporaryFolder music;
    const Path song = music / "Song.stretto";
    for (int round = 0; round < 10; ++round) {
        const SaveOptions options{.expected = round == 0 ? std::string() : openFile(song).fingerprint};
        std::barrier start(savers);
        const auto save = [&](const std::string& name) {
            start.arrive_and_wait();
            try {
                return writeProjectFile({.name = name}, song, options).project.name;
            } catch (const ChangedOnDisk&) {
                return std::string();
            }
        };
        std::array<std::future<std::string>, savers> attempts;
        for (int index = 0; index < savers; ++index)
            attempts[index] = std::async(std::launch::async, save, fmt::format("{}.{}", round, index));
        std::string winners;
        for (std::future<std::string>& attempt : attempts)
            winners += attempt.get();
        CHECK(winners == openFile(song).project.name);
    }
}

TEST_CASE_METHOD(SavingDesk, "A save clears away the part that a killed save left but not one in use") {
    const Path abandoned = music.write(".stretto-2000000000-0.part", "{");
    AtomicFile inUse(music / "mix.wav");
    REQUIRE(saveAndWait(mine.workspace, song));
    CHECK_FALSE(exists(abandoned));
    CHECK_NOTHROW(inUse.commit());
}

} // namespace stretto::test
