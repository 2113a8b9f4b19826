#include "App/Safety/Recovery.h"
#include "FailingDisk.h"
#include "Media/AudioFileInfo.h"
#include "Model/RulerEdits.h"
#include "Sitting.h"
#include "Support/Saving.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

using Catch::Contains;

Frames lengthOfTake(const Clip& clip, int sampleRate = testRate) {
    return toFrames(*clip.audio()->duration, sampleRate);
}

} // namespace

TEST_CASE_METHOD(
    Sitting, "A take sounds back bit for bit through a tempo change in any metatrack up to its last frame") {
    const Transform around = GENERATE(Transform{}, Transform{Beats{3}, 0.75, 5});
    booth.hiddenDelay = workspace->settings().recordingOffsetFrames = GENERATE(0, -37, 4000);
    Project song = songOf({guideTrack(), group("around", {micTrack()}, around)});
    song.tempo = TempoMap({{Beats{0}, 133}, {Beats{1.3}, 171}});
    open(song);
    record(40'001);
    pause();

    REQUIRE(takes().size() == 1);
    CHECK(lengthOfTake(takes()[0]) == Frames{40'001});
    checkTakesMatchGuide(0, 40'001);
    CHECK(errors.empty());

    const Path file = takes()[0].audio()->file;
    CHECK(file.filename() == "Mic take 1.wav");
    workspace->document().undo();
    CHECK(project() == song);
    CHECK(probeAudioFile(file).frames >= Frames{40'001});
}

TEST_CASE_METHOD(Sitting, "A take that is begun while playing allows for the latency of effects") {
    open(withEffectAdded(songOf({guideTrack(), micTrack()}), masterId, processor("limiter")));
    playback().play();
    settle();
    run(10'000);
    record(20'000);
    recorder().stop();
    REQUIRE(eventually([this] {
        run(250);
        return !recorder().isBusy();
    }));
    CHECK(playback().status().playing);
    CHECK(takes().at(0).start.value * framesInBeat == Approx(10'000));
    checkTakesMatchGuide(10'000, 30'000, 1e-6);
}

TEST_CASE_METHOD(Sitting,
                 "A loop with a count-in and a punch keeps each pass and does not play what it replaces") {
    Project song = songOf({guideTrack(), micTrack()});
    song.loop = {{Beats{0}, Beats{3}}, true};
    song.punch = {{Beats{0.9}, Beats{1.9}}, true};
    workspace->settings().countInBars = 1;
    open(song);
    record((4 + 3 + 3 + 1) * framesInBeat + 5000);
    pause();
    REQUIRE(takes().size() == 3);
    CHECK(takes()[1].name == "Take 2");
    CHECK_FALSE(takes()[1].mute);
    CHECK(std::ranges::count(takes(), true, &Clip::mute) == 2);
    CHECK(takes()[1].audio()->offset > Seconds{(4 + 3 + 0.9) / 2});
    // The synth's phase differs from pass to pass, so only the first is the same as a render.
    change("mic", [](Track& mic) {
        for (Clip& clip : mic.clips)
            clip.mute = clip.name != "Take 1";
    });
    checkTakesMatchGuide(21'600, 45'600);

    // Had the first take been played, the wire would have added it to the second.
    workspace->settings().countInBars = 0;
    open(project());
    record(2 * framesInBeat);
    pause();
    CHECK(takes().back().name == "Take 4");
    checkTakesMatchGuide(21'600, 45'600, 1e-6);
}

TEST_CASE_METHOD(Sitting, "A key that is struck with a sound lands on that sound's frame") {
    Track keys = portTrack("keys", "piano", {});
    keys.clips.clear();
    keys.input.armed = true;
    Project song = withEffectAdded(songOf({guideTrack(), group("fast", {keys}, {Beats{1}, 2, 7})}), masterId,
                                   processor("limiter"));
    song.tempo = TempoMap({{Beats{1.5}, 240}});
    open(song);
    record(55'000);
    pause();

    const Samples guide = renderedWithout("keys", 0, 55'000).left;
    const Clip& take = takes("keys").at(0);
    const std::vector<Note>& notes = take.midi()->sequence->notes;
    REQUIRE(notes.size() == 4);
    for (std::size_t index = 0; index < notes.size(); ++index) {
        const int beatsFrame = std::array{0, 24'000, 42'000, 54'000}[index];
        const double beat = 1 + (take.start + notes[index].start).value / 2;
        CHECK(std::min(beat, 1.5) * 24'000 + std::max(beat - 1.5, 0.0) * 12'000 ==
              Approx(beatsFrame + firstSound(between(guide, beatsFrame, 55'000))).margin(0.01));
        CHECK(notes[index].pitch == 60);
    }
}

TEST_CASE_METHOD(Sitting, "Whatever is done in the middle of a take keeps it") {
    open(songOf({guideTrack(), micTrack()}));
    record(12'000);
    SECTION("seeking") {
        playback().seek(Beats{8});
        settle();
    }
    SECTION("changing the tempo") {
        workspace->edit("Tempo", [](const Project& song) { return withTempoAt(song, Beats{0}, 100); });
        settle();
    }
    SECTION("disarming") {
        change("mic", [](Track& mic) { mic.input.armed = false; });
    }
    SECTION("changing the input") {
        change("mic", [](Track& mic) { mic.input.stereo = false; });
    }
    SECTION("deleting the track") {
        workspace->edit("Delete", [](const Project& song) { return withTrackRemoved(song, "mic"); });
    }
    SECTION("saving") {
        REQUIRE(saveAndWait(*workspace, folder / "Song.stretto"));
    }
    run(6000);
    pause();

    const Clip& first = *std::ranges::min_element(takes(), {}, &Clip::start);
    CHECK(first.start == Beats{0});
    CHECK(lengthOfTake(first) >= Frames{12'000});
    const int offset = static_cast<int>(toFrames(first.audio()->offset, testRate).value);
    CHECK(largestDifference(between(readStereoFile(first.audio()->file).audio.left, offset, offset + 12'000),
                            renderedWithout("mic", 0, 12'000).left) == 0);
    CHECK(errors.empty());
}

TEST_CASE_METHOD(Sitting, "A take keeps off a new track that has been given its deleted track's id") {
    Track other = micTrack();
    other.id = "other";
    open(songOf({guideTrack(), micTrack(), other}));
    record(12'000);
    workspace->edit("Delete", [](const Project& song) { return withTrackRemoved(song, "mic"); });
    workspace->edit("Add",
                    [](const Project& song) { return withTrackAdded(song, {.id = "mic", .name = "New"}); });
    run(6000);
    pause();
    CHECK(takes("mic").empty());
    CHECK(project().tracks().back()->name == "Mic");
    CHECK(project().tracks().back()->clips.size() == 1);
}

TEST_CASE_METHOD(Sitting, "A take does not take the name of a file that is missing") {
    open(songOf({guideTrack(), micTrack()}));
    const Path missing = workspace->recovery().audioFolder() / "Mic take 1.wav";
    change("mic", [&](Track& mic) { mic.clips = {{Beats{100}, AudioClip{.file = missing}}}; });
    record(6000);
    pause();
    CHECK(takes().back().audio()->file.filename() == "Mic take 2.wav");
}

TEST_CASE_METHOD(Sitting, "A track that is armed in the middle of a take joins in without disturbing it") {
    Track late{.id = "late"};
    open(songOf({guideTrack(), micTrack(), late}));
    record(12'000);
    change("late", [](Track& track) { track.input.armed = track.mute = true; });
    run(12'000);
    pause();
    CHECK(takes("late").at(0).start == Beats{0.5});
    CHECK(lengthOfTake(takes("late")[0]) == Frames{12'000});
    checkTakesMatchGuide(0, 24'000);
}

TEST_CASE_METHOD(Sitting, "Takes are in the recovery data while they grow and after the song is left") {
    Track keys = portTrack("keys", "piano", {});
    keys.input.armed = true;
    open(songOf({guideTrack(), micTrack(), keys}));
    record(30'000);
    const auto holdsTakes = [&](Frames length) {
        const std::optional<Project> song = recoverable();
        return song && !song->tracks()[1]->clips.empty() &&
               lengthOfTake(song->tracks()[1]->clips[0]) == length &&
               song->tracks()[2]->clips.back().midi()->sequence->notes.size() == 2;
    };
    CHECK(eventually([&] {
        run(0);
        return holdsTakes(Frames{30'000 - Booth::inputLatency - Booth::outputLatency});
    }));
    CHECK(takes().empty());

    // Either waits for the last of the take, and has the rest of it.
    const bool quits = GENERATE(true, false);
    booth.runDuring([&] { quits ? workspace.reset() : workspace->newProject(); });
    const Project left = recoverable().value();
    CHECK(lengthOfTake(left.tracks()[1]->clips.at(0)) >= Frames{30'000});
}

TEST_CASE_METHOD(Sitting, "A full disk stops a take and keeps it and says so") {
    open(songOf({guideTrack(), micTrack()}));
    record(20'000);
    REQUIRE(eventually([&] {
        run(0);
        const std::vector<GrowingTake> growing = recorder().growingTakes("mic");
        return !growing.empty() && growing[0].span.end.value * framesInBeat == Approx(19'000);
    }));
    {
        const FailingDisk disk(
            workspace->recovery().audioFolder(), ENOSPC,
            [](std::string_view call, std::size_t number) { return call == "write" && number > 2; });
        REQUIRE(eventually([&] {
            run(250);
            return !recorder().isBusy();
        }));
    }
    CHECK_THAT(errors.at(0), Contains("Mic") && Contains("kept") && Contains("no space"));
    CHECK(probeAudioFile(takes().at(0).audio()->file).warnings.empty());
    checkTakesMatchGuide(0, 19'000);
}

TEST_CASE_METHOD(Sitting, "A recording that cannot begin or is called off leaves nothing behind") {
    Project song = songOf({guideTrack(), micTrack()});
    SECTION("an input that is not there") {
        song = withTrack(song, "mic", [](Track& mic) { mic.input.channel = 6; });
        open(song);
        record(1000);
        CHECK_FALSE(playback().status().playing);
        CHECK_THAT(errors.at(0), Contains("Mic") && Contains("no input 7"));
    }
    SECTION("MIDI that never comes") {
        Track keys = portTrack("keys", "piano", {});
        keys.input.armed = true;
        open(song = songOf({keys}));
        record(10'000);
        pause();
        CHECK_THAT(warnings.at(0), Contains("no MIDI"));
    }
    SECTION("a pause in the count-in") {
        workspace->settings().countInBars = 2;
        open(song);
        record(10'000);
        pause();
    }
    CHECK_FALSE(recorder().isRecording());
    CHECK(project() == song);
    CHECK_FALSE(exists(workspace->recovery().audioFolder()));
}

TEST_CASE_METHOD(Sitting,
                 "A take outlives its device and recording goes on when that is back at another rate") {
    open(songOf({guideTrack(), micTrack()}));
    record(20'000);
    booth.isPluggedIn = false;
    run(0);
    CHECK_THAT(warnings.at(0), Contains("Booth") && Contains("stopped") && Contains("kept"));
    CHECK(lengthOfTake(takes().at(0)) == Frames{19'000});

    booth.sampleRate = 44'100;
    booth.isPluggedIn = true;
    REQUIRE(eventually([&] {
        workspace->poll();
        return playback().outputInfo().name == "Test: Booth";
    }));
    CHECK_THAT(warnings.back(), Contains("back") && Contains("44.1 kHz"));
    settle();
    const Beats resumed = playback().status().position;
    CHECK(resumed.value * framesInBeat >= 20'000);
    run(5000);
    pause();
    REQUIRE(takes().size() == 2);
    CHECK(takes()[1].start.value == Approx(resumed.value).margin(1e-4));
    CHECK(lengthOfTake(takes()[1], 44'100) == Frames{5000});
    CHECK(probeAudioFile(takes()[1].audio()->file).sampleRate == 44'100);
    checkTakesMatchGuide(0, 19'000);
}

TEST_CASE_METHOD(Sitting,
                 "Arming an audio track opens the input that belongs with the output for this run only") {
    booth.needsInputNamed = true;
    workspace->applyAudioSettings();
    open(songOf({Track{.id = "mic"}}));
    CHECK(playback().outputInfo().inputs.empty());
    booth.timesOpened = 0;
    change("mic", [](Track& mic) { mic.input.armed = true; });
    run(0);
    CHECK(playback().outputInfo().inputs.size() == 2);
    CHECK(booth.timesOpened == 1);

    workspace.emplace(booth, folder / "settings", folder / "recovery");
    CHECK(playback().outputInfo().inputs.empty());
}

TEST_CASE_METHOD(Sitting, "Each device is started once and with the input that belongs with it") {
    booth.needsInputNamed = true;
    open(songOf({micTrack()}));
    booth.inputsStarted.clear();
    workspace->applyAudioSettings();
    for (const char* device : {"Test: Booth", "Test: Laptop", "Test: Booth"}) {
        booth.name = device;
        run(0);
        run(0);
    }
    CHECK(booth.inputsStarted == std::vector<std::string>{"Test: Booth", "Test: Webcam", "Test: Booth"});
}

TEST_CASE_METHOD(Sitting, "An input that another program held is tried again at the next recording") {
    booth.needsInputNamed = booth.isInputTaken = true;
    workspace->settings().audioInput = GENERATE("", "Test: Webcam");
    workspace->applyAudioSettings();
    open(songOf({micTrack()}));
    booth.isInputTaken = false;
    run(0);
    CHECK(playback().outputInfo().inputs.empty());
    record(1000);
    CHECK(playback().outputInfo().inputs.size() == 2);
    CHECK(errors.empty());
}

TEST_CASE_METHOD(Sitting, "Freezing a track disarms it and arming it thaws it") {
    Track guide = guideTrack();
    guide.clips = midiTrack("", {noteAt(0, 0.1, 60)}).clips;
    guide.input.armed = true;
    open(songOf({guide}));
    workspace->freeze("guide");
    REQUIRE(eventually([&] {
        run(0);
        return !workspace->rendering();
    }));
    CHECK_FALSE(project().tracks()[0]->input.armed);
    change("guide", [](Track& track) { track.input.port = "Keyboard"; });
    CHECK(project().tracks()[0]->frozen);
    change("guide", [](Track& track) { track.input.armed = true; });
    CHECK_FALSE(project().tracks()[0]->frozen);
}

} // namespace stretto::test
