#include "Rig.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("Below its ceiling the limiter only delays by 5 ms") {
    const auto [rate, latency] = GENERATE(table<int, int>({{8'000, 40}, {44'100, 221}, {384'000, 1'920}}));
    Rig rig{"limiter", {}, rate};
    CHECK(rig.processor().latency() == latency);
    auto audio = noise(0.89f, 5'000);
    const auto output = rig.run(audio);
    for (auto* side : {&audio.left, &audio.right}) {
        side->insert(side->begin(), latency, 0.0f);
        side->resize(5'000);
    }
    CHECK(sameBits(output, audio));
    CHECK(rig.processor().gainReductionDb() == 0);
}

TEST_CASE("The limiter reaches its ceiling by gain alone and never passes it") {
    const int rate = GENERATE(8'000, 44'100);
    const double ceilingDb = GENERATE(-0.1, -1.0, -13.0);
    const double release = GENERATE(0.0, 0.1);
    // The right side is a quiet constant, and so shows the gain.
    Stereo input{noise(1, 8'000).left, Samples(8'000, 0.01f)};
    for (float& sample : input.left)
        sample = 30 * std::pow(sample, 101.0f);
    Rig rig{"limiter", {{"ceilingDb", ceilingDb}, {"releaseSeconds", release}}, rate};
    const auto output = rig.run(input);
    CHECK(peak(output.left) <= std::pow(10, static_cast<float>(ceilingDb) / 20.0));
    CHECK(decibels(peak(output.left)) == Approx(ceilingDb).margin(0.001));

    const int latency = rig.processor().latency();
    Samples clipped;
    for (int frame = latency; frame < 8'000; ++frame)
        clipped.push_back(output.left[frame] - input.left[frame - latency] * output.right[frame] / 0.01f);
    CHECK(peak(clipped) < 1e-6);
}

TEST_CASE("The limiter does not distort a low tone that is driven into it") {
    Rig rig{"limiter", {{"inputDb", 12}}};
    const auto output = rig.run(sine(100, 1, 9'600)).left;
    CHECK(decibels(amplitudeAt(between(output, 4'800, 9'600), 100)) == Approx(-1).margin(0.01));
    CHECK(decibels(amplitudeAt(between(output, 4'800, 9'600), 300)) < -100);
    CHECK(rig.processor().gainReductionDb() == Approx(13).margin(0.01));
}

TEST_CASE("The limiter eases into a peak and recovers fully at its release rate") {
    Stereo input{Samples(48'000), Samples(48'000, 0.5f)};
    input.left[1'000] = 2;
    const auto gain = Rig{"limiter", {{"ceilingDb", 0}, {"releaseSeconds", 0.05}}}.run(input).right;
    CHECK(gain[999] == 0.5f);
    CHECK(gain[1'240] == Approx(0.25));
    CHECK(largestClick(between(gain, 500, 48'000)) < 1e-4);
    // Smoothing puts the recovery half of the look-ahead later.
    CHECK(gain[1'240 + 120 + 2'400] == Approx(0.5 - 0.25 * std::exp(-1)).margin(0.001));
    CHECK(gain.back() == 0.5f);
}

} // namespace stretto::test
