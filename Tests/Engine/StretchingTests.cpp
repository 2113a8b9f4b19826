#include "EngineRig.h"
#include "Model/RulerEdits.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

constexpr int lowRate = 16'000;

/// Short bursts, `spacing` frames apart, from half of that on.
Stereo bursts(int count, int spacing) {
    Samples samples(static_cast<std::size_t>(count) * spacing);
    const Samples burst = sine(2000, 0.5, 32, lowRate);
    for (int index = 0; index < count; ++index)
        std::ranges::copy(burst,
                          samples.begin() + spacing / 2 + static_cast<std::ptrdiff_t>(index) * spacing);
    return {samples, samples};
}

/// When the loudest sample within a tenth of a second of `seconds` is.
double loudestNear(const Samples& audio, double seconds) {
    const int centre = static_cast<int>(seconds * lowRate);
    const SampleView near = between(audio, centre - lowRate / 10, centre + lowRate / 10);
    const float* loudest =
        &*std::ranges::max_element(near, {}, [](float sample) { return std::abs(sample); });
    return *loudest == 0 ? -1 : static_cast<double>(loudest - audio.data()) / lowRate;
}

} // namespace

TEST_CASE("Half speed inside double speed is the original bit for bit") {
    Tapes tapes;
    const Stereo source = noise(0.5f, 5000);
    const Track slow = group("slow", {audioTrack("clip", tapes.of(source))}, {.speed = 0.5, .pitch = -3});
    CHECK(sameBits(rendered(songOf({group("fast", {slow}, {.speed = 2, .pitch = 3})}), 5000), source));
}

TEST_CASE("Audio takes on the speed and the pitch of all that it lies in and each apart from the other") {
    Tapes tapes;
    const auto [speed, pitch] = GENERATE(table<double, double>({{0.25, -2}, {0.5, 5}, {0.75, -14}}));
    const Samples tone = sine(440, 0.5, lowRate, lowRate);
    AudioClip clip = tapes.of({tone, tone}, lowRate);
    clip.shape = {.speed = 2, .pitch = 2};
    const Samples audio =
        rendered(songOf({group("group", {audioTrack("clip", clip)}, {.speed = speed, .pitch = pitch})}),
                 3 * lowRate, {lowRate})
            .left;

    const double cents = 1200 * std::log2(frequencyOf(between(audio, 2000, 9000), lowRate) / 440);
    CHECK(cents == Approx(100 * (pitch + 2)).margin(5));
    CHECK(lastSound(audio) == Approx(lowRate / (2 * speed)).margin(0.01 * lowRate));
}

TEST_CASE("A clip with a tempo of its own keeps to the tempo map") {
    Tapes tapes;
    AudioClip clip = tapes.of(bursts(6, lowRate * 6 / 10), lowRate);
    clip.bpm = 100;
    Project song = songOf({audioTrack("loop", clip, 1)});
    song.tempo = TempoMap({{Beats{0}, 120}, {Beats{3}, 80}, {Beats{5}, 150}});
    const Samples audio = rendered(song, 4 * lowRate, {lowRate}).left;
    for (const double seconds : {0.75, 1.25, 1.875, 2.625, 3.2, 3.6})
        CHECK(loudestNear(audio, seconds) == Approx(seconds).margin(0.01));
}

TEST_CASE("A clip whose tempo is the song's is not stretched") {
    Tapes tapes;
    const Stereo source = noise(0.5f, 5001);
    AudioClip clip = tapes.of(source);
    clip.bpm = 133;
    CHECK(sameBits(rendered(withTempoAt(songOf({audioTrack("loop", clip)}), Beats{0}, 133), 5001), source));
}

TEST_CASE("Starting in the middle of a stretched clip is in time") {
    Tapes tapes;
    const Track theme =
        group("theme", {audioTrack("clip", tapes.of(bursts(16, lowRate), lowRate))}, {.speed = 1.25});
    const Samples audio =
        rendered(songOf({theme}), lowRate, {.sampleRate = lowRate, .from = 12 * lowRate}).left;
    CHECK(loudestNear(audio, 0.4) == Approx(15.5 / 1.25 - 12).margin(0.01));
}

TEST_CASE("Changing speed or pitch while playing leaves no gap and no click") {
    Tapes tapes;
    Stage stage(songOf({group("group", {audioTrack("tone", tapes.tone())})}));
    stage.post(command::Play{});
    stage.run(20'000);
    for (const Transform transform : {Transform{.speed = 0.8}, Transform{.speed = 0.8, .pitch = 12}}) {
        stage.change("group", [&](Track& track) { track.transform = transform; });
        const Samples audio = stage.run(15'000).left;
        CHECK(frequencyOf(between(audio, 1000, 15'000)) ==
              Approx(97 * std::exp2(transform.pitch / 12)).epsilon(0.01));
    }
    CHECK(largestClick(stage.heard.left) < 2e-3);
    for (int start = 0; start < 49'000; start += 500)
        CHECK(peak(between(stage.heard.left, start, start + 500)) > 0.2);
}

} // namespace stretto::test
