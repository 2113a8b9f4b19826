#include "JackStudio.h"
#include "Support/Waiting.h"
#include "Support/WavFiles.h"

#include <catch2/catch.hpp>
#include <fmt/core.h>

#include <csignal>

namespace stretto::test {

TEST_CASE("Ports lists each JACK port once") {
    const JackStudio studio;
    const Outcome outcome = studio.run({"ports"});
    CHECK_THAT(outcome.out,
               Catch::Contains("  rack:synth\n  Virtual output\nAudio outputs:\n  JACK: rack\n"));
    CHECK(outcome.err.empty());
}

TEST_CASE("An audio file comes out of JACK bit for bit at each rate and period") {
    const auto [rate, period] =
        GENERATE(table<int, int>({{44'100, 1024}, {48'000, 32}, {88'200, 256}, {96'000, 128}}));
    CAPTURE(rate, period);
    const JackStudio studio(rate, period);
    const Stereo source = noise(0.5f, rate / 4);
    REQUIRE(studio.run({"play", writeWav(studio.folder / "noise.wav", source, rate)}).status == 0);

    Stereo heard = studio.audio();
    CHECK(lastSound(heard.left) == rate / 4 - 1);
    heard.left.resize(source.left.size());
    heard.right.resize(source.right.size());
    CHECK(sameBits(heard, source));
}

TEST_CASE("A MIDI file comes out of JACK as it renders") {
    const JackStudio studio;
    const Path song =
        studio.writeMidiFile("song.mid", "00 C0 4F  00 90 45 64  60 80 45 40  00 99 26 64  10 89 26 40");
    REQUIRE(studio.run({"play", song}).status == 0);
    REQUIRE(studio.run({"render", song, "-o", studio.folder / "song.wav", "--bits", "float"}).status == 0);

    const Stereo heard = studio.audio();
    const Stereo file = readStereoFile(studio.folder / "song.wav").audio;
    const int start = std::min(firstSound(file.left), firstSound(file.right));
    CHECK(frequencyOf(between(heard.left, 6000, 20'000)) == Approx(440).epsilon(0.01));
    CHECK(largestDifference(between(heard.left, 0, 36'000), between(file.left, start, start + 36'000)) == 0);
}

TEST_CASE("A MIDI file reaches a port as it was written") {
    const JackStudio studio;
    const Path song = studio.writeMidiFile(
        "song.mid", "00 F0 05 7E 7F 09 01 F7  00 C1 13  00 B1 07 64  00 91 3C 64"
                    "18 40 50  18 E1 00 50  00 D1 20  00 A1 3C 10  18 81 3C 21  00 40 22");
    const Outcome outcome = studio.run({"play", song, "--port", "SYNTH"});
    REQUIRE(outcome.status == 0);
    studio.settle();
    CHECK(studio.midi() == std::vector<std::string>{"F0 7E 7F 09 01 F7", "C1 13", "B1 07 64", "91 3C 64",
                                                    "91 40 50", "E1 00 50", "D1 20", "A1 3C 10", "81 3C 21",
                                                    "81 40 22"});
    CHECK(studio.audio().left.empty());
}

TEST_CASE("Ctrl-C and SIGTERM leave no note or pedal down") {
    const JackStudio studio;
    const Path song =
        studio.writeMidiFile("held.mid", "00 B0 40 7F  00 90 3C 64  00 93 40 64  FF FF 7F 80 3C 40");
    Process player = studio.start({"play", song, "--port", "rack:synth"});
    REQUIRE(eventually([&] { return studio.synth().sounding.size() == 2; }));
    player.signal(GENERATE(SIGINT, SIGTERM));
    CHECK(player.wait().status == 0);
    studio.settle();
    CHECK(studio.synth().isSilent());
    CHECK(studio.synth().strayNoteOffs == 0);
}

TEST_CASE("Play fails by name when the JACK server goes away") {
    JackStudio studio;
    Process player = studio.start(
        {"play", studio.writeMidiFile("held.mid", "00 90 3C 64  FF FF 7F 80 3C 40"), "--port", "rack"});
    REQUIRE(eventually([&] { return !studio.synth().sounding.empty(); }));
    studio.stopServer();
    const Outcome outcome = player.wait();
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err, Catch::Contains("JACK: rack") && Catch::Contains("stopped"));
}

TEST_CASE("A port that is not there is an error that lists those that are") {
    const JackStudio studio;
    const Outcome outcome =
        studio.run({"play", studio.writeMidiFile("song.mid", "00 C0 01"), "--port", "Moog"});
    CHECK(outcome.status == 1);
    CHECK_THAT(outcome.err,
               Catch::StartsWith("error: ") && Catch::Contains("Moog") && Catch::Contains("rack:synth"));
}

} // namespace stretto::test
