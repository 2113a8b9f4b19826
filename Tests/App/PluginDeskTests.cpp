#include "App/Plugins/PluginCrashes.h"
#include "App/Plugins/PluginDesk.h"
#include "App/Workspace.h"
#include "Dsp/Plugins/Plugin.h"
#include "FakeDevices.h"
#include "Model/TrackTree.h"
#include "Support/FakePlugins.h"
#include "Support/Saving.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// Plays a level of 1 through a plug-in, in a muted metatrack that is heard only as a clip.
struct PluginSitting {
    PluginSitting() {
        const Samples level(framesInBeat, 1);
        Track inner = audioTrack("inner", {.file = writeWav(folder / "level.wav", {level, level})});
        inner.effects = {fakePlugin("delay", {}, "fx")};
        Track source = group("source", {inner});
        source.mute = true;
        song = songOf(
            {source, Track{.id = "placed", .clips = {{Beats{0}, MetatrackClip{.metatrack = "source"}}}}});
        song.loop = {{Beats{0.25}, Beats{0.75}}, true};
        workspace.replaceSong(song, {});
        workspace.playback().play();
        awaitLevel(1);
    }

    void await(const std::function<bool()>& condition) {
        REQUIRE(eventually([&] {
            workspace.poll();
            return condition();
        }));
    }
    void awaitLevel(float level) {
        await(
            [&] { return devices.speaker.lastSample == level && workspace.plugins().find("fx") != nullptr; });
    }
    FakeInstance<>& edited() {
        return dynamic_cast<FakeInstance<>&>(workspace.plugins().find("fx")->instance());
    }
    const ProcessorSettings& settings() {
        return findTrack(workspace.document().project(), "inner")->effects.at(0);
    }

    TemporaryFolder folder;
    FakePlugins<> host;
    FakeDevices devices;
    Workspace workspace{devices, folder / "settings", folder / "recovery"};
    Project song;
};

} // namespace

TEST_CASE_METHOD(PluginSitting,
                 "What is done in a plug-in's editor is one undo step that its copies follow") {
    workspace.plugins().beginEditing("fx");
    edited().turn(TestSound::gain, 0.5f);
    edited().turn(TestSound::parameterCount, 0.25f);
    awaitLevel(0.125f);
    CHECK(settings().params == decltype(ProcessorSettings::params){{"7", 0.5}});
    CHECK(*settings().plugin->state == quietState);

    workspace.document().undo();
    CHECK(workspace.document().project() == song);
    awaitLevel(1);
    CHECK(edited().value(TestSound::gain) == 1);
    workspace.plugins().endEditing("fx");
    workspace.document().redo();
    awaitLevel(0.125f);
    CHECK(host.instancesMade == 2);
}

TEST_CASE_METHOD(PluginSitting, "A save has a plug-in's state of that very moment") {
    workspace.plugins().beginEditing("fx");
    edited().turn(TestSound::gain, 0.5f);
    edited().turn(TestSound::parameterCount, 0.25f);
    REQUIRE(saveAndWait(workspace, folder / "Song.stretto"));
    CHECK(*findTrack(openFile(folder / "Song.stretto").project, "inner")->effects.at(0).plugin->state ==
          quietState);
}

TEST_CASE_METHOD(PluginSitting, "A state that a plug-in never announced is kept when its instance goes") {
    workspace.plugins().beginEditing("fx");
    edited().turn(TestSound::parameterCount, 0.25f);
    workspace.plugins().poll({});
    // Base64 of the floats 1, 0 and 0.25.
    CHECK(*settings().plugin->state == "AACAPwAAAAAAAIA+");
}

TEST_CASE_METHOD(PluginSitting, "A state that the song has driven is no edit when its instance goes") {
    workspace.plugins().beginEditing("fx");
    workspace.edit("Gain", [&](const Project& project) {
        return withProcessor(project, "fx", [&](ProcessorSettings& effect) { effect.params["7"] = 0.5; });
    });
    awaitLevel(0.5f);
    workspace.plugins().poll({});
    CHECK(workspace.document().history().undoName() == "Gain");
}

