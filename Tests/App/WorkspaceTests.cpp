#include "App/Workspace.h"
#include "FakeDevices.h"
#include "Model/TrackTree.h"
#include "Support/Saving.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

using Catch::Contains;

struct Desk {
    Desk() {
        workspace.onError = [this](const std::string& text) { errors.push_back(text); };
        workspace.onWarning = [this](const std::string& text) { warnings.push_back(text); };
    }

    void finishLoading() {
        REQUIRE(eventually([this] {
            workspace.poll();
            return workspace.loadingFile().empty();
        }));
    }

    void add(const Track& track) {
        workspace.edit("Add", [&](const Project& project) { return withTrackAdded(project, track); });
    }

    Document& document() { return workspace.document(); }

    TemporaryFolder folder;
    FakeDevices devices;
    Warnings errors;
    Warnings warnings;
    Workspace workspace{devices, folder / "settings"};
};

} // namespace

TEST_CASE_METHOD(Desk, "A file that cannot be read names the cause and leaves the open project alone") {
    add(synthTrack("mine", {noteAt(0, 1, 60)}));
    const Project before = document().project();
    const auto [name, contents, cause] = GENERATE(table<std::string, std::string, std::string>({
        {"page.mid", "<!DOCTYPE html><html></html>", "web page"},
        {"nothing.wav", "", "empty"},
        {"broken.stretto", "{\"version\": 1,\n\"tracks\": [}", "line 2"},
        {"headless.stretto", R"("version": 1, "tracks": []})", "line 1, column 10"},
        {"future.stretto", R"({"version": 99, "tracks": []})", "version"},
    }));
    workspace.open(folder.write(name, contents));
    workspace.import(folder / "absent.mid", Beats{0});
    finishLoading();

    REQUIRE(errors.size() == 2);
    CHECK_THAT(errors[0], Contains(name) && Contains(cause));
    CHECK_THAT(errors[1], Contains("absent.mid") && Contains("no such file"));
    CHECK(document().project() == before);
    CHECK(document().history().canUndo());
}

TEST_CASE_METHOD(Desk, "A saved project opens again and undoing past the save marks it as changed") {
    add(synthTrack("mine", {noteAt(0, 1, 60)}));
    CHECK(document().hasUnsavedChanges());
    REQUIRE(saveAndWait(workspace, folder / "Song.stretto"));
    CHECK_FALSE(document().hasUnsavedChanges());
    CHECK(document().title() == "Song");
    const Project saved = document().project();
    document().undo();
    CHECK(document().hasUnsavedChanges());

    workspace.open(folder / "Song.stretto");
    finishLoading();
    CHECK(document().project().master == saved.master);
    CHECK(document().project().created.size() == std::string("2026-01-02T03:04:05Z").size());
    CHECK(document().file() == folder / "Song.stretto");
    CHECK(loadSettings(folder / "settings", warnings).recentFiles == std::vector{folder / "Song.stretto"});
}

TEST_CASE_METHOD(Desk, "A save that fails says why and the work stays unsaved") {
    add({});
    CHECK_FALSE(saveAndWait(workspace, folder / "absent/Song.stretto"));
    CHECK_THAT(errors.at(0), Contains("Song.stretto") && Contains("no such file"));
    CHECK(document().hasUnsavedChanges());
    CHECK(document().file().empty());
}

TEST_CASE_METHOD(Desk, "An opened audio file is never the place that a save goes to") {
    workspace.open(writeWav(folder / "take.wav", noise(0.5f, 100)));
    finishLoading();
    CHECK(document().title() == "take");
    CHECK(document().file().empty());
}

TEST_CASE_METHOD(Desk, "An edit that would make a cycle is refused by name") {
    add(busTrack("hall"));
    workspace.edit("Send", [](const Project& project) {
        return withTrack(project, "hall", [](Track& track) { track.sends = {{.bus = "hall"}}; });
    });
    CHECK_THAT(errors.at(0), Contains("cycle") && Contains("hall"));
    CHECK(document().history().undoName() == "Add");
}

