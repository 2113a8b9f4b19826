#include "AudioFixtures.h"
#include "Core/Level.h"

#include <catch2/catch.hpp>

using namespace stretto;
using namespace stretto::test;

namespace {

struct ToneQuality {
    double gainDb;
    /// All that is not the ideal tone in its ideal phase, against the tone: distortion, noise and any delay.
    double residueDb;
    double worstErrorDb;
};

/// Measures several pages of a resampled tone, leaving out where it starts and stops.
ToneQuality resampleTone(double hertz, int from, int to) {
    constexpr double amplitude = 0.9;
    const std::int64_t edge = std::int64_t{200} * to / std::min(from, to);
    const std::int64_t frames = 60'000;
    const TemporaryFolder folder;
    const Samples original =
        sampled(sineSignal(hertz, from, amplitude), 0, (frames + 2 * edge) * from / to + 1, 1);
    const Samples played = playFile(writeSoundFile(folder / "tone.wav", floatWav, original, from, 1), to);
    const Samples ideal = sampled(sineSignal(hertz, to, amplitude), edge, frames);
    const auto got = std::span(played).subspan(2 * edge, ideal.size());

    double correlation = 0;
    double power = 0;
    for (std::size_t index = 0; index < ideal.size(); ++index) {
        correlation += static_cast<double>(got[index]) * ideal[index];
        power += static_cast<double>(ideal[index]) * ideal[index];
    }
    const double gain = correlation / power;
    double residue = 0;
    double worst = 0;
    for (std::size_t index = 0; index < ideal.size(); ++index) {
        const double error = got[index] - gain * ideal[index];
        residue += error * error;
        worst = std::max(worst, std::abs(error));
    }
    return {dbFromGain(gain), dbFromGain(std::sqrt(residue / power)), dbFromGain(worst)};
}

} // namespace

TEST_CASE("From 44.1 to 48 kHz a tone keeps its level and its phase and gains no noise or seam") {
    const double hertz = GENERATE(20, 997, 10'000, 17'000, 19'000, 20'000);
    CAPTURE(hertz);
    const ToneQuality quality = resampleTone(hertz, 44'100, 48'000);
    CHECK(std::abs(quality.gainDb) < 0.1);
    CHECK(quality.residueDb < -120);
    CHECK(quality.worstErrorDb < -114);
}

TEST_CASE("Any pair of rates is in time and has no seam") {
    const auto [from, to] = GENERATE(table<int, int>({{1'234, 48'000},
                                                      {48'000, 44'100},
                                                      {44'101, 48'000},
                                                      {192'000, 44'100},
                                                      {8'000, 384'000},
                                                      {96'000, 48'000},
                                                      {47'999, 8'000}}));
    CAPTURE(from, to);
    const ToneQuality quality = resampleTone(0.31 * std::min(from, to), from, to);
    CHECK(std::abs(quality.gainDb) < 0.1);
    CHECK(quality.worstErrorDb < -110);
}

TEST_CASE("Resampling keeps the two sides apart") {
    const TemporaryFolder folder;
    const auto tones = [](int rate) {
        return [rate](std::int64_t frame, int side) {
            return sineSignal(side == 0 ? 440 : 3'000, rate, 1)(frame, side);
        };
    };
    const Path file = writeSoundFile(folder / "a.wav", floatWav, sampled(tones(44'100), 0, 44'100), 44'100);
    const Samples played = playFile(file);
    const Samples middle(played.begin() + 1'000, played.end() - 1'000);
    CHECK(largestDifference(middle, sampled(tones(48'000), 500, 47'000)) < 1e-5);
}

TEST_CASE("What the lower rate cannot hold is removed rather than aliased") {
    const TemporaryFolder folder;
    const Samples original = sampled(sineSignal(25'000, 96'000, 1), 0, 96'000);
    const Samples played = playFile(writeSoundFile(folder / "high.wav", floatWav, original, 96'000));
    const Samples middle(played.begin() + 1'000, played.end() - 1'000);
    CHECK(dbFromGain(largestDifference(middle, Samples(middle.size()))) < -120);
}

TEST_CASE("A resampled file lasts as long as the original") {
    const TemporaryFolder folder;
    const auto [frames, from, expected] = GENERATE(
        table<int, int, int>({{44'100, 44'100, 48'000}, {10, 1'234, 389}, {5, 192'000, 1}, {0, 8'000, 0}}));
    const Path file = writeSoundFile(folder / "a.wav", floatWav, Samples(frames), from, 1);
    CHECK(std::ssize(playFile(file)) / 2 == expected);
}
