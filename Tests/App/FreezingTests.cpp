#include "App/Workspace.h"
#include "FakeDevices.h"
#include "Model/Metatracks/Deleting.h"
#include "Model/TrackTree.h"
#include "RandomSongs.h"
#include "Support/Saving.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// A band inside another metatrack, whose lead sends to a hall outside both.
Project bandSong() {
    Track lead = synthTrack("lead", {noteAt(1, 0.5, 64)});
    lead.sends = {{"hall", -3}};
    Track band = group("band", {lead, synthTrack("bass", {noteAt(0.5, 1, 45)})}, {.speed = 2});
    band.effects = {processor("delay")};
    band.volumeDb = -4;
    band.sends = {{"hall", -9}};
    band.automation = {laneOf(AutomationLane::pan, {{Beats{0}, -1}, {Beats{4}, 1}})};
    Project song =
        songOf({group("slow", {band}, {Beats{0.25}, 0.5, 3}), busTrack("hall", {processor("reverb")})});
    song.sampleRate = lowRate;
    return song;
}

struct FreezingDesk {
    FreezingDesk() {
        workspace.onError = [this](const std::string& text) { errors.push_back(text); };
        workspace.onWarning = [this](const std::string& text) { warnings.push_back(text); };
        workspace.document().reset(bandSong(), folder / "Song.stretto");
    }

    void finishRendering() {
        REQUIRE(eventually([this] {
            workspace.poll();
            return !workspace.rendering();
        }));
    }

    void change(const TrackId& track, const std::function<void(Track&)>& how) {
        workspace.edit("Edit", [&](const Project& now) { return withTrack(now, track, how); });
    }

    const Project& project() { return workspace.document().project(); }
    const std::optional<Freeze>& freezeOf(std::string_view track) {
        return findTrack(project(), track)->frozen;
    }

    TemporaryFolder folder;
    TemporaryFolder settings;
    FakeDevices devices;
    Warnings errors;
    Warnings warnings;
    Workspace workspace{devices, settings.path()};
};

} // namespace

TEST_CASE_METHOD(FreezingDesk, "A freeze is one undo step and nulls even after Save As and reopening") {
    const Stereo live = mixOf(project());
    workspace.freeze("band");
    CHECK(workspace.rendering().value().name == "Freeze band");
    finishRendering();
    INFO(Catch::Detail::stringify(errors));
    REQUIRE(errors.empty());
    const Freeze freeze = freezeOf("band").value();
    CHECK(freeze.file == folder / "Song audio/band 1/band.wav");
    CHECK(freeze.sends.size() == 1);
    // The bass comes in at beat 0.75, and the file starts with the block that holds that.
    CHECK(toFrames(freeze.start, lowRate) == Frames{3000} / maxBlockFrames * maxBlockFrames);

    const TemporaryFolder elsewhere;
    REQUIRE(saveAndWait(workspace, elsewhere / "Other.stretto"));
    const Project reopened = openFile(elsewhere / "Other.stretto").project;
    CHECK(findTrack(reopened, "band")->frozen == freeze);
    // With nothing left inside, the sound can only come from the files.
    CHECK(mismatch(live, mixOf(withTrack(reopened, "band", [](Track& band) { band.children.clear(); }))) <
          1e-4);

    workspace.document().undo();
    CHECK(project() == bandSong());
}

TEST_CASE_METHOD(FreezingDesk, "Freezing again leaves the earlier audio for undo") {
    workspace.freeze("lead");
    workspace.freeze("bass");
    finishRendering();
    const Path first = freezeOf("lead").value().file;
    const Bytes contents = readFile(first);
    change("lead", [](Track& lead) { lead.clips[0].start = Beats{1}; });
    workspace.freeze("lead");
    finishRendering();
    CHECK(freezeOf("lead").value().file != first);
    CHECK(freezeOf("bass"));
    CHECK(readFile(first) == contents);
}

