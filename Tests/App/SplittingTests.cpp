#include "Model/ClipSplitting.h"
#include "RandomSongs.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// A song whose track "cut" has one clip from about beat 0.3 to past beat 2, across a change of tempo.
class SplitBench {
public:
    Project withAudio() {
        AudioClip audio{.file = file_,
                        .offset = Seconds{fraction() / 10},
                        .reversed = random_.chance(0.5),
                        .shape = shape()};
        if (random_.chance(0.5))
            audio.duration = Seconds{1 + fraction() / 10};
        // The clip undoes its metatrack's speed, since stretching is not exact to the sample.
        audio.shape.speed = 0.5;
        return finished({group("fast", {audioTrack("cut", audio, fraction())}, {Beats{0.1}, 2})});
    }

    /// Its source has a sample on each half beat.
    Project withPlacement() {
        Track source{.id = "hits"};
        for (int hit = 0; hit < 5; ++hit)
            source.clips.push_back({Beats{hit * 0.5}, AudioClip{file_, Seconds{hit * 0.2}, Seconds{0.2}}});
        Track theme = group("theme", {source});
        theme.mute = true;
        MetatrackClip placement{"theme", Beats{below(4) / 16}, std::nullopt, shape()};
        if (random_.chance(0.7))
            placement.length = Beats{2.25};
        if (random_.chance(0.6))
            placement.loopLength = Beats{0.5 + below(8) / 16};
        return finished({theme, Track{.id = "cut", .clips = {{Beats{0.25}, placement}}}});
    }

    Project withNotes() {
        Track keys = synthTrack("cut", {noteAt(0.5, 0.5, 60), noteAt(1, 0.5, 64), noteAt(1.5, 1.5, 67)},
                                {eventAt(0.75, "B0 07 40"), eventAt(1.25, "E0 00 50")});
        return finished({group("high", {keys}, {Beats{fraction() / 4}, 2, 7})});
    }

    static Project split(const Project& song, Beats beat) {
        return splitClips(song, {{"cut", 0}}, beat, [](const Path&) { return Seconds{1.25}; }).project;
    }

    double fraction() { return below(100'000) / 100'000; }

private:
    double below(std::size_t limit) { return static_cast<double>(random_.below(limit)); }

    ClipShape shape() {
        return {.gainDb = -below(6), .fadeIn = Seconds{below(3) * 0.2}, .fadeOut = Seconds{below(3) * 0.25}};
    }

    static Project finished(const std::vector<Track>& tracks) {
        Project song = songOf(tracks);
        song.sampleRate = lowRate;
        song.tempo = TempoMap({{Beats{0}, 120}, {Beats{1.25}, 100}});
        return song;
    }

    RandomSongs random_;
    TemporaryFolder folder_;
    Path file_ = writeWav(folder_ / "noise.wav", noise(0.3f, lowRate * 5 / 4), lowRate);
};

std::size_t partsOfCut(const Project& song) {
    return findTrack(song, "cut")->clips.size();
}

} // namespace

TEST_CASE_METHOD(SplitBench, "Split audio sounds as it did through fades and reversal and transforms") {
    for (int run = 0; run < 40; ++run) {
        const Project song = withAudio();
        const Beats beat{0.65 + 1.2 * fraction()};
        INFO("run " << run << ", beat " << beat.value);
        const Project parts = split(song, beat);
        CHECK(partsOfCut(parts) == 2);
        // A sample that is lost or doubled would miss by a half or more.
        CHECK(mismatch(mixOf(song), mixOf(parts)) < 2e-3);
    }
}

TEST_CASE_METHOD(SplitBench, "A split metatrack clip sounds as it did through fades and loops") {
    for (int run = 0; run < 30; ++run) {
        const Project song = withPlacement();
        const Beats beat{0.3 + 2.1 * fraction()};
        INFO("run " << run << ", beat " << beat.value);
        const Project parts = split(song, beat);
        CHECK(partsOfCut(parts) >= 2);
        CHECK(mismatch(mixOf(song), mixOf(parts)) < 2e-3);
    }
}

TEST_CASE_METHOD(SplitBench, "A MIDI clip that is split between its notes sounds as it did") {
    for (const double inner : {0.25, 0.5, 1.0, 1.5}) {
        const Project song = withNotes();
        INFO(inner);
        const Project parts = split(song, findTrack(song, "high")->transform.toOuter(Beats{inner}));
        CHECK(partsOfCut(parts) == 2);
        CHECK(peak(mixOf(song).left) > 0.01);
        CHECK(mismatch(mixOf(song), mixOf(parts)) < 1e-6);
    }
}

} // namespace stretto::test
