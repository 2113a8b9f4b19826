#include "Model/ClipSplitting.h"
#include "Model/ClipTiers.h"
#include "Model/Edits.h"
#include "Model/Import.h"
#include "Model/Metatracks/Copying.h"
#include "Model/Metatracks/Grouping.h"
#include "Model/Metatracks/Placing.h"
#include "Model/Metatracks/Thawing.h"
#include "Model/Pasting.h"
#include "SampleTracks.h"
#include "Support/Property.h"

namespace stretto::test {
namespace {

std::optional<Seconds> twoSecondFile(const Path&) {
    return Seconds{2};
}

Clip soundAt(double start, double seconds = 2) {
    return {Beats{start}, AudioClip{.file = "/sound.wav", .duration = Seconds{seconds}}};
}

Clip typedPhraseAt(double start) {
    return {Beats{start}, MidiClip{.length = Beats{4}, .notation = std::string("c d e f")}, "Phrase", true};
}

/// From the top: drums, bass (MIDI), the half-speed metatrack "slow" from beat 4 with pad, and then spare and
/// organ (MIDI). The pad's clip sounds from beat 8.
Project fiveLanes() {
    return projectOf(
        {Track{.id = "drums", .clips = {soundAt(4), soundAt(12)}},
         Track{.id = "bass", .type = TrackType::midi, .clips = {typedPhraseAt(6)}},
         metatrack("slow", {Track{.id = "pad", .clips = {soundAt(2)}}}, {.offset = Beats{4}, .speed = 0.5}),
         Track{.id = "spare"}, midiTrack("organ")});
}

std::vector<double> startsOn(const Project& project, std::string_view track) {
    std::vector<double> starts;
    for (const Clip& clip : findTrack(project, track)->clips)
        starts.push_back(clip.start.value);
    return starts;
}

std::vector<StackedClip> stackOf(const std::vector<Clip>& clips) {
    const Project project = projectOf({Track{.id = "takes", .clips = clips}});
    return stackClips(placeTracks(project)[1], ClipTiming(project, twoSecondFile));
}

Clip mutedTake(Clip clip) {
    clip.mute = true;
    return clip;
}

using Starts = std::vector<double>;

} // namespace

TEST_CASE("Clips that move together keep their distances when one meets the start of its track") {
    const Project moved = moveClips(fiveLanes(), {{"drums", 1}, {"pad", 0}}, Beats{-100}).project;
    CHECK(startsOn(moved, "pad") == Starts{0});
    CHECK(startsOn(moved, "drums") == Starts{4, 8});
}

TEST_CASE("A take from before its metatrack begins is moved and trimmed where it is") {
    const Project project =
        projectOf({metatrack("late", {Track{.id = "take", .clips = {soundAt(-24)}}}, {.offset = Beats{32}})});
    CHECK(startsOn(moveClips(project, {{"take", 0}}, Beats{1}).project, "take") == Starts{-23});
    CHECK(startsOn(moveClips(project, {{"take", 0}}, Beats{-100}).project, "take") == Starts{-32});
    CHECK(startsOn(withClipTrimmed(project, {"take", 0}, ClipEdge::start, Beats{9}, twoSecondFile), "take") ==
          Starts{-23});
}

TEST_CASE("Clips that change tracks are found again where they went") {
    const EditedClips moved =
        moveClips(fiveLanes(), {{"pad", 0}, {"drums", 0}}, Beats{2}, {{"drums", "pad"}, {"pad", "spare"}});
    CHECK(moved.clips == ClipRefs{{"spare", 0}, {"pad", 0}});
    CHECK(startsOn(moved.project, "drums") == Starts{12});
    CHECK(startsOn(moved.project, "pad") == Starts{1});
    CHECK(startsOn(moved.project, "spare") == Starts{10});
}

TEST_CASE("Duplicated clips follow the last of the originals") {
    const EditedClips copies = duplicateClips(fiveLanes(), {{"drums", 0}, {"bass", 0}}, twoSecondFile);
    CHECK(startsOn(copies.project, "drums") == Starts{4, 12, 10});
    CHECK(*findClip(copies.project, copies.clips[1]) == typedPhraseAt(12));
}

TEST_CASE("Clips shift across lanes only where each finds its own kind") {
    const Project song = fiveLanes();
    const ClipRefs clips{{"drums", 0}, {"bass", 0}};
    CHECK(shiftAcrossLanes(song, song, clips, "drums", "spare") ==
          TrackChanges{{"drums", "spare"}, {"bass", "organ"}});
    CHECK_FALSE(shiftAcrossLanes(song, song, clips, "drums", "pad"));
    CHECK_FALSE(shiftAcrossLanes(song, song, clips, "bass", "drums"));
    CHECK_FALSE(shiftAcrossLanes(song, song, clips, "drums", "slow"));
}

TEST_CASE("Pasted clips go to the chosen track or else back to their own") {
    const Project source = fiveLanes();
    const ClipRefs clips{{"bass", 0}, {"drums", 0}};
    const Project cut = withClipsRemoved(source, clips);
    const Project elsewhere = pasteClips(cut, source, clips, Beats{20}, "spare").project;
    CHECK(startsOn(elsewhere, "spare") == Starts{20});
    CHECK(findTrack(elsewhere, "organ")->clips == std::vector{typedPhraseAt(22)});
    CHECK(startsOn(pasteClips(cut, source, clips, Beats{20}, "slow").project, "drums") == Starts{12, 20});
    CHECK_THROWS_WITH(pasteClips(projectOf({bus("hall")}), source, clips, Beats{0}, "hall"),
                      Catch::Contains("select a track"));
}

TEST_CASE("Pasted tracks lead to each other's copies and lose what the song lacks") {
    const Project source = projectOf(
        {metatrack("theme", {midiTrack("tune")}), sending(playerOf("theme", "echo"), "hall"), bus("hall")});
    const Outcome both = pasteTracks(source, source, {"theme", "echo"}, "echo");
    const Tracks& tracks = both.project.tracks();
    REQUIRE(tracks.size() == 5);
    CHECK(both.losses.empty());
    CHECK(both.track == tracks[2]->id);
    CHECK(tracks[2]->children.at(0)->id != "tune");
    CHECK(tracks[3]->clips.at(0).metatrack()->metatrack == tracks[2]->id);
    CHECK(tracks[3]->sends.at(0).bus == "hall");

    const Outcome alone = pasteTracks({}, source, {"echo"}, {});
    CHECK(alone.losses.size() == 2);
    CHECK(alone.project.tracks().at(0)->clips.empty());
    CHECK(alone.project.tracks().at(0)->sends.empty());
}

TEST_CASE("An import lands on a track only if it is one track of that kind") {
    const Project sound = projectOf({Track{.id = "file", .clips = {soundAt(0)}}});
    CHECK(startsOn(withImportOnto(fiveLanes(), sound, Beats{12}, "pad"), "pad") == Starts{2, 4});
    CHECK(withImportOnto(fiveLanes(), sound, Beats{12}, "bass").tracks().size() == 6);
    CHECK(withImportOnto(fiveLanes(), fiveLanes(), Beats{12}, "drums").tracks().size() == 6);
}

TEST_CASE("Gain and reverse and trim apply to those of the clips that have them") {
    const ClipRefs clips{{"drums", 0}, {"bass", 0}};
    Project song = withClipsReversed(withClipsAmplified(fiveLanes(), clips, 100), clips);
    CHECK(findClip(song, clips[0])->audio()->shape.gainDb == maxClipGainDb);
    CHECK(findClip(song, clips[0])->audio()->reversed);
    CHECK(*findClip(song, clips[1]) == typedPhraseAt(6));
    song = withClipsTrimmed(song, clips, ClipEdge::start, Beats{1}, twoSecondFile);
    CHECK(findClip(song, clips[0])->audio()->duration == Seconds{1.5});
    CHECK(*findClip(song, clips[1]) ==
          Clip{Beats{7}, MidiClip{Beats{3}, Beats{1}, {}, std::string("c d e f")}, "Phrase", true});
}

TEST_CASE("Both halves of a split MIDI clip keep its text and name and mute") {
    const EditedClips split = splitClips(fiveLanes(), allClips(fiveLanes()), Beats{9}, twoSecondFile);
    const Shared<std::string> text = std::string("c d e f");
    CHECK(split.clips == ClipRefs{{"bass", 1}, {"pad", 1}});
    CHECK(findTrack(split.project, "bass")->clips ==
          std::vector<Clip>{{Beats{6}, MidiClip{Beats{3}, Beats{0}, {}, text}, "Phrase", true},
                            {Beats{9}, MidiClip{Beats{1}, Beats{3}, {}, text}, "Phrase", true}});
    CHECK(splitClips(fiveLanes(), {{"bass", 0}}, Beats{6}, twoSecondFile).project == fiveLanes());
}

TEST_CASE("A loop that is split inside a pass goes on with the rest of that pass") {
    const MetatrackClip loop{"slow", Beats{4}, Beats{12}, {}, Beats{4}};
    const Project song =
        withTrack(fiveLanes(), "spare", [&](Track& track) { track.clips = {{Beats{0}, loop}}; });
    CHECK(findTrack(splitClips(song, {{"spare", 0}}, Beats{5}, twoSecondFile).project, "spare")->clips ==
          std::vector<Clip>{{Beats{0}, MetatrackClip{"slow", Beats{4}, Beats{5}, {}, Beats{4}}},
                            {Beats{5}, MetatrackClip{"slow", Beats{5}, Beats{3}}},
                            {Beats{8}, MetatrackClip{"slow", Beats{4}, Beats{4}, {}, Beats{4}}}});
}

TEST_CASE("The parts of a stretched clip play the same part of its file at each beat") {
    checkProperty([](bool reversed, bool followsTempo) {
        const double speed = *rc::gen::element(0.5, 1.0, 1.7);
        const Beats cut{8 + *rc::gen::inRange(1, 300) / 100.0};
        Project song = withClip(fiveLanes(), {"pad", 0}, [&](Clip& clip) {
            clip.content =
                AudioClip{"/sound.wav", Seconds{0.25},    Seconds{1.6},
                          reversed,     {.speed = speed}, followsTempo ? std::optional(100.0) : std::nullopt};
        });
        song.tempo = TempoMap({{Beats{0}, 120}, {Beats{9.5}, 133}});
        const Project split = splitClips(song, {{"pad", 0}}, cut, twoSecondFile).project;
        const auto inFile = [&](const Clip& clip, Beats beat) {
            const Seconds played = AudioClipClock(clip, {Beats{4}, 0.5}, *song.tempo).playedAt(beat);
            return (clip.audio()->offset + (reversed ? *clip.audio()->duration - played : played)).value;
        };
        const Clip& whole = *findClip(song, {"pad", 0});
        const std::vector<Clip>& parts = findTrack(split, "pad")->clips;
        RC_ASSERT(parts.size() == 2u);
        RC_ASSERT(std::abs((*parts[0].audio()->duration + *parts[1].audio()->duration).value - 1.6) < 1e-9);
        RC_ASSERT(std::abs(inFile(parts[0], Beats{8}) - inFile(whole, Beats{8})) < 3e-5);
        RC_ASSERT(std::abs(inFile(parts[1], Beats{11}) - inFile(whole, Beats{11})) < 3e-5);
    });
}

TEST_CASE("Metatrack operations keep the names and mutes of clips") {
    const Clip take{Beats{2}, AudioClip{.file = "/sound.wav"}, "Take", true};
    const Clip entry{Beats{2}, MetatrackClip{"theme"}, "Entry", true};
    const Project song = projectOf(
        {metatrack("theme", {midiTrack("tune")}),
         metatrack("outer",
                   {metatrack("inner",
                              {Track{.id = "a", .clips = {take, entry}},
                               Track{.id = "b", .type = TrackType::midi, .clips = {typedPhraseAt(0)}}},
                              {Beats{1}, 2, 3})})});
    for (const Outcome& outcome :
         {flattenMetatrack(song, "outer"), ungroupMetatrack(song, "inner"), ungroupMetatrack(song, "theme"),
          groupTracks(song, {"a", "theme"}), moveTracks(song, {"a", "b"}, masterId),
          makeClipUnique(song, {"a", 1}), duplicateTrack(song, "outer")}) {
        std::set<std::string> names;
        for (const ClipRef& clip : allClips(outcome.project)) {
            CHECK(findClip(outcome.project, clip)->mute);
            names.insert(findClip(outcome.project, clip)->name);
        }
        CHECK(names == std::set<std::string>{"Take", "Entry", "Phrase"});
    }
}

TEST_CASE("A freeze outlasts a clip's new name but not its mute") {
    const Project song = fiveLanes();
    CHECK(freezeHolds(song, withClip(song, {"drums", 0}, [](Clip& clip) { clip.name = "Fill"; }), "drums"));
    CHECK_FALSE(
        freezeHolds(song, withClip(song, {"drums", 0}, [](Clip& clip) { clip.mute = true; }), "drums"));
}

TEST_CASE("Muted takes are stacked under the one that is heard") {
    const auto stack =
        stackOf({mutedTake(soundAt(0)), mutedTake(soundAt(0)), soundAt(0), mutedTake(soundAt(4))});
    std::vector<std::pair<int, int>> tiers;
    tiers.reserve(stack.size());
    for (const StackedClip& clip : stack)
        tiers.emplace_back(clip.tier, clip.lowerTiers);
    CHECK(tiers == std::vector<std::pair<int, int>>{{1, 2}, {2, 2}, {0, 2}, {0, 0}});
}

TEST_CASE("However clips overlap the start of each can be seen") {
    checkProperty(
        [](const std::vector<std::tuple<std::uint8_t, std::uint8_t, bool>>& drawn) {
            std::vector<Clip> clips;
            for (const auto& [start, length, isMuted] : drawn)
                clips.emplace_back(soundAt(start % 16, 0.5 * (1 + length % 4))).mute = isMuted;
            const std::vector<StackedClip> stack = stackOf(clips);
            RC_ASSERT(stack.size() == clips.size());
            for (auto clip = stack.begin(); clip != stack.end(); ++clip)
                for (auto later = clip + 1; later != stack.end(); ++later)
                    RC_ASSERT(later->tier != clip->tier || later->span.start > clip->span.start);
        },
        50);
}

} // namespace stretto::test
