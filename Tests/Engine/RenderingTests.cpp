#include "EngineRig.h"
#include "Support/Property.h"

#include <fmt/format.h>

#include <random>

namespace stretto::test {
namespace {

/// A second and a half that uses every kind of node.
Project everythingSong(Tapes& tapes) {
    AudioClip clip = tapes.of(noise(0.2f, 40'000), 44'100);
    clip.shape = {.gainDb = -3, .fadeIn = Seconds{0.1}, .fadeOut = Seconds{0.2}};
    Track audio = audioTrack("audio", clip, 0.13);
    audio.effects = {processor("eq", {{"midDb", 6.0}}, "tone"), processor("compressor"),
                     processor("limiter")};
    audio.sends = {{.bus = "hall", .gainDb = -6}};
    audio.automation = {
        laneOf("volumeDb", {{Beats{0}, -20, Curve::scurve}, {Beats{1}, 0, Curve::hold}, {Beats{1.5}, -6}}),
        laneOf("tone.midHz", {{Beats{0.5}, 300, Curve::exponential}, {Beats{2}, 3000}})};

    Track synth =
        synthTrack("synth", {noteAt(0.01, 1, 60), noteAt(0.7, 0.4, 67)}, {eventAt(0.5, "E0 00 60")});
    synth.instrument->id = "voice";
    synth.effects = {processor("delay", {{"beats", 0.25}})};
    synth.automation = {laneOf("voice.cutoffHz", {{Beats{0}, 200}, {Beats{2}, 5000}}),
                        laneOf("pan", {{Beats{0}, -1}, {Beats{2}, 1}})};
    const Track band = midiTrack("band", {noteAt(0.02, 1, 48), noteAt(0.333, 0, 38, 9), noteAt(1.2, 1, 55)},
                                 {eventAt(0, "B0 5D 7F"), eventAt(1.1, "F0 7E 7F 09 01 F7")});

    Project song = songOf({group("inner", {synth, band}, {Beats{0.1}, 1.25, 2}), audio,
                           busTrack("hall", {processor("reverb"), processor("filter")})});
    song.tempo = TempoMap({{Beats{0}, 131}, {Beats{0.9}, 97.5}});
    return song;
}

} // namespace

TEST_CASE("Renders are identical at block sizes 32 and 480 and 4096 and random") {
    Tapes tapes;
    const Project song = everythingSong(tapes);
    const int rate = GENERATE(44'100, 48'000, 88'200, 96'000, 192'000);
    const int frames = rate * 3 / 2;
    const Stereo reference = rendered(song, frames, {rate, {32}});
    REQUIRE(peak(reference.left) > 0.05);

    std::mt19937 random(1);
    std::vector<int> randomSizes(97);
    std::ranges::generate(randomSizes, [&] { return 1 + static_cast<int>(random() % 1500); });
    CHECK(sameBits(reference, rendered(song, frames, {rate, {480}})));
    CHECK(sameBits(reference, rendered(song, frames, {rate, {4096}})));
    CHECK(sameBits(reference, rendered(song, frames, {rate, randomSizes})));
}

TEST_CASE("A range is the same as that part of the whole song") {
    Tapes tapes;
    const Project song = everythingSong(tapes);
    const Stereo whole = rendered(song, 50'000);
    CHECK(largestDifference(rendered(song, 20'000, {.from = 30'000}).left,
                            between(whole.left, 30'000, 50'000)) == 0);
}

TEST_CASE("One clip comes out bit for bit under 32 neutral metatracks") {
    Tapes tapes;
    const Stereo source = noise(1.5f, 10'000);
    Track track = audioTrack("clip", tapes.of(source));
    for (int level = 0; level < 32; ++level)
        track = group("", {track});
    CHECK(sameBits(rendered(songOf({track}), 10'000), source));
}

TEST_CASE("A synth's note starts on its frame under any nesting and tempo and rate") {
    checkProperty(
        [] {
            const auto pick = [](std::initializer_list<double> values) {
                return *rc::gen::elementOf(std::vector(values));
            };
            const int rate = *rc::gen::element(44'100, 48'000, 88'200, 96'000);
            double beat = pick({0, 0.1, 1.0 / 3, 0.25});
            Track track = synthTrack("synth", {noteAt(beat, 1, 69)});
            for (int level = *rc::gen::element(0, 1, 2, 3); level > 0; --level) {
                const Transform transform{Beats{pick({0, 0.07, 0.5})}, pick({0.75, 1, 1.5, 4})};
                track = group("", {track}, transform);
                beat = transform.offset.value + beat / transform.speed;
            }
            Project song = songOf({track});
            song.tempo = TempoMap({{Beats{0}, 173}, {Beats{0.4}, 301.5}});
            const double seconds = std::min(beat, 0.4) * 60 / 173 + std::max(beat - 0.4, 0.0) * 60 / 301.5;

            const int onset = firstSound(rendered(song, static_cast<int>(seconds * rate) + 100, {rate}).left);
            RC_ASSERT(std::abs(onset - seconds * rate) <= 0.501);
        },
        40);
}

TEST_CASE("Speeds multiply and pitches add through nested metatracks") {
    const Track inner =
        group("inner", {synthTrack("synth", {noteAt(0, 1, 57)})}, {.speed = 0.25, .pitch = 7});
    const Stereo audio =
        rendered(songOf({group("outer", {inner}, {.speed = 2, .pitch = 4.6})}), 3 * framesInBeat);
    CHECK(frequencyOf(between(audio.left, 1000, 40'000)) == Approx(440).margin(0.05));
    CHECK(lastSound(audio.left) == Approx(2 * framesInBeat + 0.02 * testRate).margin(2));
}

TEST_CASE("Volume and pan multiply from a track up to the master") {
    Tapes tapes;
    Track track = audioTrack("clip", tapes.constant(1, 100));
    track.volumeDb = -6;
    track.pan = 0.25;
    Track parent = group("parent", {track});
    parent.pan = -0.5;
    const Project song = withTrack(songOf({parent}), masterId, [](Track& master) { master.volumeDb = -14; });
    const Stereo audio = rendered(song, 100);
    CHECK(audio.left[50] == Approx(0.1 * 0.75));
    CHECK(audio.right[50] == Approx(0.1 * 0.5));
}

TEST_CASE("A clip is trimmed and then reversed and then faded") {
    Tapes tapes;
    Samples counting(1000);
    std::iota(counting.begin(), counting.end(), 0.0f);
    AudioClip clip = tapes.of({counting, counting});
    clip.offset = toSeconds(Frames{100}, testRate);
    clip.duration = toSeconds(Frames{800}, testRate);
    clip.reversed = GENERATE(false, true);
    clip.shape = {.gainDb = -20,
                  .fadeIn = toSeconds(Frames{50}, testRate),
                  .fadeOut = toSeconds(Frames{200}, testRate)};

    const Stereo audio = rendered(songOf({audioTrack("clip", clip, 0.01)}), 1200, {.blockSizes = {77}});
    Samples expected(1200);
    for (int frame = 0; frame < 800; ++frame) {
        const double fade = std::min({frame / 50.0, 1.0, (800 - frame) / 200.0});
        expected[240 + frame] = static_cast<float>(0.1 * fade * (clip.reversed ? 899 - frame : 100 + frame));
    }
    CHECK(largestDifference(audio.left, expected) < 1e-4);
}

TEST_CASE("Overlapping clips add and one that starts before 0 is joined part-way") {
    Tapes tapes;
    Track track = audioTrack("clips", tapes.constant(0.25f, 3000), -0.05);
    track.clips.push_back({Beats{0.05}, tapes.constant(0.5f, 100)});
    const Stereo audio = rendered(songOf({track}), 2000);
    CHECK(audio.left[0] == 0.25f);
    CHECK(audio.left[1200] == 0.75f);
    CHECK(audio.left[1300] == 0.25f);
    CHECK(lastSound(audio.left) == 1799);
}

TEST_CASE("Thousands of events in one block all arrive") {
    std::vector<SequenceEvent> events(5000, eventAt(0.001, "B0 07 10"));
    events.push_back(eventAt(0.002, "B0 07 7F"));
    const Project flooded = songOf({synthTrack("synth", {noteAt(0.003, 1, 69)}, events)});
    const Project plain =
        songOf({synthTrack("synth", {noteAt(0.003, 1, 69)}, {events.front(), events.back()})});
    CHECK(sameBits(rendered(flooded, 2000), rendered(plain, 2000)));
}

TEST_CASE("What cannot be opened is named and the rest plays") {
    Track broken = audioTrack("broken", {.file = "/nowhere/cello.wav"});
    broken.effects = {processor("flanger")};
    Stage stage(songOf({broken, portTrack("out", "Moog", {}), synthTrack("synth", {noteAt(0, 1, 60)})}));
    CHECK_THAT(fmt::format("{}", fmt::join(stage.plan().missing, "\n")),
               Catch::Contains("cello.wav") && Catch::Contains("flanger") && Catch::Contains("Moog"));
    stage.post(command::Play{});
    CHECK(peak(stage.run(1000).left) > 0.05);
}

} // namespace stretto::test
