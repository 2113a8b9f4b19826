#include "EngineRig.h"
#include "Model/OutputEdits.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

Track armed(Track track) {
    track.input.armed = true;
    return track;
}

/// Notes where in the song the engine says that each thing was played.
struct Witness final : InputListener {
    Witness() {
        blocks.reserve(1000);
        notes.reserve(1000);
    }
    void hearAudio(const Block& block) noexcept override { blocks.push_back(block); }
    void hearMidi(std::string_view, const MidiView& message, Frames clock) noexcept override {
        notes.push_back({static_cast<int>(clock.value), message});
    }

    std::vector<Block> blocks;
    std::vector<MidiEvent> notes;
};

} // namespace

TEST_CASE("A keyboard plays an armed track's port in its frame and on its channel and at its pitch") {
    RecordingPorts ports;
    {
        const Track keys = armed(portTrack("keys", "piano", {noteAt(50, 1, 60, 3)}));
        Stage stage(ports, songOf({group("up", {keys}, {.pitch = 2}), portTrack("idle", "organ", {})}));
        stage.run(128);
        ports.keyboard->play("90 3C 50", stage.now().after(Frames{17}, testRate));
        ports.keyboard->play("F8", stage.now().after(Frames{18}, testRate));
        ports.keyboard->play("F0 01 F7", stage.now().after(Frames{90}, testRate));
        stage.run(128);
    }
    CHECK(ports.piano.atFrames() == std::vector<std::string>{"145: 93 3E 50", "218: F0 01 F7"});
    CHECK(ports.organ.messages().empty());
}

TEST_CASE("Stopping and seeking spare a note and a pedal that are played live") {
    RecordingPorts ports;
    {
        Stage stage(ports, songOf({armed(portTrack("keys", "piano", {noteAt(0, 8, 60)}))}));
        stage.post(command::Play{});
        ports.keyboard->play("90 48 50");
        ports.keyboard->play("B0 40 7F");
        stage.run(1000);
        stage.post(command::Seek{Beats{1}});
        stage.post(command::Pause{});
        stage.run(1000);
    }
    CHECK(ports.piano.synth().sounding == std::map<std::pair<int, int>, int>{{{0, 0x48}, 1}});
    CHECK(ports.piano.synth().channels[0].controllers[64] == 127);
}

TEST_CASE("Nothing that keeps a live note's release from arriving leaves it hanging") {
    RecordingPorts ports;
    const std::map<std::string, std::function<void(Stage&)>> ways{
        {"disarm",
         [](Stage& stage) { stage.change("keys", [](Track& track) { track.input.armed = false; }); }},
        {"transpose",
         [](Stage& stage) { stage.change("group", [](Track& track) { track.transform.pitch = 1; }); }},
        {"delete", [](Stage& stage) { stage.change(withTrackRemoved(stage.project(), "keys")); }},
        {"other port",
         [](Stage& stage) {
             stage.change(withPortOfEach(stage.project(), std::array{TrackId("keys")}, "organ"));
         }},
        {"close", [](Stage& stage) { stage.post(command::Close{}); }},
        {"unplug", [&](Stage& stage) { ports.keyboard->isGone = true, stage.watchPorts(); }},
    };
    const auto& [name, silence] = *std::next(ways.begin(), GENERATE(range(0, 6)));
    CAPTURE(name);
    {
        Stage stage(ports, songOf({group("group", {armed(portTrack("keys", "piano", {}))})}));
        ports.keyboard->play("95 48 50");
        ports.keyboard->play("B5 40 7F");
        stage.run(1000);
        silence(stage);
        stage.run(1000);
    }
    CHECK(ports.piano.messages() == std::vector<std::string>{"95 48 50", "B5 40 7F", "85 48 40", "B5 40 00"});
}

