#include "EngineRig.h"
#include "Model/OutputEdits.h"
#include "Support/Waiting.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("No way of silencing a track leaves a note or a pedal down on its port") {
    const std::map<std::string, std::function<void(Stage&)>> ways{
        {"pause", [](Stage& stage) { stage.post(command::Pause{}); }},
        {"seek", [](Stage& stage) { stage.post(command::Seek{Beats{20}}); }},
        {"panic", [](Stage& stage) { stage.post(command::Panic{}); }},
        {"mute", [](Stage& stage) { stage.change("group", [](Track& track) { track.mute = true; }); }},
        {"solo", [](Stage& stage) { stage.change("other", [](Track& track) { track.solo = true; }); }},
        {"delete", [](Stage& stage) { stage.change(withTrackRemoved(stage.project(), "keys")); }},
        {"delete clip",
         [](Stage& stage) { stage.change("keys", [](Track& track) { track.clips.clear(); }); }},
        {"other port",
         [](Stage& stage) {
             stage.change(withPortOfEach(stage.project(), std::array{TrackId("keys")}, "organ"));
         }},
        {"instrument",
         [](Stage& stage) { stage.change(withInstrument(stage.project(), "keys", sineSynth())); }},
    };
    const Track keys =
        portTrack("keys", "piano", {noteAt(0, 8, 60), noteAt(0, 8, 64, 3)}, {eventAt(0, "B0 40 7F")});
    for (const auto& [name, silence] : ways) {
        CAPTURE(name);
        RecordingPorts ports;
        {
            Stage stage(ports, songOf({group("group", {keys}), Track{.id = "other"}}));
            stage.post(command::Play{});
            stage.run(1000);
            REQUIRE(eventually([&] { return ports.piano.synth().sounding.size() == 2; }));
            silence(stage);
            stage.run(2000);
        }
        CHECK(ports.piano.synth().isSilent());
    }
}

TEST_CASE("A track moved to another port is chased there") {
    RecordingPorts ports;
    {
        Stage stage(ports, songOf({portTrack("keys", "piano", {noteAt(0, 8, 60)}, {eventAt(0, "C0 13")})}));
        stage.post(command::Play{});
        stage.run(1000);
        stage.change(withPortOfEach(stage.project(), std::array{TrackId("keys")}, "organ"));
        stage.run(1000);
    }
    CHECK(ports.organ.messages() == std::vector<std::string>{"C0 13", "90 3C 64"});
}

TEST_CASE("Messages are timed by their frames and not by when the buffer was made") {
    RecordingPorts ports;
    {
        const Track keys = portTrack("keys", "piano", {noteAt(0, 0.1, 60)});
        Stage stage(ports, songOf({group("slow", {keys}, {.speed = 0.5, .pitch = 7})}), 8192);
        stage.post(command::Play{});
        stage.run(8192);
    }
    REQUIRE(ports.piano.messages() == std::vector<std::string>{"90 43 64", "80 43 40"});
    const std::chrono::duration<double> held = ports.piano.times()[1].host - ports.piano.times()[0].host;
    CHECK(held.count() == Approx(0.1).margin(1e-6));
}

TEST_CASE("A port hears its device's other tracks on the channels that it plays") {
    RecordingPorts ports;
    Track setup =
        midiTrack("setup", {}, {eventAt(0, "F0 7E 7F 09 01 F7"), eventAt(0, "C0 13"), eventAt(0, "C1 14")});
    Track keys = portTrack("keys", "piano", {noteAt(0, 8, 60)});
    setup.device = keys.device = "song";
    setup.mute = true;
    {
        Stage stage(ports, songOf({setup, keys}));
        stage.post(command::Play{});
        stage.run(6000);
    }
    CHECK(ports.piano.messages() == std::vector<std::string>{"F0 7E 7F 09 01 F7", "C0 13", "90 3C 64"});
}

} // namespace stretto::test
