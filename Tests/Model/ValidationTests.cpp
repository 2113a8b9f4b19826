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

} // namespace stretto::test
