#include "StretchFixtures.h"

#include <catch2/catch.hpp>

#include <iostream>
#include <numbers>
#include <sstream>

using namespace stretto;
using namespace stretto::test;

namespace {

StretchQuality eitherQuality() {
    return GENERATE(StretchQuality::soonest, StretchQuality::best);
}

/// A tick of about a millisecond around each of those frames.
Samples ticksAt(const std::vector<std::int64_t>& frames, std::int64_t length) {
    Samples samples(length);
    for (const std::int64_t frame : frames)
        for (int offset = -24; offset <= 24; ++offset)
            samples[frame + offset] = static_cast<float>(std::exp(-offset * offset / 64.0) *
                                                         std::cos(offset * std::numbers::pi / 4));
    return samples;
}

/// How far the centre of the energy around `expected` is from there.
double millisecondsOff(StretchRig& rig, std::int64_t expected) {
    const std::int64_t reach = rig.sampleRate / 5;
    const Samples heard = rig.hear(expected - reach, expected + reach).left;
    REQUIRE(peak(heard) > 0.02);
    double moment = 0;
    for (std::int64_t frame = 0; frame < 2 * reach; ++frame)
        moment += static_cast<double>(frame - reach) * heard[frame] * heard[frame];
    return moment / energy(heard) * 1000 / rig.sampleRate;
}

/// Rubber Band has warnings that no logger of ours is given.
class OverheardErrors {
public:
    OverheardErrors() : original_(std::cerr.rdbuf(text_.rdbuf())) {}
    ~OverheardErrors() { std::cerr.rdbuf(original_); }
    OverheardErrors(const OverheardErrors&) = delete;
    OverheardErrors& operator=(const OverheardErrors&) = delete;

    std::string text() const { return text_.str(); }

private:
    std::ostringstream text_;
    std::streambuf* original_;
};

} // namespace

TEST_CASE("A stretched or shifted tone has the right pitch and keeps its level") {
    const StretchQuality quality = eitherQuality();
    const auto [speed, semitones] = GENERATE(table<double, double>(
        {{0.8, 0}, {1, 7}, {1.37, -4.5}, {16, 0}, {1.0 / 16, 0}, {1, 48}, {1, -48}, {0.25, 24}}));
    CAPTURE(quality, speed, semitones);
    const double pitch = std::exp2(semitones / 12);
    const double hertz = 440 / std::sqrt(pitch);
    // Long enough that the middle is clear of both ends, which spread as the audio is slowed or lowered.
    const auto length = static_cast<int>(4000 * std::max({4.0, 1 / speed, 1 / pitch, pitch / speed}) * speed);

    StretchRig rig(noCache);
    const Samples heard = rig.hearAll(rig.write(sine(hertz, 0.5, length, stretchRate)),
                                      steadily(length, speed, semitones), quality)
                              .left;
    const SampleView middle = SampleView(heard).subspan(heard.size() * 3 / 8, heard.size() / 4);
    CHECK(std::abs(1200 * std::log2(frequencyOf(middle, stretchRate) / (hertz * pitch))) < 5);
    CHECK(std::abs(decibels(std::sqrt(2 * energy(middle) / static_cast<double>(middle.size())) / 0.5)) < 1);
}

TEST_CASE("Stretched ticks stay in time for a minute through changes of speed") {
    const StretchQuality quality = eitherQuality();
    // The speed changes each second, and a tick follows soon after some of the changes.
    const std::array speeds{0.7, 1.31, 1.0, 0.55, 1.8, 0.93, 1.12};
    Stretch stretch{.semitones = 2};
    std::vector<std::int64_t> ticks;
    std::vector<std::int64_t> expected;
    std::int64_t input = 0;
    for (std::int64_t second = 0; second < 61; ++second) {
        const double speed = speeds[second % speeds.size()];
        if (second % 3 == 0) {
            ticks.push_back(input + std::llround(4000 * speed));
            expected.push_back(second * stretchRate + 4000);
        }
        input += std::llround(stretchRate * speed);
        stretch.anchors.push_back({Frames{input}, Frames{(second + 1) * stretchRate}});
    }
    stretch.part = frameSpan(0, input);

    StretchRig rig(noCache);
    rig.hearAll(rig.write(ticksAt(ticks, input)), stretch, quality);
    for (const std::int64_t frame : expected) {
        CAPTURE(quality, frame);
        CHECK(std::abs(millisecondsOff(rig, frame)) < 10);
    }
}

