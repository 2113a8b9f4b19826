#include "Model/ClipTiming.h"
#include "SampleTracks.h"

#include <catch2/catch.hpp>

namespace stretto::test {

TEST_CASE("An empty track takes under a kilobyte") {
    STATIC_REQUIRE(sizeof(Track) < 1024);
}

TEST_CASE("A transform maps inner beats by its offset and speed") {
    const Transform halfSpeed{Beats{4}, 0.5, -2.6};
    CHECK(halfSpeed.toOuter(Beats{3}).value == 10);
    CHECK(halfSpeed.toInner(Beats{10}).value == 3);
    CHECK(halfSpeed.semitones() == -3);
}

TEST_CASE("Down the tree speeds multiply and pitches add") {
    const Project project =
        projectOf({metatrack("outer", {metatrack("inner", {midiTrack("leaf")}, {Beats{1}, 4, 0.4})},
                             {Beats{8}, 0.5, 0.4}),
                   bus("last")});
    const std::vector<PlacedTrack> placed = placeTracks(project);
    REQUIRE(placed.size() == 5);
    CHECK(placed[3]->id == "leaf");
    CHECK(placed[3].depth == 3);
    CHECK(placed[3].parent == 2);
    CHECK(placed[3].transform == Transform{Beats{10}, 2, 0.8});
    CHECK(placed[3].transform.semitones() == 1);
    CHECK(placed[4].transform == Transform{});
}

TEST_CASE("Tracks and their parents are found by id") {
    const Project project = projectOf({metatrack("group", {midiTrack("leaf")})});
    CHECK(findTrack(project, "leaf") == project.tracks()[0]->children[0].get());
    CHECK(findParent(project, "leaf")->id == "group");
    CHECK(findParent(project, "group")->id == masterId);
    CHECK(findParent(project, masterId) == nullptr);
    CHECK(findTrack(project, "absent") == nullptr);
}

TEST_CASE("An audio clip plays no further than its file") {
    CHECK(playedLength({.offset = Seconds{1}}, Seconds{5}).value == 4);
    CHECK(playedLength({.offset = Seconds{1}, .duration = Seconds{2}}, Seconds{5}).value == 2);
    CHECK(playedLength({.offset = Seconds{4}, .duration = Seconds{2}}, Seconds{5}).value == 1);
    CHECK(playedLength({.offset = Seconds{6}}, Seconds{5}).value == 0);
    CHECK(playedLength({.duration = Seconds{2}}, std::nullopt).value == 2);
}

TEST_CASE("Content ends with its last clip after transforms and tempo") {
    const AudioLengths threeSeconds = [](const Path&) { return Seconds{3}; };
    Track notes = midiTrack("notes");
    notes.clips = {{Beats{1}, MidiClip{Beats{2}}}};
    CHECK(contentEnd(projectOf({metatrack("slow", {notes}, {Beats{4}, 0.5})}), threeSeconds).value == 10);

    // From beat 2, one second at 120 bpm and two at 60.
    Project recording = projectOf({notes, Track{.id = "take", .clips = {{Beats{2}, AudioClip{}}}}});
    recording.tempo = TempoMap({{Beats{4}, 60}});
    CHECK(contentEnd(recording, threeSeconds).value == 6);
}

} // namespace stretto::test
