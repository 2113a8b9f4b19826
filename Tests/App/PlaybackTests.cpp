#include "App/Recital.h"
#include "FakeDevices.h"
#include "Support/Songs.h"
#include "Support/TestFiles.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>

#include <random>

namespace stretto::test {
namespace {

Project heldNoteOnPort() {
    return songOf({portTrack("keys", "piano", {noteAt(0, 10'000, 60)}, {eventAt(0, "B0 40 7F")})});
}

} // namespace

TEST_CASE("The transport shows what was asked for at once and stop goes back twice") {
    FakeDevices devices;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
    playback.openProject({});
    playback.seek(Beats{8});
    CHECK(playback.status().position == Beats{8});
    playback.play();
    CHECK(playback.status().playing);
    REQUIRE(eventually([&] { return playback.status().position > Beats{8.1}; }));

    playback.stop();
    CHECK_FALSE(playback.status().playing);
    CHECK(playback.status().position == Beats{8});
    playback.stop();
    CHECK(playback.status().position == Beats{0});
}

TEST_CASE("With no sound device a timer plays the ports") {
    RecordingPorts ports;
    Playback playback(makeTimerOutput(44'100), ports, {});
    playback.openProject(songOf({portTrack("keys", "organ", {noteAt(0, 0.1, 60)})}));
    playback.play();
    REQUIRE(eventually([&] { return ports.organ.messages().size() == 2; }));
    CHECK(ports.organ.messages() == std::vector<std::string>{"90 3C 64", "80 3C 40"});
}

TEST_CASE("Closing releases every note even after the device has stopped calling") {
    FakeDevices devices;
    {
        Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
        playback.openProject(heldNoteOnPort());
        playback.play();
        REQUIRE(eventually([&] { return !devices.ports.piano.synth().sounding.empty(); }));
        devices.speaker.isPluggedIn = GENERATE(true, false);
    }
    CHECK(devices.ports.piano.synth().isSilent());
}

TEST_CASE("Muting a port's track and opening another song both release its notes") {
    FakeDevices devices;
    const PortLog& piano = devices.ports.piano;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
    playback.openProject(heldNoteOnPort());
    playback.play();
    REQUIRE(eventually([&] { return !piano.synth().sounding.empty(); }));
    playback.setProject(withTrack(heldNoteOnPort(), "keys", [](Track& track) { track.mute = true; }));
    REQUIRE(eventually([&] { return piano.synth().isSilent(); }));
    playback.setProject(heldNoteOnPort());
    REQUIRE(eventually([&] { return !piano.synth().sounding.empty(); }));
    playback.openProject({});
    CHECK(eventually([&] { return piano.synth().isSilent(); }));
    CHECK_FALSE(playback.status().playing);
}

TEST_CASE("The next song does not inherit the last one's fade on a port") {
    FakeDevices devices;
    const PortLog& piano = devices.ports.piano;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
    playback.openProject(songOf({portTrack("keys", "piano", {}, {eventAt(0, "B0 07 00")})}));
    playback.play();
    REQUIRE(eventually([&] { return piano.synth().channels[0].controllers[7] == 0; }));
    playback.openProject(heldNoteOnPort());
    playback.play();
    REQUIRE(eventually([&] { return !piano.synth().sounding.empty(); }));
    CHECK(piano.synth().channels[0].controllers[7] == 100);
}

TEST_CASE("What is missing is told once and not after every edit") {
    FakeDevices devices;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
    const Project song = songOf({portTrack("keys", "Moog", {})});
    playback.openProject(song);
    REQUIRE(eventually([&] { return !playback.isPreparing(); }));
    CHECK_THAT(playback.poll().at(0), Catch::Contains("Moog"));
    playback.setProject(withTrackAdded(song, {}));
    REQUIRE(eventually([&] { return !playback.isPreparing(); }));
    CHECK(playback.poll().empty());
}

TEST_CASE("Edits and commands from a busy window all arrive while the audio thread runs") {
    const TemporaryFolder folder;
    const Samples ones(std::size_t{4} * framesInBeat, 1);
    Project song = withTrackAdded(heldNoteOnPort(),
                                  audioTrack("clip", {.file = writeWav(folder / "ones.wav", {ones, ones})}));
    song.loop = {{Beats{0.5}, Beats{3}}, true};

    FakeDevices devices;
    Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
    playback.openProject(song);
    std::mt19937 random(1);
    for (int step = 0; step < 2000; ++step) {
        Project edited = withTrack(song, "clip", [&](Track& track) { track.volumeDb = -(step % 60); });
        if (step / 25 % 2 == 1)
            edited = withEffectAdded(withTrackAdded(edited, synthTrack("synth", {noteAt(0, 4, 60)})), "clip",
                                     processor("limiter"));
        playback.setProject(edited);
        if (const auto choice = random() % 40; choice == 0)
            playback.pause();
        else if (choice == 1)
            playback.seek(Beats{static_cast<double>(random() % 250) / 100});
        else
            playback.play();
        playback.takeMeter("clip");
        std::this_thread::sleep_for(std::chrono::microseconds(200));
    }

    playback.setProject(withTrack(song, "clip", [](Track& track) { track.volumeDb = -60; }));
    playback.play();
    CHECK(eventually([&] { return devices.speaker.lastSample == 0.001f; }));
    playback.pause();
    CHECK(eventually([&] { return devices.ports.piano.synth().isSilent(); }));
    CHECK(devices.ports.piano.synth().strayNoteOffs == 0);
}

TEST_CASE("A recital sends each device to its own port and plays only its range") {
    Track first =
        midiTrack("first", {noteAt(0, 1, 59), noteAt(2, 4, 60), noteAt(2.5, 1, 61)}, {eventAt(0, "C0 05")});
    Track second = midiTrack("second", {noteAt(2, 0.25, 72)});
    first.device = "A";
    second.device = "B";
    FakeDevices devices;
    {
        Playback playback(devices.openAudioOutput({}, 0), devices.ports, {});
        Recital recital(songOf({second, first}), {devices.ports.names(), Seconds{1}, Seconds{1.25}});
        recital.start(playback);
        REQUIRE(eventually([&] { return recital.isOver(playback); }));
    }
    CHECK(devices.ports.piano.messages() == std::vector<std::string>{"C0 05", "90 3C 64", "80 3C 40"});
    CHECK(devices.ports.organ.messages() == std::vector<std::string>{"90 48 64", "80 48 40"});
}

} // namespace stretto::test
