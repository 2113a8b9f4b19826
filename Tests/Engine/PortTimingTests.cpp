#include "EngineRig.h"
#include "Model/RulerEdits.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

using Lines = std::vector<std::string>;

constexpr std::string_view gsReset = "F0 41 10 42 12 40 00 7F 00 41 F7";

/// What the piano is sent, and at which frames, while `act` works a stage.
Lines sentToPiano(const Project& song, const PortOptions& options, const std::function<void(Stage&)>& act,
                  int blockFrames = 100) {
    RecordingPorts ports;
    {
        Stage stage(ports, song, blockFrames, {{"Stage Piano", options}});
        act(stage);
    }
    return ports.piano.atFrames();
}

std::function<void(Stage&)> playing(int frames, double fromBeat = 0) {
    return [=](Stage& stage) {
        stage.post(command::Seek{Beats{fromBeat}});
        stage.post(command::Play{});
        stage.run(frames);
    };
}

Project pianoSong(std::vector<Note> notes, std::vector<SequenceEvent> events = {}) {
    return songOf({portTrack("keys", "piano", std::move(notes), std::move(events))});
}

} // namespace

TEST_CASE("Clocks come 24 to the beat through a change of tempo although no track plays there") {
    const Project song{.tempo = TempoMap({{Beats{1}, 60}})};
    Lines expected{"0: FA"};
    for (int clock = 0; clock < 48; ++clock)
        expected.push_back(
            fmt::format("{}: F8", 480 + (clock < 24 ? clock * 1000 : 24'000 + (clock - 24) * 2000)));
    CHECK(sentToPiano(song, {.sendsClock = true}, playing(72'000), GENERATE(37, 4096)) == expected);
}

TEST_CASE("A follower is told the next sixteenth and gets its first clock there") {
    // Beat 40.2 is 1,200 frames before sixteenth 161, which is 0x21 + 128. The song waits 10 ms.
    const Lines sent = sentToPiano({}, {.sendsClock = true}, [](Stage& stage) {
        playing(2800, 40.2)(stage);
        stage.post(command::Pause{});
        stage.post(command::Pause{});
        stage.run(100);
    });
    CHECK(sent == Lines{"0: F2 21 01", "0: F2 21 01", "0: FB", "1680: F8", "2680: F8", "2800: FC"});
}

TEST_CASE("A loop stops and restarts the clock without missing a pulse") {
    const Lines sent = sentToPiano(pianoSong({noteAt(0.25, 1, 60)}), {.sendsClock = true}, [](Stage& stage) {
        stage.post(command::SetLoop{{Beats{0.25}, Beats{0.5}}});
        playing(6481, 0.25)(stage);
    });
    CHECK(Lines(sent.end() - 7, sent.end()) == Lines{"5480: F8", "6480: 80 3C 40", "6480: FC",
                                                     "6480: F2 01 00", "6480: FB", "6480: F8",
                                                     "6480: 90 3C 64"});
}

TEST_CASE("Time code spells the time in quarter frames after a full message") {
    // At 25 frames a second a quarter frame is 480 samples. Beat 7446.1 is 1:02:03 and a frame and a quarter,
    // which is frame 93,076 and a bit. The next even one is 1:02:03 and 3 frames, 3,360 samples on.
    const std::string full = "0: F0 7F 7F 01 01 21 02 03 01 F7";
    CHECK(sentToPiano({}, {.timeCodeRate = 25}, playing(7300, 7446.1)) ==
          Lines{full, full, "3360: F1 03", "3840: F1 10", "4320: F1 23", "4800: F1 30", "5280: F1 42",
                "5760: F1 50", "6240: F1 61", "6720: F1 72", "7200: F1 05"});
}

TEST_CASE("The whole song waits 100 ms after a port's reset") {
    Tapes tapes;
    const Project song =
        withTrackAdded(pianoSong({noteAt(0, 0.1, 60)}), audioTrack("tape", tapes.constant(1, 9000)));
    const Lines sent = sentToPiano(song, {.reset = SynthMode::gs}, [](Stage& stage) {
        playing(8000)(stage);
        CHECK(firstSound(stage.heard.left) == Approx(4800).margin(1));
    });
    CHECK(sent == Lines{fmt::format("0: {}", gsReset), "4800: 90 3C 64", "7200: 80 3C 40"});
}

TEST_CASE("A port is reset at first and from the top but not on a seek or a loop") {
    const Lines sent = sentToPiano(pianoSong({}), {.reset = SynthMode::gs}, [](Stage& stage) {
        stage.post(command::SetLoop{{Beats{0}, Beats{3}}});
        playing(10'000, 1)(stage);
        playing(40'000, 2)(stage);
        playing(100)(stage);
    });
    CHECK(sent == Lines{fmt::format("0: {}", gsReset), fmt::format("50000: {}", gsReset)});
}

TEST_CASE("A file's own reset is waited for and not repeated at the top of a loop") {
    const Project song = pianoSong({noteAt(0, 0.1, 60)}, {eventAt(0, gsReset), eventAt(0, "C0 05")});
    const Lines sent = sentToPiano(song, {}, [](Stage& stage) {
        stage.post(command::SetLoop{{Beats{0}, Beats{1}}});
        playing(29'000)(stage);
    });
    CHECK(sent == Lines{fmt::format("0: {}", gsReset), "4800: C0 05", "4800: 90 3C 64", "7200: 80 3C 40",
                        "28800: C0 00", "28800: C0 05", "28800: 90 3C 64"});
}

TEST_CASE("Paced sysex leaves as fast as a cable carries it and notes keep their places") {
    // Five bytes at 3,125 a second take 77 frames.
    const Project song =
        pianoSong({noteAt(1, 1, 60)},
                  {eventAt(0.5, "F0 01 02 03 F7"), eventAt(0.5, "F0 04 05 06 F7"), eventAt(0.5, "C0 01")});
    CHECK(sentToPiano(song, {.sysexBytesPerSecond = 3125}, playing(30'000)) ==
          Lines{"12000: F0 01 02 03 F7", "12077: F0 04 05 06 F7", "12154: C0 01", "24000: 90 3C 64"});
}

TEST_CASE("A stop gives up a long backlog of sysex and its note-offs do not wait for it") {
    // Each takes a tenth of a second, and a quarter of a second is sent ahead.
    std::vector dumps(50, eventAt(1, "F0 01 02 03 04 05 06 07 08 F7"));
    dumps.push_back(eventAt(1, "B0 07 10"));
    const Project song = pianoSong({noteAt(0, 8, 60), noteAt(1, 8, 62)}, dumps);
    const Lines sent = sentToPiano(song, {.sysexBytesPerSecond = 100}, [](Stage& stage) {
        playing(30'000)(stage);
        stage.post(command::Pause{});
        stage.run(100);
    });
    CHECK(Lines(sent.begin() + 4, sent.end()) ==
          Lines{"38400: F0 01 02 03 04 05 06 07 08 F7", "43200: B0 07 10", "43200: 80 3C 40"});
}

TEST_CASE("An edit during the wait for a reset does not send it again") {
    const std::vector events{eventAt(0, gsReset), eventAt(0, "C0 05")};
    const Lines sent = sentToPiano(pianoSong({noteAt(0, 1, 60)}, events), {}, [&](Stage& stage) {
        playing(1000)(stage);
        stage.change(pianoSong({noteAt(0, 1, 62)}, events));
        stage.run(5000);
    });
    CHECK(sent == Lines{fmt::format("0: {}", gsReset), "4800: C0 05", "4800: 90 3E 64"});
}

TEST_CASE("A port that is listed before it is ready is played to once it opens") {
    RecordingPorts ports;
    ports.piano.refuses = true;
    {
        Stage stage(ports, pianoSong({noteAt(0, 8, 60)}));
        playing(1000)(stage);
        CHECK_FALSE(stage.watchPorts());
        ports.piano.refuses = false;
        CHECK(stage.watchPorts());
        stage.run(1000);
    }
    CHECK(ports.piano.messages() == Lines{"90 3C 64"});
}

TEST_CASE("A slow synth gets its notes ahead of the audio and of the other ports") {
    const double latency = GENERATE(0.01, -0.01);
    Tapes tapes;
    RecordingPorts ports;
    int audioAt = 0;
    {
        Stage stage(ports,
                    songOf({portTrack("slow", "piano", {noteAt(1, 1, 60)}),
                            portTrack("quick", "organ", {noteAt(1, 1, 60)}),
                            audioTrack("tape", tapes.constant(1, 100), 1)}),
                    128, {{"Stage Piano", {.latency = Seconds{latency}}}});
        playing(30'000)(stage);
        audioAt = firstSound(stage.heard.left);
    }
    CHECK(ports.organ.atFrames() == Lines{fmt::format("{}: 90 3C 64", audioAt)});
    CHECK(ports.piano.atFrames() == Lines{fmt::format("{}: 90 3C 64", audioAt + (latency > 0 ? -480 : 480))});
}

TEST_CASE(
    "After any playing and seeking and looping and muting and editing a stop leaves every port silent") {
    const auto below = [](int limit) { return *rc::gen::resize(100, rc::gen::inRange(0, limit)); };
    const auto anyTrack = [&](const std::string& id) {
        std::vector<Note> notes;
        for (int count = below(12); count > 0; --count)
            notes.push_back(noteAt(below(16) / 16.0, below(16) / 16.0, 60 + below(2), below(2)));
        return portTrack(id, below(2) == 0 ? "piano" : "organ", notes,
                         {eventAt(below(16) / 16.0, "B0 40 7F"), eventAt(below(16) / 16.0, "B1 42 7F")});
    };
    checkProperty(
        [&] {
            RecordingPorts ports;
            {
                Stage stage(ports, songOf({group("group", {anyTrack("a")}), anyTrack("b")}), 512,
                            {{"Pipe Organ", {.reset = SynthMode::gm, .sendsClock = true}}});
                const std::vector<std::function<void()>> steps{
                    [&] { stage.post(command::Play{}); },
                    [&] { stage.post(command::Play{}); },
                    [&] { stage.post(command::Pause{}); },
                    [&] { stage.post(command::Seek{Beats{below(16) / 16.0}}); },
                    [&] { stage.post(command::SetLoop{{Beats{below(4) / 8.0}, Beats{below(8) / 8.0}}}); },
                    [&] { stage.change("group", [](Track& track) { track.mute = !track.mute; }); },
                    [&] { stage.change("b", [](Track& track) { track.solo = !track.solo; }); },
                    [&] { stage.change("group", [&](Track& track) { track.transform.pitch = below(3); }); },
                    [&] { stage.change("a", [&](Track& track) { track = anyTrack("a"); }); },
                    [&] { stage.change(withTempoAt(stage.project(), Beats{0}, 60 + below(200))); }};
                stage.post(command::Play{});
                for (int count = below(25); count > 0; --count) {
                    stage.run(below(6000));
                    steps[below(static_cast<int>(steps.size()))]();
                }
                stage.post(command::Pause{});
                while (!stage.hasCaughtUp())
                    stage.run(512);
            }
            for (const PortLog* port : {&ports.piano, &ports.organ}) {
                RC_ASSERT(port->synth().isSilent());
                RC_ASSERT(port->synth().strayNoteOffs == 0);
            }
        },
        40);
}

} // namespace stretto::test