TEST_CASE_METHOD(Desk,
                 "A project imported twice keeps each copy's buses and devices and automation to itself") {
    Track lead = synthTrack("lead", {noteAt(0, 1, 60)});
    lead.device = "band";
    lead.sends = {{.bus = "hall"}};
    lead.effects = {processor("gain", {}, "trim")};
    lead.automation = {laneOf("trim.gainDb", {{Beats{0}, -6}})};
    saveProject(songOf({lead, busTrack("hall")}), folder / "part.stretto");
    workspace.import(folder / "part.stretto", Beats{0});
    workspace.import(folder / "part.stretto", Beats{8});
    finishLoading();

    const Tracks& copies = document().project().tracks();
    REQUIRE(copies.size() == 2);
    const Track& second = *copies[1]->children[0];
    CHECK(copies[1]->transform.offset == Beats{8});
    CHECK(second.sends[0].bus == copies[1]->children[1]->id);
    CHECK(second.device != copies[0]->children[0]->device);
    CHECK(second.automation[0].target == second.effects[0].id + ".gainDb");
}

TEST_CASE_METHOD(Desk, "An import that is still being read stays out of the next song") {
    saveProject(songOf({busTrack("hall")}), folder / "part.stretto");
    workspace.import(folder / "part.stretto", Beats{0});
    workspace.newProject();
    CHECK(workspace.loadingFile().empty());
    workspace.import(folder / "part.stretto", Beats{0});
    finishLoading();
    CHECK(document().project().tracks().size() == 1);
}

TEST_CASE_METHOD(Desk, "When the sound device goes away a timer carries on from the same place") {
    workspace.playback().seek(Beats{16});
    workspace.playback().play();
    devices.speaker.isPluggedIn = false;
    workspace.poll();
    CHECK_THAT(warnings.at(0), Contains("Fake") && Contains("stopped"));
    CHECK(workspace.playback().outputInfo().name.empty());
    CHECK(workspace.playback().status().position >= Beats{16});
    CHECK(eventually([&] { return workspace.playback().status().position > Beats{16.05}; }));
}

TEST_CASE("The first version of the settings file still opens whole") {
    const TemporaryFolder folder;
    folder.write("settings.json", readText(sourceFile("Tests/Samples/settings-1.json")));
    Warnings warnings;
    const Settings settings = loadSettings(folder.path(), warnings);
    CHECK(settings == Settings{.audioDevice = "JACK: system",
                               .sampleRate = 44'100,
                               .blockFrames = 64,
                               .audioCacheMegabytes = 256,
                               .soundFont = "/fonts/Orchestra.sf2",
                               .metronome = true,
                               .recentFiles = {"/music/Canon.stretto"},
                               .layout = {{"window", "0 0 1280 720"}}});
    CHECK(warnings.empty());
}

TEST_CASE("Wrong settings keep their defaults and unknown ones survive a save") {
    const TemporaryFolder folder;
    folder.write("settings.json",
                 R"({"blockFrames": 3, "metronome": "yes", "sampleRate": 96000, "future": [1]})");
    Warnings warnings;
    const Settings settings = loadSettings(folder.path(), warnings);
    CHECK(settings == Settings{.sampleRate = 96'000});
    REQUIRE(warnings.size() == 2);
    CHECK_THAT(warnings[0], Contains("blockFrames must be from 16"));
    saveSettings(settings, folder.path());
    CHECK_THAT(readText(folder / "settings.json"), Contains("future"));
}

TEST_CASE("Settings that cannot be parsed are set aside and not overwritten") {
    const TemporaryFolder folder;
    folder.write("settings.json", "{oops");
    saveSettings({}, folder.path());
    CHECK(readText(folder / "settings.json.unreadable") == "{oops");
}

} // namespace stretto::test
