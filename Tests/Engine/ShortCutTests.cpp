#include "EngineRig.h"
#include "Support/BusySong.h"
#include "Support/InstructionSets.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// Tracks that come and go, with chains of every length, automation, latency, sends and synths.
Project patchySong(Tapes& tapes, int rate) {
    const AudioClip burst = tapes.of(noise(0.5f, rate / 16), rate);
    std::vector<Track> tracks{busTrack("hall", {processor("limiter")}),
                              synthTrack("synth", {noteAt(1, 0.2, 60)})};
    for (int number = 0; number < 21; ++number) {
        Track& track = tracks.emplace_back(audioTrack("", burst, number * 0.013));
        track.clips.push_back({Beats{11.5 + number * 0.02}, burst});
        track.effects = eightEffects(number);
        std::ranges::rotate(track.effects, track.effects.begin() + number % 3);
        track.effects.resize(8 - number % 5);
        track.mute = number == 4;
        if (number % 4 == 0)
            track.sends = {{"hall", -6, number % 8 == 0}};
    }
    // These change while their tracks are silent, a moment before they sound again.
    tracks[2].effects[4].id = "filter";
    tracks[2].effects[7].id = "delay";
    tracks[2].automation = {laneOf("filter.mode", {{Beats{0}, 1, Curve::hold}, {Beats{11.495}, 2}}),
                            laneOf("delay.beats", {{Beats{0}, 0.01, Curve::hold}, {Beats{11.49}, 0.02}})};
    tracks[3].effects[1].id = "eq";
    tracks[3].automation = {
        laneOf("eq.lowDb", {{Beats{0.03}, -9}, {Beats{0.09}, 9}}),
        laneOf("volumeDb", {{Beats{0.05}, 0}, {Beats{0.1}, -144}, {Beats{11.55}, -144}, {Beats{11.6}, 0}})};
    return songOf(tracks);
}

} // namespace

TEST_CASE("Vectors and threads and skipped silence give the bits of the plain path") {
    constexpr int rate = 8000;
    constexpr int frames = 13 * rate / 2;
    Tapes tapes;
    const Project song = patchySong(tapes, rate);
    std::vector<Stereo> references;
    withEachInstructionSet([&](const char* name) {
        CAPTURE(name);
        const Stereo& plain =
            references.emplace_back(rendered(song, frames, {.sampleRate = rate, .takesShortCuts = false}));
        CHECK(peak(between(plain.left, 23 * rate / 4, frames)) > 0.01);
        CHECK(sameBits(rendered(song, frames, {.sampleRate = rate, .blockSizes = {61, 128, 1000}}), plain));
        CHECK(sameBits(rendered(song, frames, {.sampleRate = rate, .threads = 3}), plain));
    });
    // Only some processors fuse a filter's products and sums.
    CHECK(largestDifference(references.front().left, references.back().left) <
          1e-5 * peak(references.back().left));
}

TEST_CASE("A strip that has nothing to play is silent by its flag once its effects are at rest") {
    Tapes tapes;
    Track track = audioTrack("burst", tapes.of(noise(0.5f, 500)));
    track.effects = eightEffects(1);
    Stage stage(songOf({track}), maxBlockFrames);
    const SignalBuffer& signal = stage.plan().stripsByTrack.at("burst")->state->beforeFader;
    stage.post(command::Play{});
    stage.run(1000);
    CHECK_FALSE(signal.isSilent());
    stage.run(6 * testRate);
    CHECK(signal.isSilent());
}

} // namespace stretto::test