TEST_CASE("Starting in the middle of a stretched part is in time") {
    const StretchQuality quality = eitherQuality();
    const auto [speed, semitones] = GENERATE(table<double, double>({{0.33, 0}, {0.5, -12}, {2, 0}, {1, 12}}));
    const bool reversed = speed == 2;
    CAPTURE(quality, speed, semitones);
    constexpr std::int64_t heardAt = 52'000;
    constexpr std::int64_t partStart = 7001;
    const std::int64_t length = std::llround(64'000 * speed);
    const std::int64_t inPart = std::llround(heardAt * speed);
    Stretch stretch = steadily(length, speed, semitones);
    stretch.part = frameSpan(partStart, partStart + length);
    stretch.reversed = reversed;

    StretchRig rig(noCache);
    rig.sampleRate = 48'000;
    rig.pool.setPlayhead(Frames{heardAt});
    rig.cue(rig.write(ticksAt({partStart + (reversed ? length - inPart : inPart)}, length + 9000)), stretch,
            quality);
    CHECK(std::abs(millisecondsOff(rig, heardAt)) < 10);
}

TEST_CASE("A stretch has its exact length and none of the file outside its part") {
    const StretchQuality quality = eitherQuality();
    StretchRig rig(noCache);
    Samples samples = sine(500, 0.5, 15'000, stretchRate);
    std::fill_n(samples.begin() + 5000, 5000, 0.0f);
    const Path file = rig.write(samples);
    const Stretch silence{.part = frameSpan(5000, 10'000), .anchors = {{Frames{5000}, Frames{7777}}}};
    CHECK(peak(rig.hearAll(file, silence, quality).left) == 0);

    rig.cue(file, steadily(5000, 5000.0 / 7777), quality);
    CHECK(rig.source->length().value == 7777);
    const Samples heard = rig.hear(0, 9000).left;
    CHECK(lastSound(heard) == 7776);
    CHECK(peak(between(heard, 0, 160)) > 0.1);
    CHECK(peak(between(heard, 7617, 7777)) > 0.1);
}

TEST_CASE("Stretching keeps the stereo image") {
    const StretchQuality quality = eitherQuality();
    const float rightGain = GENERATE(1.0f, 0.5f, 0.0f, -1.0f);
    CAPTURE(quality, rightGain);
    const Signal panned = [=](std::int64_t frame, int channel) {
        return sweepSignal(frame, 0) * (channel == 0 ? 1 : rightGain);
    };
    StretchRig rig(noCache);
    Stereo heard = rig.hearAll(rig.write(sampled(panned, 0, 8000), 2), steadily(8000, 0.7, 3), quality);
    for (std::size_t frame = 0; frame < heard.right.size(); ++frame)
        heard.right[frame] -= rightGain * heard.left[frame];
    // The preview's one window does not quite hold sides that are in opposite phase together.
    const double mostStray = quality == StretchQuality::soonest && rightGain < 0 ? 0.01 : 0.001;
    CHECK(energy(heard.right) < mostStray * energy(heard.left));
}

TEST_CASE("A stretched mono file is the same on both sides") {
    const StretchQuality quality = eitherQuality();
    StretchRig rig(noCache);
    const Stereo heard = rig.hearAll(rig.write(noise(0.5, 8000).left), steadily(8000, 1.2, -2), quality);
    CHECK(peak(heard.left) > 0.2);
    CHECK(heard.left == heard.right);
}

TEST_CASE("Odd stretches give finite audio and no complaint on stderr") {
    const StretchQuality quality = eitherQuality();
    const Stretch lurching{
        .part = frameSpan(0, 8000),
        .anchors = {{Frames{1}, Frames{4000}}, {Frames{7999}, Frames{4001}}, {Frames{8000}, Frames{9000}}}};
    const Stretch beyondTheFile{
        .part = frameSpan(-500, 9000), .reversed = true, .anchors = {{Frames{9500}, Frames{5000}}}};
    const Stretch stretch =
        GENERATE_COPY(steadily(1, 1e6), steadily(1, 1.0 / 16, -48), steadily(40, 1.0 / 256),
                      steadily(500, 1, -96), steadily(8000, 256, 96), lurching, beyondTheFile);
    const float amplitude = stretch.reversed ? 3e38f : 0.5f;
    const OverheardErrors errors;
    {
        StretchRig rig(noCache);
        const Samples heard =
            rig.hearAll(rig.write(sine(700, amplitude, 8000, stretchRate)), stretch, quality).left;
        CHECK(peak(heard) <= 4.0 * amplitude);
        CHECK(rig.pool.takeFailures().empty());
    }
    CHECK(errors.text().empty());
}

TEST_CASE("An impossible stretch is refused with its cause") {
    StretchRig rig;
    const Path file = rig.write(Samples(100));
    const auto open = [&](const Stretch& stretch) { rig.cue(file, stretch, StretchQuality::soonest); };
    CHECK_THROWS_WITH(open(steadily(100, 1e-6)),
                      "it cannot be played at a speed of 1e-06: the limits are 1/256 and 256");
    CHECK_THROWS_WITH(open(steadily(5'000'000, 1e6)), Catch::Contains("a speed of 1e+06"));
    CHECK_THROWS_WITH(open(steadily(100, 1, -1000)),
                      "it cannot be shifted by -1000 semitones: the limit is 96 either way");
    CHECK_THROWS_WITH(open(steadily(100, 1, 1000)), Catch::Contains("1000 semitones"));
    CHECK_THROWS_WITH(open(steadily(100, 1, std::nan(""))), Catch::Contains("nan semitones"));
    CHECK_THROWS_WITH(open(steadily(100, 0.01, 60)),
                      Catch::Contains("both played at a speed of 0.01 and shifted by 60"));
    CHECK_THROWS_WITH(open(steadily(1'000'000'000'000, 0.5)), "it would be stretched to more than 48 hours");
    CHECK_THROWS_WITH(open({.part = frameSpan(0, 100)}), Catch::Contains("does not run forwards"));
    CHECK_THROWS_WITH(
        open({.part = frameSpan(0, 100), .anchors = {{Frames{50}, Frames{9}}, {Frames{100}, Frames{9}}}}),
        Catch::Contains("does not run forwards"));
}
