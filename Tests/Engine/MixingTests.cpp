#include "EngineRig.h"

#include <catch2/catch.hpp>

#include <numbers>

namespace stretto::test {

TEST_CASE("A send is taken before or after the fader and a mute stops both") {
    Tapes tapes;
    Track track = audioTrack("source", tapes.constant(1, 100));
    track.volumeDb = -20;
    track.mute = GENERATE(false, true);
    const bool preFader = GENERATE(false, true);
    track.sends = {{.bus = "bus", .gainDb = -40, .preFader = preFader}};
    const double expected = 0.1 + (preFader ? 0.01 : 0.001);
    CHECK(rendered(songOf({busTrack("bus"), track}), 100).left[50] == Approx(track.mute ? 0 : expected));
}

TEST_CASE("A solo keeps a track's bus and silences what else is sent to it") {
    Tapes tapes;
    Track lead = audioTrack("lead", tapes.constant(0.25f, 100));
    Track other = audioTrack("other", tapes.constant(0.01f, 100));
    lead.sends = other.sends = {{.bus = "bus", .preFader = true}};
    lead.solo = true;
    CHECK(rendered(songOf({group("band", {lead, other}), busTrack("bus")}), 100).left[50] == 0.5f);
}

TEST_CASE("Effects run in order and before the fader") {
    Tapes tapes;
    Track track = audioTrack("source", tapes.constant(0.5f, 9000));
    track.volumeDb = -6;
    track.effects = {processor("gain", {{"gainDb", 20.0}}), processor("limiter", {{"ceilingDb", -14.0}})};
    CHECK(rendered(songOf({track}), 9000).left[4000] == Approx(0.1).epsilon(1e-3));
    track.effects.back().bypass = true;
    CHECK(rendered(songOf({track}), 9000).left[4000] == Approx(0.5 * std::pow(10, 14 / 20.0)));
}

TEST_CASE("Latency is made up across tracks and nesting and sends and is taken out of a render") {
    Tapes tapes;
    Samples click(3000);
    click[1000] = 0.0625f;
    const AudioClip clip = tapes.of({click, click});
    ProcessorSettings limiter = processor("limiter");
    limiter.bypass = GENERATE(false, true);

    Track late = audioTrack("late", clip);
    late.effects = {limiter, limiter};
    Track dry = audioTrack("dry", clip);
    late.sends = dry.sends = {{.bus = "bus"}};
    Track parent = group("parent", {late, audioTrack("sibling", clip)});
    parent.effects = {limiter};
    const Project song =
        withEffectAdded(songOf({parent, dry, busTrack("bus", {limiter})}), masterId, limiter);

    const Stereo audio = rendered(song, 3000);
    CHECK(audio.left[1000] == 5 * 0.0625f);
    CHECK(firstSound(audio.left) == lastSound(audio.left));
}

TEST_CASE("Automation follows each curve at every frame") {
    const auto [curve, shape] = GENERATE(table<Curve, double (*)(double)>({
        {Curve::linear, [](double t) { return t; }},
        {Curve::exponential, [](double t) { return t * t; }},
        {Curve::scurve, [](double t) { return 3 * t * t - 2 * t * t * t; }},
        {Curve::hold, [](double) { return 0.0; }},
    }));
    const std::string target = GENERATE("volumeDb", "trim.gainDb");
    Tapes tapes;
    AudioClip clip = tapes.constant(0.5f, 20'000);
    clip.shape.speed = 0.5;
    Track track = audioTrack("source", clip);
    // The limiter makes the audio late, and the automation must wait for it.
    track.effects = {processor("limiter"), processor("gain", {}, "trim")};
    track.automation = {laneOf(target, {{Beats{0.25}, -30, curve}, {Beats{1.25}, -6}})};
    const Project song = songOf({group("parent", {track}, {.speed = 2})});

    Samples expected(20'000);
    for (int frame = 0; frame < 20'000; ++frame) {
        const double progress = frame < 15'000 ? shape(std::max(0, frame - 3000) / 12'000.0) : 1;
        expected[frame] = static_cast<float>(0.5 * std::pow(10, (-30 + 24 * progress) / 20));
    }
    CHECK(largestDifference(rendered(song, 20'000, {.blockSizes = {333}}).left, expected) < 1e-6);
}

TEST_CASE("Pan automation moves the balance") {
    Tapes tapes;
    Track track = audioTrack("source", tapes.constant(1, framesInBeat));
    track.automation = {laneOf("pan", {{Beats{0}, -1}, {Beats{1}, 1}})};
    const Stereo audio = rendered(songOf({track}), framesInBeat);
    CHECK(audio.left[6000] == 1);
    CHECK(audio.right[6000] == Approx(0.5));
    CHECK(audio.left[21'000] == Approx(0.25));
}

TEST_CASE("A delay keeps to the tempo that is in force") {
    Tapes tapes;
    Track track = audioTrack("source", tapes.of({impulse(10), impulse(10)}), 2);
    track.effects = {processor("delay", {{"beats", 0.5}, {"mix", 1.0}, {"feedback", 0.0}})};
    Project song = songOf({track});
    song.tempo = TempoMap({{Beats{0}, 120}, {Beats{1}, 240}});
    CHECK(firstSound(rendered(song, 50'000).left) == 24'000 + 12'000 + 6000);
}

TEST_CASE("NaN and infinity never reach the output or stay in a filter") {
    Tapes tapes;
    Samples samples = sine(1000, 0.25, testRate);
    const Samples clean = samples;
    samples[100] = std::numeric_limits<float>::quiet_NaN();
    samples[200] = std::numeric_limits<float>::infinity();
    // Finite in the file, but not after a boost.
    samples[300] = samples[301] = std::numeric_limits<float>::max();
    const std::string type = GENERATE("eq", "filter", "limiter");
    const auto renderOf = [&](const Samples& input) {
        Track track = audioTrack("source", tapes.of({input, input}));
        std::get<AudioClip>(track.clips.front().content).shape.gainDb = 6;
        track.effects = {processor(type, {{"lowDb", 12.0}})};
        return rendered(songOf({track}), testRate).left;
    };

    const Samples audio = renderOf(samples);
    CHECK(std::isfinite(peak(audio)));
    CHECK(largestDifference(between(audio, 40'000, 47'000), between(renderOf(clean), 40'000, 47'000)) < 1e-3);
}

TEST_CASE("Meters give the peak and the RMS of what leaves a track") {
    Tapes tapes;
    Track track = audioTrack("tone", tapes.tone());
    track.pan = 0.5;
    Stage stage(songOf({track}));
    stage.post(command::Play{});
    stage.run(2 * testRate);
    const MeterReading reading = stage.plan().stripsByTrack.at("tone")->meter->take();
    CHECK(reading.peak[0] == Approx(0.25).epsilon(1e-3));
    CHECK(reading.peak[1] == Approx(0.5).epsilon(1e-3));
    CHECK(reading.rms[1] == Approx(0.5 / std::numbers::sqrt2).epsilon(0.02));
}

TEST_CASE("The metronome clicks on each pulse and higher on the first of a bar") {
    Project song;
    song.meter = MeterMap({{Beats{0}, 3, 8}});
    Stage stage(song, GENERATE(32, 500));
    stage.post(command::SetMetronome{true});
    CHECK(peak(stage.run(1000).left) == 0);

    stage.post(command::Play{});
    for (int pulse = 0; pulse < 5; ++pulse) {
        const Samples click = stage.run(framesInBeat / 2).left;
        CHECK(firstSound(click) == 0);
        CHECK(frequencyOf(between(click, 0, 2000)) == Approx(pulse % 3 == 0 ? 1760 : 1320).margin(2));
    }
}

} // namespace stretto::test