TEST_CASE("An audition sounds on a General MIDI track that has no notes yet") {
    Stage stage(songOf({midiTrack("new", {}, {eventAt(0, "C2 4F")})}));
    stage.run(128);
    stage.post(command::Audition{&stage.plan().routes.at(0), MidiView::noteOn(0, 69, 100)});
    CHECK(frequencyOf(between(stage.run(20'000).left, 6000, 20'000)) == Approx(440).epsilon(0.01));
}

TEST_CASE("A stopped track is played live with the sound of its first note and with its pedal up") {
    RecordingPorts ports;
    {
        const std::vector events{eventAt(1, "C0 13"), eventAt(1, "B0 40 7F"), eventAt(3, "C0 14")};
        Stage stage(ports, songOf({armed(portTrack("keys", "piano", {noteAt(2, 8, 60)}, events))}));
        for (const char* hex : {"90 48 50", "90 4A 50"})
            ports.keyboard->play(hex);
        stage.run(128);
    }
    CHECK(ports.piano.messages() == std::vector<std::string>{"C0 13", "90 48 50", "90 4A 50"});
}

TEST_CASE("A start gives an instrument back the volume that was changed live") {
    RecordingPorts ports;
    Stage stage(ports, songOf({armed(synthTrack("keys", {noteAt(0, 8, 69)}, {eventAt(0, "B0 07 7F")}))}));
    stage.post(command::Play{});
    stage.run(1000);
    ports.keyboard->play("B0 07 00");
    stage.run(10'000);
    CHECK(firstSound(stage.run(1000).left) == -1);
    stage.post(command::Seek{Beats{2}});
    CHECK(firstSound(stage.run(1000).left) >= 0);
}

TEST_CASE("A stopped engine sleeps only after its last echo and wakes for a key") {
    RecordingPorts ports;
    Track keys = armed(synthTrack("keys", {}));
    keys.effects = {processor("delay", {{"beats", 3.0}, {"feedback", 0.0}})};
    Stage stage(ports, songOf({keys}), 512);
    stage.run(5 * testRate);
    ports.keyboard->play("90 45 64");
    CHECK(firstSound(stage.run(1000).left) == Approx(0).margin(2));
    ports.keyboard->play("80 45 40");
    stage.run(testRate - 1000);
    CHECK(firstSound(stage.run(testRate).left) == Approx(testRate / 2).margin(4));
    stage.run(4 * testRate);
    // A meter that was still being fed would only be near to nothing.
    CHECK(stage.plan().stripsByTrack.at("keys")->meter->take().rms[0] == 0);
}

TEST_CASE("An armed audio track lets its input be heard only while it monitors") {
    Stage stage(songOf({Track{.id = "voice", .input = {.armed = true, .channel = 1}}}));
    stage.microphones = {Samples(4000, 0.25f), Samples(4000, 0.5f)};
    CHECK(stage.run(1000).left.back() == 0);
    CHECK(stage.plan().stripsByTrack.at("voice")->meter->take().peak[0] == 0.5f);
    stage.change("voice", [](Track& track) { track.input.monitor = true; });
    CHECK(stage.run(1000).left.back() == 0.5f);
    stage.change("voice",
                 [](Track& track) { track.input = {.armed = true, .monitor = true, .stereo = true}; });
    CHECK(stage.run(2000).left.back() == 0.25f);
    CHECK(stage.heard.right.back() == 0.5f);
}

TEST_CASE("A count-in clicks its bars in the meter at the playhead and then the song rolls") {
    Tapes tapes;
    Project song = songOf({audioTrack("tape", tapes.constant(1, 1000), 5)});
    song.meter = MeterMap({{Beats{4}, 3, 8}});
    Stage stage(song, 333);
    stage.post(command::Seek{Beats{4}});
    stage.post(command::Play{.countInBars = 1});
    stage.run(35'000);
    CHECK(stage.status().isWaiting);
    CHECK(stage.status().position == Beats{4});
    stage.run(30'000);
    for (const int pulse : {0, 12'000, 24'000})
        CHECK(firstSound(between(stage.heard.left, pulse, pulse + 12'000)) == 0);
    CHECK(firstSound(between(stage.heard.left, 32'000, 65'000)) == 36'000 + 24'000 - 32'000);
}

TEST_CASE("A listener is told what was being heard when each thing was played") {
    RecordingPorts ports;
    Witness witness;
    Stage stage(ports, songOf({armed(synthTrack("keys", {}))}));
    stage.outputLatency = Frames{300};
    stage.inputLatency = Frames{50};
    stage.post(command::Listen{&witness});
    stage.run(1280);
    stage.post(command::Seek{Beats{1}});
    stage.post(command::Play{});
    ports.keyboard->play("90 3C 50", stage.now().after(Frames{17}, testRate));
    // With no frame, it is timed by the host's clock, on which the output is heard at now().
    ports.keyboard->play("90 3E 50", {stage.now().after(Frames{-400}, testRate).host});
    stage.run(128);

    CHECK_FALSE(witness.blocks.front().position);
    CHECK(witness.blocks.back().clock == Frames{1280});
    CHECK(witness.blocks.back().position == Frames{framesInBeat});
    CHECK(witness.blocks.back().roundTrip == Frames{350});
    REQUIRE(witness.notes.size() == 2);
    CHECK(witness.notes[0].frame == 1280 + 17 - 300);
    CHECK(witness.notes[1].frame == 1280 - 400);
}

} // namespace stretto::test
