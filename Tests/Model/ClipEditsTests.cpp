#include "Core/Error.h"
#include "Model/ClipGroups.h"
#include "Model/Edits.h"
#include "SampleTracks.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

const ClipRef theTake{"voice", 0};
const ClipRef thePhrase{"keys", 0};

std::optional<Seconds> tenSecondFile(const Path&) {
    return Seconds{10};
}

/// At 120 bpm. The take sounds from beat 8 to 16, and the phrase, at half speed, from beat 12 to 28.
Project takeAndPhrase(bool reversed = false) {
    const AudioClip take{
        .file = "/take.wav", .offset = Seconds{1}, .duration = Seconds{4}, .reversed = reversed};
    Track keys = midiTrack("keys");
    keys.clips = {{Beats{4}, MidiClip{.length = Beats{8}, .offset = Beats{1}}}};
    return projectOf({Track{.id = "voice", .clips = {{Beats{8}, take}}}, midiTrack("lead"),
                      metatrack("slow", {keys}, {.offset = Beats{4}, .speed = 0.5})});
}

Clip trimmedClip(const Project& project, const ClipRef& clip, ClipEdge edge, double beat) {
    return *findClip(withClipTrimmed(project, clip, edge, Beats{beat}, tenSecondFile), clip);
}

const ClipRef theEntry{"answer", 0};

/// The phrase's metatrack, which ends at beat 28, is placed at beat 40.
Project withEntry(const MetatrackClip& entry) {
    return withTrackAdded(takeAndPhrase(), {.id = "answer", .clips = {{Beats{40}, entry}}});
}

Project withTake(const std::function<void(AudioClip&)>& change) {
    Project project = takeAndPhrase();
    project.tempo = TempoMap({{Beats{0}, 120}, {Beats{12}, 60}});
    return withClip(project, theTake, [&](Clip& clip) { change(std::get<AudioClip>(clip.content)); });
}

Clip stretchedClip(const Project& project, const ClipRef& clip, ClipEdge edge, double beat) {
    return *findClip(withClipStretched(project, clip, edge, Beats{beat}, tenSecondFile), clip);
}

} // namespace

TEST_CASE("A clip moves to where it is to sound whatever its metatrack does") {
    CHECK(findClip(moveClips(takeAndPhrase(), {thePhrase}, Beats{12}).project, thePhrase)->start ==
          Beats{10});
    CHECK(findClip(moveClips(takeAndPhrase(), {thePhrase}, Beats{-11}).project, thePhrase)->start ==
          Beats{0});
}

TEST_CASE("A clip moves only to a track of its own kind") {
    const Project moved = moveClips(takeAndPhrase(), {thePhrase}, Beats{12}, {{"keys", "lead"}}).project;
    CHECK_FALSE(findClip(moved, thePhrase));
    CHECK(findClip(moved, {"lead", 0})->start == Beats{24});
    CHECK_THROWS_WITH(moveClips(takeAndPhrase(), {theTake}, Beats{0}, {{"voice", "lead"}}),
                      Catch::Contains("cannot hold"));
}

TEST_CASE("Removing a clip that is not there names it") {
    CHECK_FALSE(findClip(withClipsRemoved(takeAndPhrase(), {theTake}), theTake));
    CHECK_THROWS_WITH(withClipsRemoved(takeAndPhrase(), {{"voice", 1}}), Catch::Contains("no clip 2"));
}

TEST_CASE("Trimming a MIDI clip leaves its notes where they sound") {
    const Clip later = trimmedClip(takeAndPhrase(), thePhrase, ClipEdge::start, 16);
    CHECK(later == Clip{Beats{6}, MidiClip{.length = Beats{6}, .offset = Beats{3}}});
    const Clip earliest = trimmedClip(takeAndPhrase(), thePhrase, ClipEdge::start, 0);
    CHECK(earliest == Clip{Beats{3}, MidiClip{.length = Beats{9}}});
    CHECK(trimmedClip(takeAndPhrase(), thePhrase, ClipEdge::end, 20).midi()->length == Beats{4});
}

TEST_CASE("Trimming an audio clip stops at the ends of its file") {
    const Clip later = trimmedClip(takeAndPhrase(), theTake, ClipEdge::start, 10);
    CHECK(later.start == Beats{10});
    CHECK(later.audio()->offset == Seconds{2});
    CHECK(later.audio()->duration == Seconds{3});

    const Clip earliest = trimmedClip(takeAndPhrase(), theTake, ClipEdge::start, 0);
    CHECK(earliest.start == Beats{6});
    CHECK(earliest.audio()->offset == Seconds{0});
    CHECK(trimmedClip(takeAndPhrase(), theTake, ClipEdge::end, 100).audio()->duration == Seconds{9});
}

