#include "JackStudio.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include <csignal>

namespace stretto::test {
namespace {

constexpr std::string_view heldChord = "00 C0 07  00 B0 40 7F  00 90 3C 64  FF FF 7F 80 3C 40";

void writeSettings(const Studio& studio, std::string_view json) {
    const Path folder = Path(studio.environment.at("XDG_CONFIG_HOME")) / "stretto";
    create_directories(folder);
    writeFileAtomically(folder / "settings.json", json);
}

} // namespace

TEST_CASE("On JACK notes and clocks leave in the very frames of the audio that they belong with") {
    const JackStudio studio(testRate, GENERATE(64, 1024));
    writeWav(studio.folder / "step.wav", {Samples(100, 0.5f), Samples(100, 0.5f)});
    const Path song = studio.folder.write("song.stretto", R"({"version": 1, "tracks": [
        {"type": "audio", "clips": [{"start": 0.01, "file": "step.wav"}]},
        {"type": "midi", "port": "synth", "clips": [{"notes": [[0.01, 0.1, 60], [0.333, 0.1, 62]]}]}]})");
    const Outcome outcome = studio.run({"play", song, "--clock"});
    REQUIRE(outcome.status == 0);

    const std::int64_t start = studio.firstSoundAt() - 240;
    std::vector<std::int64_t> clocks(12);
    for (std::int64_t clock = 0; clock < 12; ++clock)
        clocks[clock] = start + clock * 1000;
    CHECK(studio.framesOf("FA") == std::vector{start - 480});
    CHECK(studio.framesOf("F8") == clocks);
    CHECK(studio.framesOf("90") == std::vector{start + 240, start + 7992});
    CHECK(studio.framesOf("80") == std::vector{start + 2640, start + 10'392});
    CHECK(studio.midi().back() == "FC");
}

TEST_CASE("Each file is played after its own reset with time code") {
    const JackStudio studio;
    const Path song = studio.writeMidiFile("song.mid", "00 90 3C 64  18 80 3C 40");
    REQUIRE(studio.run({"play", song, song, "--port", "synth", "--reset", "XG", "--mtc"}).status == 0);
    const std::vector<std::int64_t> resets = studio.framesOf("F0 43 10 4C 00 00 7E 00 F7");
    REQUIRE(resets.size() == 2);
    CHECK(studio.framesOf("90") == std::vector{resets[0] + 4800, resets[1] + 4800});
    CHECK(studio.framesOf("F1 00").at(0) == resets[0] + 4800);
    CHECK(studio.framesOf("F1 76").at(0) == resets[0] + 4800 + 2800);
}

TEST_CASE("A JACK port that is unplugged is found again and chased") {
    JackStudio studio;
    const bool usesRtMidi = GENERATE(false, true);
    writeSettings(studio, fmt::format(R"({{"midiPorts": {{"rack:synth": {{"rtMidi": {}}}}}}})", usesRtMidi));
    Process player = studio.start({"play", studio.writeMidiFile("held.mid", heldChord), "--port", "synth"});
    REQUIRE(eventually([&] { return !studio.synth().sounding.empty(); }));
    CHECK(studio.hasPort("Stretto MIDI:out") == usesRtMidi);

    studio.unplugSynth();
    REQUIRE(eventually([&] { return player.err().find("gone away") != std::string::npos; }));
    studio.plugInSynth();
    REQUIRE(eventually([&] { return studio.framesOf("90").size() == 2; }));
    CHECK(studio.framesOf("C0 07").size() == 2);
    player.signal(SIGINT);
    CHECK(player.wait().status == 0);
    studio.settle();
    CHECK(studio.synth().isSilent());
}

TEST_CASE("Another program can connect to the virtual output") {
    const JackStudio studio;
    const Path song = studio.writeMidiFile("song.mid", "00 90 3C 64  08 80 3C 40");
    const Process player = studio.start({"play", song, "--port", "virtual", "--loop"});
    REQUIRE(eventually([&] { return studio.connect("Stretto:midi_out", "rack:synth"); }));
    REQUIRE(eventually([&] { return studio.framesOf("90").size() > 2; }));
    CHECK(studio.framesOf("90")[2] - studio.framesOf("90")[1] == 2000);
}

TEST_CASE("Send delivers messages and a whole bank on either back end") {
    const JackStudio studio;
    const bool usesRtMidi = GENERATE(false, true);
    writeSettings(studio, fmt::format(R"({{"midiPorts": {{"rack:synth": {{"rtMidi": {}}}}}}})", usesRtMidi));
    REQUIRE(studio.run({"send", "--port", "synth", "C0", "05", "0xB0,0x07,0x64", "f8"}).status == 0);

    std::vector<std::string> expected{"C0 05", "B0 07 64", "F8"};
    std::string bank;
    for (int sound = 0; sound < 20; ++sound) {
        const std::string dump = '\xF0' + std::string(4000, static_cast<char>(sound)) + '\xF7';
        bank += dump;
        expected.push_back(toHex(asBytes(dump)));
    }
    const Outcome outcome = studio.run({"send", "--port", "synth", studio.folder.write("bank.syx", bank)});
    CHECK(outcome.status == 0);
    CHECK(outcome.err.empty());
    studio.settle();
    std::string starts;
    for (const std::string& message : studio.midi())
        starts += message.substr(0, 5) + ", ";
    CAPTURE(usesRtMidi, starts);
    CHECK((studio.midi() == expected));
}

TEST_CASE("Send sends nothing of what has a fault") {
    const JackStudio studio;
    const Outcome cutOff = studio.run({"send", "--port", "synth", "C0 05", "90 3C"});
    CHECK(cutOff.status == 1);
    CHECK_THAT(cutOff.err, Catch::StartsWith("error: at byte 2 (90 3C)"));
    CHECK(studio.run({"send", "--port", "synth", "C0", "5G"}).status == 2);
    CHECK_THAT(studio.run({"send", "--port", "synth", "lost.syx"}).err,
               Catch::StartsWith("error: lost.syx: "));
    CHECK(studio.midi().empty());
}

} // namespace stretto::test
