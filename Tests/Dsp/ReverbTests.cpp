#include "Rig.h"

#include <catch2/catch.hpp>

#include <numeric>

namespace stretto::test {
namespace {

Rig wetReverb(double decaySeconds, double damping, int sampleRate = testRate) {
    return Rig{"reverb",
               {{"decaySeconds", decaySeconds}, {"damping", damping}, {"mix", 1}, {"preDelaySeconds", 0}},
               sampleRate};
}

/// Ten cycles under a Hann window, which fill about a third of an octave.
Samples toneBurst(double hertz, int frames, int sampleRate) {
    const auto length = static_cast<int>(10 * sampleRate / hertz);
    auto samples = sine(hertz, 1, length, sampleRate);
    const auto window = sine(hertz / 20, 1, length, sampleRate);
    for (std::size_t frame = 0; frame < samples.size(); ++frame)
        samples[frame] *= window[frame] * window[frame];
    samples.resize(frames);
    return samples;
}

/// Twice the time in which the energy still to come falls from -5 to -35 dB.
double reverberationTime(const Stereo& response, int sampleRate) {
    const double total = energy(response.left) + energy(response.right);
    double toCome = total;
    int frames = 0;
    for (std::size_t frame = 0; frame < response.left.size(); ++frame) {
        toCome -= std::pow(response.left[frame], 2) + std::pow(response.right[frame], 2);
        if (toCome < total * std::pow(10, -0.5) && toCome > total * std::pow(10, -3.5))
            ++frames;
    }
    return 2.0 * frames / sampleRate;
}

double correlationOfSides(const Stereo& audio) {
    return std::inner_product(audio.left.begin(), audio.left.end(), audio.right.begin(), 0.0) /
           std::sqrt(energy(audio.left) * energy(audio.right));
}

} // namespace

TEST_CASE("The reverb takes its decay time to fall by 60 dB at 1 kHz") {
    const auto [rate, decay, size, damping] = GENERATE(table<int, double, double, double>(
        {{48'000, 2, 0.5, 0.5}, {8'000, 10, 0, 1}, {8'000, 4, 1, 0}, {192'000, 0.5, 0.2, 0.5}}));
    const auto frames = static_cast<int>(decay * rate);
    const auto burst = toneBurst(1'000, frames, rate);
    const auto response = wetReverb(decay, damping, rate).set("size", size).run(burst);
    CHECK(reverberationTime(response, rate) == Approx(decay).epsilon(0.06));
}

TEST_CASE("Damping shortens the reverb's highs and without it they last as long") {
    const auto burst = toneBurst(8'000, testRate, testRate);
    CHECK(reverberationTime(wetReverb(1, 0).run(burst), testRate) == Approx(1).epsilon(0.05));
    CHECK(reverberationTime(wetReverb(1, 1).run(burst), testRate) < 0.4);
}

TEST_CASE("The undamped reverb is as loud as its input in every octave") {
    const auto burst =
        toneBurst(GENERATE(125, 250, 500, 1'000, 2'000, 4'000, 8'000, 16'000), 24'000, testRate);
    const auto response = wetReverb(1.5, 0).run(burst);
    const double power = (energy(response.left) + energy(response.right)) / 2 / energy(burst);
    CHECK(10 * std::log10(power) == Approx(0).margin(2));
}

TEST_CASE("The reverb's tail is as dense as noise and has no holes") {
    const double size = GENERATE(0.0, 0.5, 1.0);
    const auto response = wetReverb(2, 0).set("size", size).run(impulse(20'000)).left;
    constexpr int window = 960;
    for (int start = window; start < 19'000; start += window / 2) {
        const auto part = between(response, start, start + window);
        CAPTURE(size, start);
        CHECK(10 * std::log10(energy(part) / energy(between(response, start + window, start + window + 40)) /
                              24) >
              -3);
        // In Gaussian noise 31.7% of samples lie beyond one standard deviation.
        const double deviation = std::sqrt(energy(part) / window);
        const auto beyond =
            std::ranges::count_if(part, [&](float sample) { return std::abs(sample) > deviation; });
        if (start >= 3 * window)
            CHECK(static_cast<double>(beyond) / window == Approx(0.317).margin(0.06));
    }
}

TEST_CASE("The reverb's sides are unrelated until its width is narrowed") {
    const double decay = GENERATE(0.3, 2.0);
    const auto wide = wetReverb(decay, 0.5).run(impulse(20'000));
    CHECK(correlationOfSides(wide) == Approx(0).margin(0.1));
    CHECK(energy(wide.left) == Approx(energy(wide.right)).epsilon(0.1));
    const auto mono = wetReverb(decay, 0.5).set("width", 0).run(impulse(20'000));
    CHECK(mono.left == mono.right);
    CHECK(energy(mono.left) == Approx(energy(wide.left)).epsilon(0.15));
}

TEST_CASE("Pre-delay holds the reverb back and a render is told to wait for it") {
    const int onset = firstSound(wetReverb(2, 0.5).set("preDelaySeconds", 0.01).run(impulse(2'000)).left);
    CHECK(onset == Approx(480 + 100).margin(100));
    auto rig = wetReverb(2, 0.5);
    CHECK(firstSound(rig.set("preDelaySeconds", 0.5).run(impulse(25'000)).left) == onset + 23'520);
    CHECK(rig.processor().longestGap().value > (onset + 23'520.0) / testRate);
}

TEST_CASE("The first echoes are sparser in a larger room") {
    const auto echoes = [](double size) {
        const auto onset = wetReverb(2, 0).set("size", size).run(impulse(720)).left;
        return std::ranges::count_if(onset, [](float sample) { return sample != 0; });
    };
    CHECK(echoes(0) > 2 * echoes(1));
}

TEST_CASE("The longest reverb does not run away while its size is swept") {
    auto rig = wetReverb(60, 0, 8'000);
    rig.automate("size", [](int frame) { return frame / 9'000 % 2; });
    const auto response = rig.run(impulse(80'000)).left;
    CHECK(energy(between(response, 64'000, 80'000)) < energy(between(response, 0, 16'000)));
}

} // namespace stretto::test