TEST_CASE("Trimming a reversed clip cuts the other end of its file") {
    const AudioClip start = *trimmedClip(takeAndPhrase(true), theTake, ClipEdge::start, 10).audio();
    CHECK(start.offset == Seconds{1});
    CHECK(start.duration == Seconds{3});
    const AudioClip end = *trimmedClip(takeAndPhrase(true), theTake, ClipEdge::end, 14).audio();
    CHECK(end.offset == Seconds{2});
    CHECK(end.duration == Seconds{3});
}

TEST_CASE("No trim empties an audio clip or reaches outside its file") {
    checkProperty([](bool reversed) {
        Project project = takeAndPhrase(reversed);
        for (int step = 0; step < 6; ++step) {
            const ClipEdge edge = *rc::gen::element(ClipEdge::start, ClipEdge::end);
            const Beats beat{*rc::gen::resize(100, rc::gen::inRange(-40, 200)) / 4.0};
            project = withClipTrimmed(project, theTake, edge, beat, tenSecondFile);
            const Clip& clip = *findClip(project, theTake);
            RC_ASSERT(clip.start.value >= 0);
            RC_ASSERT(clip.audio()->offset.value >= 0);
            RC_ASSERT(clip.audio()->duration->value > 0);
            RC_ASSERT((clip.audio()->offset + *clip.audio()->duration).value <= 10 + 1e-9);
        }
    });
}

TEST_CASE("Fades reach the pointer but not past each other") {
    Project project = withClipFaded(takeAndPhrase(), theTake, ClipEdge::start, Beats{11}, tenSecondFile);
    project = withClipFaded(project, theTake, ClipEdge::end, Beats{0}, tenSecondFile);
    CHECK(findClip(project, theTake)->audio()->shape.fadeIn == Seconds{1.5});
    CHECK(findClip(project, theTake)->audio()->shape.fadeOut == Seconds{2.5});
    CHECK_THROWS_AS(withClipFaded(project, thePhrase, ClipEdge::end, Beats{0}, tenSecondFile), Error);
}

TEST_CASE("A metatrack clip is trimmed in its source's beats and no further than their start") {
    const Project project = withEntry({"slow", Beats{4}, std::nullopt, {.speed = 2}});
    CHECK(trimmedClip(project, theEntry, ClipEdge::start, 43) ==
          Clip{Beats{43}, MetatrackClip{"slow", Beats{10}, std::nullopt, {.speed = 2}}});
    CHECK(trimmedClip(project, theEntry, ClipEdge::start, 0).start == Beats{38});
    CHECK(trimmedClip(project, theEntry, ClipEdge::end, 45).metatrack()->length == Beats{5});
}

TEST_CASE("A loop repeats what the clip played and its start moves by whole passes") {
    Project project = withEntry({"slow", Beats{20}, std::nullopt, {.speed = 2}});
    project = withClipLooped(project, theEntry, true, tenSecondFile);
    project = withClipTrimmed(project, theEntry, ClipEdge::end, Beats{50}, tenSecondFile);
    CHECK(trimmedClip(project, theEntry, ClipEdge::start, 45) ==
          Clip{Beats{44}, MetatrackClip{"slow", Beats{20}, Beats{6}, {.speed = 2}, Beats{8}}});
    CHECK(trimmedClip(project, theEntry, ClipEdge::start, 99).start == Beats{48});
    CHECK(findClip(duplicateClips(project, {theEntry}, tenSecondFile).project, {"answer", 1})->start ==
          Beats{50});
}

TEST_CASE("A stretched clip keeps its material and its other edge") {
    const Project project = withEntry({"slow", Beats{12}, Beats{8}});
    CHECK(stretchedClip(project, theEntry, ClipEdge::start, 32) ==
          Clip{Beats{32}, MetatrackClip{"slow", Beats{12}, Beats{16}, {.speed = 0.5}}});
    CHECK(stretchedClip(project, theEntry, ClipEdge::end, 0) ==
          Clip{Beats{40}, MetatrackClip{"slow", Beats{12}, Beats{0.5}, {.speed = 16}}});

    // From beat 8 to 18 is 8 seconds, or 10 beats.
    CHECK(stretchedClip(withTake([](AudioClip&) {}), theTake, ClipEdge::end, 18).audio()->shape.speed == 0.5);
    const Project following = withClipFollowingTempo(withTake([](AudioClip&) {}), theTake, true);
    CHECK(stretchedClip(following, theTake, ClipEdge::end, 18).audio()->shape.speed == 0.8);
}

TEST_CASE("Stretched audio is trimmed in its file's time and keeps its fades in real time") {
    const Project slow = withTake([](AudioClip& take) { take.shape = {.fadeIn = Seconds{5}, .speed = 0.5}; });
    const AudioClip shortened = *trimmedClip(slow, theTake, ClipEdge::end, 14).audio();
    CHECK(shortened.duration == Seconds{2});
    CHECK(shortened.shape.fadeIn == Seconds{4});

    const Project following = withTake([](AudioClip& take) { take.bpm = 120; });
    CHECK(trimmedClip(following, theTake, ClipEdge::start, 14).audio()->offset == Seconds{4});
}

} // namespace stretto::test
