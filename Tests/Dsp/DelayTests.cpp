#include "Rig.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// Wet only, with its tone wide open.
Rig plainDelay(double beats, double feedback, int sampleRate = testRate) {
    return Rig{
        "delay", {{"beats", beats}, {"feedback", feedback}, {"toneHz", 48'000}, {"mix", 1}}, sampleRate};
}

} // namespace

TEST_CASE("Echoes land on their frames and fall by the feedback") {
    const auto [rate, bpm, beats, frames] =
        GENERATE(table<int, double, double, int>({{48'000, 120, 0.25, 6'000},
                                                  {44'100, 133, 0.75, 14'921},
                                                  {8'000, 60, 4, 32'000},
                                                  {48'000, 120, 0, 1}}));
    auto rig = plainDelay(beats, 0.5, rate);
    rig.bpm = bpm;
    Samples expected(2 * frames + 1);
    expected[frames] = 1;
    expected.back() = 0.5f;
    CHECK(sameBits(rig.run(impulse(2 * frames + 1)), {expected, expected}));
    CHECK(rig.processor().longestGap().value == Approx(1.0 * frames / rate));
}

TEST_CASE("A delay of more than four seconds is halved until it fits") {
    auto rig = plainDelay(12, 0, 8'000);
    rig.bpm = 60;
    CHECK(firstSound(rig.run(impulse(25'000)).left) == 3 * 8'000);
}

TEST_CASE("Ping-pong echoes start on the left and change sides") {
    const auto output = plainDelay(0, 0.5).set("pingPong", 1).run(Stereo{Samples(5), impulse(5)});
    CHECK(output.left == Samples{0, 0.5f, 0, 0.125f, 0});
    CHECK(output.right == Samples{0, 0, 0.25f, 0, 0.0625f});
}

TEST_CASE("The delay's mix trades the dry sound for the echo") {
    CHECK(plainDelay(0, 0).set("mix", 0.25).run(impulse(3)).left == Samples{0.75f, 0.25f, 0});
}

TEST_CASE("The delay's tone dulls each echo once more") {
    const auto output = plainDelay(0.25, 0.5).set("toneHz", 1'000).run(impulse(18'000)).left;
    CHECK(firstSound(output) == 6'000);
    CHECK(decibels(std::abs(spectrumAt(between(output, 6'000, 12'000), 1'000))) == Approx(-3).margin(0.05));
    CHECK(decibels(std::abs(spectrumAt(between(output, 12'000, 18'000), 1'000))) == Approx(-12).margin(0.1));
}

TEST_CASE("The delay follows changes of tempo without a click") {
    auto rig = plainDelay(0.25, 0);
    const auto tone = sine(107, 1, 20'000);
    Samples output;
    // The second change comes while the first is still fading.
    for (const auto& [bpm, start, end] :
         {std::tuple{120, 0, 10'000}, {171, 10'000, 10'300}, {150, 10'300, 20'000}}) {
        rig.bpm = bpm;
        const auto part = rig.run(Samples(tone.begin() + start, tone.begin() + end)).left;
        output.insert(output.end(), part.begin(), part.end());
    }
    CHECK(decibels(largestClick(between(output, 9'000, 20'000))) < -90);
    CHECK(output.back() == tone[19'999 - 4'800]);
    CHECK(rig.processor().longestGap().value == Approx(0.1));
}

} // namespace stretto::test
