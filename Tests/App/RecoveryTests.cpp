#include "FailingDisk.h"
#include "Instance.h"
#include "Model/TrackTree.h"
#include "Support/Saving.h"
#include "Support/WavFiles.h"

namespace stretto::test {
namespace {

struct RecoveryDesk {
    std::vector<LeftWork> leftWork() const { return findLeftWork(home / "recovery"); }
    std::vector<Path> folders() const { return contentsOf(home / "recovery"); }

    /// Ends an instance as SIGKILL would, leaving the disk as it is now.
    void crash() {
        mine->recovery().flush();
        std::filesystem::copy(home / "recovery", home / "at the crash",
                              std::filesystem::copy_options::recursive);
        mine.reset();
        std::filesystem::remove_all(home / "recovery");
        std::filesystem::rename(home / "at the crash", home / "recovery");
        mine.emplace(home);
    }

    void recover(const Path& folder) {
        mine->workspace.recover(folder);
        mine->settle();
    }

    Path recordTake(const std::string& name) {
        std::filesystem::create_directories(mine->recovery().audioFolder());
        return writeWav(mine->recovery().audioFolder() / name, noise(0.5f, 100));
    }

    Path fileOf(std::string_view track) {
        return findTrack(mine->project(), track)->clips.at(0).audio()->file;
    }