TEST_CASE_METHOD(FreezingDesk, "An edit that makes a freeze stale thaws it in the same step and says so") {
    workspace.freeze("band");
    finishRendering();
    change("band", [](Track& band) { band.volumeDb = -10; });
    const Project frozen = project();
    REQUIRE(freezeOf("band"));

    workspace.edit("Delete", [](const Project& now) { return deleteTracks(now, {"hall"}).project; });
    workspace.poll();
    CHECK_FALSE(freezeOf("band"));
    CHECK(warnings == Warnings{R"("band" is no longer frozen, because the edit affects what it plays)"});
    workspace.document().undo();
    CHECK(project() == frozen);
}

TEST_CASE_METHOD(FreezingDesk, "A freeze that is cancelled or overtaken by an edit leaves nothing behind") {
    workspace.freeze("band");
    SECTION("cancelled") {
        workspace.cancelRendering();
        CHECK_FALSE(workspace.rendering());
    }
    SECTION("overtaken") {
        change("bass", [](Track& bass) { bass.mute = true; });
        finishRendering();
        CHECK(errors == Warnings{R"("band" was not frozen: what it plays was edited meanwhile)"});
    }
    CHECK_FALSE(freezeOf("band"));
    CHECK(folder.names().empty());
}

TEST_CASE_METHOD(FreezingDesk, "A freeze outlasts the moving of a file that it plays") {
    const Samples level(1000, 0.25f);
    const Path before = writeWav(folder / "before.wav", {level, level});
    workspace.document().reset(songOf({audioTrack("take", {before})}), folder / "Song.stretto");
    workspace.freeze("take");
    rename(before, folder / "after.wav");
    workspace.document().moveFiles("Relink", {{before, folder / "after.wav"}});
    finishRendering();
    CHECK(errors.empty());
    CHECK(readStereoFile(freezeOf("take").value().file).audio.left == level);
}

TEST_CASE_METHOD(FreezingDesk, "A freeze that cannot be made says why") {
    workspace.freeze("hall");
    CHECK(errors == Warnings{R"(cannot freeze: "hall" is a bus, and its sound comes from other tracks)"});
    workspace.edit("Add", [&](const Project& now) {
        return withTrackAdded(now, audioTrack("take", {folder / "gone.wav"}));
    });
    workspace.freeze("take");
    finishRendering();
    CHECK_THAT(errors.back(), Catch::StartsWith(R"("take" was not frozen: )") && Catch::Contains("gone.wav"));
    CHECK(folder.names().empty());
}

TEST_CASE_METHOD(FreezingDesk,
                 "A bounce takes over the fader as it is by then and leaves the sound unchanged") {
    workspace.bounce("band");
    change("band", [](Track& band) { band.volumeDb = -7; });
    const Project before = project();
    finishRendering();
    const Tracks& tracks = findTrack(project(), "slow")->children;
    REQUIRE(tracks.size() == 3);
    CHECK(tracks[0]->mute);
    CHECK(tracks[1]->name == "band bounce");
    CHECK(tracks[1]->volumeDb == -7);
    CHECK(tracks[2]->name == "band to hall");
    CHECK(mismatch(mixOf(before), mixOf(project())) < 1e-4);
    workspace.document().undo();
    CHECK(project() == before);
}

TEST_CASE("A frozen General MIDI track nulls with the program that a muted device mate chose") {
    Track conductor =
        midiTrack("conductor", {}, {eventAt(0, "C0 13"), eventAt(0, "B0 5B 7F"), eventAt(1, "B0 0B 40")});
    Track organ = midiTrack("organ", {noteAt(0.3, 1.5, 60)});
    Track piano = midiTrack("piano", {noteAt(0, 1, 48, 1)});
    conductor.device = organ.device = piano.device = "song";
    conductor.mute = true;
    Project song = songOf({conductor, organ, piano});
    song.sampleRate = 22'050;

    const TemporaryFolder folder;
    const Freeze audio = renderFreeze(song, "organ", folder.path()).value().freeze;
    const Stereo live = mixOf(song);
    CHECK(peak(live.left) > 0.01);
    CHECK(mismatch(live, mixOf(withTrack(song, "organ", [&](Track& track) { track.frozen = audio; }))) <
          3e-4);
}

} // namespace stretto::test