TEST_CASE_METHOD(PluginSitting, "An editor that is only looked at changes nothing") {
    workspace.plugins().beginEditing("fx");
    workspace.plugins().poll(workspace.playback().plugins(),
                             std::chrono::steady_clock::now() + std::chrono::hours(1));
    workspace.plugins().endEditing("fx");
    CHECK_FALSE(workspace.document().hasUnsavedChanges());
}

TEST_CASE("A value that the song holds still is set again when a hand lets go of its knob") {
    FakePlugins<> host;
    SharedValues values(host.catalogue().types().front()->processor().parameters);
    const std::array<std::size_t, 1> rows{0};
    const std::array signals{ParameterSignal{.steady = 0.5f}};
    CHECK(values.drive(rows, signals, 0).size() == 1);
    values.noteEdit({0, 2});
    CHECK(values.takeEdits().size() == 1);
    CHECK(values.drive(rows, signals, 0).empty());

    values.driveAgain();
    const auto changes = values.drive(rows, signals, 0);
    REQUIRE(changes.size() == 1);
    CHECK(std::pair(changes.front().value, changes.front().isEcho) == std::pair(0.5f, false));
}

TEST_CASE_METHOD(PluginSitting, "Playback makes up for a latency that changes as it plays") {
    for (const int latency : {600, 40}) {
        workspace.edit("Delay", [&](const Project& project) {
            return withProcessor(project, "fx",
                                 [&](ProcessorSettings& effect) { effect.params["8"] = 1.0 * latency; });
        });
        await([&] {
            return std::ranges::count(workspace.playback().plugins(), latency, &LoadedPlugin::latency) == 2;
        });
        awaitLevel(1);
    }
}

TEST_CASE_METHOD(PluginSitting, "A track with a plug-in freezes and bounces with its sound") {
    workspace.edit("Gain", [&](const Project& project) {
        return withTrack(
            withProcessor(project, "fx", [&](ProcessorSettings& effect) { effect.params["7"] = 0.5; }),
            "source", [](Track& source) { source.mute = false; });
    });
    (workspace.*GENERATE(&Workspace::freeze, &Workspace::bounce))("inner");
    await([&] { return !workspace.rendering(); });
    auto files = filesOf(workspace.document().project());
    files.erase(folder / "level.wav");
    REQUIRE(files.size() == 1);
    CHECK(readStereoFile(files.begin()->first).audio.left == Samples(framesInBeat, 0.5f));
}

TEST_CASE_METHOD(PluginSitting, "Leaving while other threads wait for a plug-in does not hang") {
    workspace.replaceSong(song, {});
    workspace.freeze("inner");
    workspace.applyAudioSettings();
    workspace.cancelRendering();
    workspace.playback().play();
    awaitLevel(1);
}

TEST_CASE_METHOD(PluginSitting, "A plug-in that has crashed is disabled under any of its names") {
    const Path notes = folder / "notes";
    create_directory(notes);
    folder.write("notes/1.json", crashNoteFor(host.find({"CLAP", "delay"}).info()));
    folder.write("notes/2.json", "{\"format\":");
    workspace.shunnedPlugins = findCrashedPlugins(notes);
    REQUIRE(workspace.shunnedPlugins.size() == 1);
    CHECK(workspace.shunnedPlugins[0].name == "Fake delay");

    workspace.replaceSong(
        withProcessor(song, "fx", [](ProcessorSettings& effect) { effect.plugin->id = "Fake delay"; }), {});
    CHECK(settings().plugin->disabled);
    CHECK_FALSE(workspace.document().hasUnsavedChanges());
    forgetCrashes(notes);
    CHECK(findCrashedPlugins(notes).empty());
}

} // namespace stretto::test