    TemporaryFolder home;
    TemporaryFolder music;
    Path song = music / "Song.stretto";
    std::optional<Instance> mine{home};
};

Track manyNotes(const TrackId& id, int count) {
    std::vector<Note> notes;
    notes.reserve(count);
    for (int index = 0; index < count; ++index)
        notes.push_back(noteAt(index, 1, index % 128));
    return portTrack(id, "nowhere", std::move(notes));
}

} // namespace

TEST_CASE_METHOD(RecoveryDesk,
                 "Untitled work is written unasked and comes back after a crash still unsaved") {
    mine->add(synthTrack("tune", {noteAt(0, 1, 60)}));
    const Project work = mine->project();
    CHECK(eventually([&] { return !folders().empty() && exists(folders()[0] / "work.stretto"); }));
    CHECK(leftWork().empty());
    crash();

    REQUIRE(leftWork().size() == 1);
    CHECK(leftWork()[0].title == "Untitled");
    recover(leftWork()[0].folder);
    CHECK(mine->project() == work);
    CHECK(mine->document().hasUnsavedChanges());
    CHECK(leftWork().empty());

    crash();
    CHECK(leftWork().size() == 1);
}

TEST_CASE_METHOD(RecoveryDesk, "Recovered changes save to their file unless that has changed meanwhile") {
    REQUIRE(saveAndWait(mine->workspace, song));
    mine->retitle("changed");
    crash();
    const bool isOvertaken = GENERATE(false, true);
    if (isOvertaken) {
        saveProject({.name = "newer"}, song);
        last_write_time(song, last_write_time(song) + std::chrono::seconds(1));
    }
    CHECK(leftWork().at(0).file == song);
    CHECK(leftWork().at(0).isOlderThanFile == isOvertaken);

    recover(leftWork()[0].folder);
    CHECK(saveAndWait(mine->workspace, mine->document().file()) != isOvertaken);
    CHECK(openFile(song).project.name == (isOvertaken ? "newer" : "changed"));
    crash();
    CHECK(leftWork().size() == (isOvertaken ? 1 : 0));
}

TEST_CASE_METHOD(RecoveryDesk, "Unsaved work is deleted only by a good save or a discard") {
    mine->retitle("work");
    std::size_t left = 1;
    SECTION("closed") {}
    SECTION("replaced") {
        mine->workspace.newProject();
        mine->settle();
        CHECK_THAT(mine->warnings.at(0), Catch::Contains(R"("work" are kept)"));
    }
    SECTION("a failed save") {
        CHECK_FALSE(saveAndWait(mine->workspace, music / "absent/Song.stretto"));
    }
    SECTION("discarded and then edited") {
        mine->recovery().discard();
        mine->retitle("more work");
    }
    SECTION("discarded for a song that would not open") {
        mine->recovery().discard();
        mine->open(music / "absent.stretto");
    }
    SECTION("discarded for work that has gone") {
        mine->recovery().discard();
        recover(home / "recovery/gone");
    }
    SECTION("discarded") {
        mine->recovery().flush();
        mine->recovery().discard();
        left = 0;
    }
    SECTION("saved") {
        mine->recovery().flush();
        mine->workspace.saver().save(song, Saver::Overwrite::whatWasRead, {});
        left = 0;
    }
    mine.reset();
    CHECK(folders().size() == left);
    CHECK(leftWork().size() == left);
}

TEST_CASE_METHOD(RecoveryDesk,
                 "Each instance's work is offered once it has gone and goes to only one other") {
    Instance running(home);
    running.retitle("running");
    running.recovery().flush();
    for (const char* name : {"one", "two"})
        Instance(home).retitle(name);
    const std::vector<LeftWork> left = leftWork();
    REQUIRE(left.size() == 2);
    CHECK(std::set{left[0].title, left[1].title} == std::set<std::string>{"one", "two"});

    recover(left[0].folder);
    running.workspace.recover(left[0].folder);
    CHECK(running.errors == Warnings{"another Stretto has already taken up that work"});
    RecoveryFolder::claim(left[1].folder)->remove();
    CHECK(leftWork().empty());
    CHECK(folders().size() == 2);
}

TEST_CASE_METHOD(RecoveryDesk, "A take that is being recorded is recovered with its provisional clip") {
    const bool isTitled = GENERATE(false, true);
    if (isTitled)
        REQUIRE(saveAndWait(mine->workspace, song));
    const Path take = recordTake("take.wav");
    CHECK(isInside(take, isTitled ? music / "Song audio" : home / "recovery"));
    Seconds recorded{1};
    mine->recovery().withWorkInProgress = [&](const Project& project) {
        return withTrackAdded(project, audioTrack("take", {.file = take, .duration = recorded}));
    };
    mine->recovery().snapshot();
    recorded = Seconds{2};
    mine->recovery().snapshot();
    CHECK_FALSE(mine->document().hasUnsavedChanges());
    crash();

    recover(leftWork().at(0).folder);
    CHECK(*mine->project().tracks().at(0)->clips.at(0).audio() ==
          AudioClip{.file = take, .duration = Seconds{2}});
    CHECK(readStereoFile(take).audio.left.size() == 100);
}

TEST_CASE_METHOD(RecoveryDesk, "An untitled project's audio moves beside it with each save that uses it") {
    const Path other = music.write("Song audio/take.wav", "another song's");
    mine->add(audioTrack("rejected", {recordTake("rejected.wav")}));
    mine->add(audioTrack("take", {recordTake("take.wav")}));
    mine->add(synthTrack("lead", {noteAt(0, 0.1, 60)}));
    mine->workspace.freeze("lead");
    mine->settle();
    mine->document().edit("Delete", withTrackRemoved(mine->project(), "rejected"));
    REQUIRE(saveAndWait(mine->workspace, song));
    CHECK_FALSE(mine->document().hasUnsavedChanges());
    CHECK(fileOf("take") == music / "Song audio/take 2.wav");
    CHECK(findTrack(mine->project(), "lead")->frozen.value().file == music / "Song audio/lead.wav");

    mine->document().undo();
    CHECK(fileOf("take") == music / "Song audio/take 2.wav");
    CHECK(exists(fileOf("rejected")));
    REQUIRE(saveAndWait(mine->workspace, song));
    mine.reset();

    CHECK(folders().empty());
    CHECK(readText(other) == "another song's");
    const auto files = filesOf(openFile(song).project);
    CHECK(files.size() == 3);
    for (const auto& [file, use] : files)
        CHECK_FALSE(readStereoFile(file).audio.left.empty());
}

TEST_CASE_METHOD(RecoveryDesk, "Audio with no snapshot is reported unless its project was saved") {
    const Path take = recordTake("take.wav");
    if (GENERATE(false, true)) {
        mine->add(audioTrack("take", {take}));
        REQUIRE(saveAndWait(mine->workspace, song));
        crash();
        CHECK(leftWork().empty());
        CHECK(folders().empty());
    } else {
        crash();
        CHECK_THAT(leftWork().at(0).damage, Catch::EndsWith("this audio was left with no project"));
        CHECK(exists(take));
    }
}

TEST_CASE_METHOD(RecoveryDesk, "Damaged recovery data is reported and kept") {
    const auto [contents, cause] = GENERATE(table<std::string, std::string>({
        {R"({"version": 1, "tra)", "line 1"},
        {std::string(100, '\0'), "zeros"},
        {R"({"version": 1, "tracks": []})", "missing or damaged"},
        {R"({"version": 1, "tracks": [], "strettoRecovery": {"version": 1, "file": 5}})",
         "missing or damaged"},
        {R"({"version": 1, "tracks": [], "strettoRecovery": {"version": 2}})", "needs a newer Stretto"},
    }));
    const Path file = home.write("recovery/old/work.stretto", contents);
    CHECK_THAT(leftWork().at(0).damage, Catch::StartsWith(file.string()) && Catch::Contains(cause));
    recover(file.parent_path());
    CHECK_THAT(mine->errors.at(0), Catch::Contains(cause));
    CHECK(leftWork().size() == 1);
    CHECK(readText(file) == contents);
}

TEST_CASE_METHOD(RecoveryDesk, "Recovery data that has lost a pack of notes is refused and kept") {
    const Path file = home.write("recovery/old/work.stretto",
                                 readText(sourceFile("Tests/Samples/recovery-1/work.stretto")));
    recover(leftWork().at(0).folder);
    CHECK_THAT(mine->errors.at(0), Catch::Contains("notes-7.stretto"));
    CHECK(mine->project() == Project{});
    CHECK(leftWork().at(0).folder == file.parent_path());
}

TEST_CASE_METHOD(RecoveryDesk, "Recovery goes on with the next song after its folder was deleted") {
    mine->retitle("first");
    mine->recovery().flush();
    std::filesystem::remove_all(home / "recovery");
    mine->recovery().discard();
    mine->workspace.newProject();
    mine->retitle("second");
    mine.reset();
    CHECK(leftWork().at(0).title == "second");
}

TEST_CASE_METHOD(RecoveryDesk, "A recovery folder that is deleted under an open song is made again whole") {
    mine->add(manyNotes("bulk", 50'000));
    mine->recovery().flush();
    std::filesystem::remove_all(home / "recovery");
    mine->retitle("after");
    mine->recovery().flush();
    REQUIRE(folders().size() == 1);
    CHECK(leftWork().empty());
    CHECK((SnapshotFiles(folders()[0]).read().project == mine->project()));
}

TEST_CASE_METHOD(RecoveryDesk, "The first version of the recovery data still opens whole") {
    const Path folder = home / "recovery/sample";
    std::filesystem::create_directories(folder);
    std::filesystem::copy(sourceFile("Tests/Samples/recovery-1"), folder);
    recover(leftWork().at(0).folder);

    Project expected =
        songOf({midiTrack("packed", {noteAt(0, 1, 60), noteAt(1, 1, 64)}),
                midiTrack("plain", {noteAt(0, 2, 48)}), audioTrack("take", {folder / "audio/take.wav"}, 4)});
    expected.name = "Sketch";
    CHECK(mine->project() == expected);
    CHECK(mine->document().file() == "/music/Sketch.stretto");
    CHECK(mine->document().fingerprint() == "0123456789abcdef");
}

TEST_CASE_METHOD(RecoveryDesk, "A snapshot of a large project writes only what was edited") {
    mine->workspace.replaceSong(songOf({manyNotes("bulk", 50'000), manyNotes("small", 3)}), song);
    mine->recovery().flush();
    const Path pack = folders().at(0) / "notes-1.stretto";
    REQUIRE(exists(pack));

    mine->document().edit(
        "Edit", withTrack(mine->project(), "small", [](Track& track) { track = manyNotes("small", 4); }));
    const Project work = mine->project();
    crash();
    CHECK(file_size(folders().at(0) / "work.stretto") < 1000);
    CHECK(contentsOf(folders().at(0)) ==
          std::vector{folders()[0] / "lock", pack, folders()[0] / "work.stretto"});

    recover(folders().at(0));
    CHECK((mine->project() == work));
    mine->document().edit("Delete", withTrackRemoved(work, "bulk"));
    mine->recovery().flush();
    CHECK_FALSE(exists(pack));
}

TEST_CASE_METHOD(RecoveryDesk, "A snapshot that cannot be written is told once and tried until it is") {
    mine->retitle("before");
    mine->recovery().flush();
    {
        const FailingDisk disk(home / "recovery", ENOSPC, [](std::string_view, std::size_t) { return true; });
        mine->retitle("after");
        for (int tries = 0; tries < 3; ++tries) {
            mine->recovery().flush();
            mine->settle();
        }
        REQUIRE(mine->errors.size() == 1);
        CHECK_THAT(mine->errors[0], Catch::Contains("save them soon") && Catch::Contains("no space left"));
        CHECK(SnapshotFiles(folders().at(0)).read().project.name == "before");
    }
    CHECK(eventually([&] { return SnapshotFiles(folders().at(0)).read().project.name == "after"; }));
}

} // namespace stretto::test
