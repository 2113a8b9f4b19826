#include "Model/Validation.h"
#include "SampleTracks.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

/// Metatracks side by side, each of which plays the one before it `clips` times.
Project canon(int metatracks, std::size_t clips) {
    Tracks tracks{metatrack("1", {})};
    for (int level = 2; level <= metatracks; ++level) {
        const TrackId id = std::to_string(level);
        tracks.emplace_back(metatrack(id, {playerOf(std::to_string(level - 1), "player" + id, clips)}));
    }
    return projectOf(tracks);
}

Project nestedMetatracks(int depth) {
    Track track = midiTrack("leaf");
    for (int level = 0; level < depth; ++level)
        track = metatrack(std::to_string(level), {track});
    return projectOf({track});
}

} // namespace

TEST_CASE("Metatracks nest 32 deep and no more") {
    CHECK_NOTHROW(validate(nestedMetatracks(32)));
    CHECK_THROWS_WITH(validate(nestedMetatracks(33)), Catch::Contains("more than 32 deep"));
}

TEST_CASE("Nesting counts through metatrack clips") {
    CHECK_NOTHROW(validate(canon(32, 1)));
    CHECK_THROWS_WITH(validate(canon(33, 1)), Catch::Contains(R"(more than 32 deep in "33")"));
}

TEST_CASE("Each metatrack clip counts as the tracks that it holds") {
    // Four tracks of their own, and two more for each clip.
    const auto withClips = [](std::size_t count) {
        return projectOf(
            {metatrack("theme", {midiTrack("a")}), playerOf("theme", "echo", count), bus("spare")});
    };
    CHECK_NOTHROW(validate(withClips(4'998)));
    CHECK_THROWS_WITH(validate(withClips(4'999)), Catch::Contains("more than 10,000 tracks"));
}

TEST_CASE("Clips that multiply at every level are refused without being expanded") {
    CHECK_THROWS_WITH(validate(canon(32, 100)), Catch::Contains("more than 10,000 tracks"));
}

TEST_CASE("Each metatrack clip counts as the notes that it holds") {
    Track dense = midiTrack("dense");
    dense.clips.assign(1'000,
                       {.content = MidiClip{.sequence = MidiSequence{.notes = std::vector<Note>(1'000)}}});
    CHECK_NOTHROW(validate(projectOf({metatrack("million", {dense}), playerOf("million", "echo", 99)})));
    CHECK_THROWS_WITH(validate(projectOf({metatrack("million", {dense}), playerOf("million", "echo", 100)})),
                      Catch::Contains("more than 100 million notes"));
}

TEST_CASE("Values up to the edges of a project file's ranges are valid") {
    Track loud = metatrack("loud", {}, {Beats{-4}, 16, -127});
    loud.volumeDb = 60;
    loud.pan = -1;
    const AudioClip audio{.duration = Seconds{0}, .shape = {.gainDb = -1e300, .speed = 0.0625, .pitch = 127}};
    CHECK_NOTHROW(validate(projectOf({loud, Track{.id = "tape", .clips = {{.content = audio}}}})));
}

TEST_CASE("A value that a project file cannot hold is refused with its track") {
    const auto checkRefused = [](const Track& track, const std::string& value) {
        CHECK_THROWS_WITH(validate(projectOf({track, bus("hall"), metatrack("theme", {})})),
                          R"("a" cannot have )" + value);
    };
    const auto holding = [](const auto& content) {
        return Track{.id = "a", .clips = {{.content = content}}};
    };
    checkRefused({.id = "a", .volumeDb = 60.5}, "a level in dB of 60.5");
    checkRefused({.id = "a", .pan = std::nan("")}, "a pan of nan");
    checkRefused({.id = "a", .sends = {{"hall", 61.5}}}, "a level in dB of 61.5");
    checkRefused(metatrack("a", {}, {.speed = 16.5}), "a speed of 16.5");
    checkRefused(holding(AudioClip{.shape = {.pitch = -127.5}}), "a pitch of -127.5");
    checkRefused(holding(AudioClip{.shape = {.fadeOut = Seconds{-0.5}}}), "a length of -0.5");
    checkRefused(holding(AudioClip{.bpm = 0.5}), "a tempo of 0.5");
    checkRefused(holding(MetatrackClip{.metatrack = "theme", .length = Beats{-0.5}}), "a length of -0.5");
}

} // namespace stretto::test
