#include "Model/Edits.h"
#include "Model/OutputEdits.h"
#include "Model/RulerEdits.h"
#include "Model/TrackTree.h"
#include "SampleTracks.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

Project band() {
    Track keys = midiTrack("keys");
    keys.instrument = {.id = "organ", .type = "synth"};
    keys.effects = {{.id = "tone", .type = "eq"}, {.id = "tone2", .type = "eq"}};
    keys.automation = {{"organ.sustain"}, {"tone.lowDb"}, {"tone2.lowDb"}};
    return projectOf(
        {metatrack("rhythm", {midiTrack("bass"), keys, bus("room")}), sending(midiTrack("lead"), "room")});
}

std::string idsIn(const Project& project) {
    std::string ids;
    for (const PlacedTrack& placed : placeTracks(project))
        ids += placed.depth == 0 ? "" : std::string(placed.depth, '/') + placed->id;
    return ids;
}

std::vector<std::string> targetsOfKeys(const Project& project) {
    std::vector<std::string> targets;
    for (const AutomationLane& lane : findTrack(project, "keys")->automation)
        targets.push_back(lane.target);
    return targets;
}

} // namespace

TEST_CASE("An edit copies one track and its ancestors and shares the rest") {
    const Project before = band();
    const Project after = withTrack(before, "bass", [](Track& track) { track.pan = 1; });
    CHECK(findTrack(after, "bass")->pan == 1);
    CHECK(before == band());
    CHECK(findTrack(after, "rhythm") != findTrack(before, "rhythm"));
    CHECK(findTrack(after, "keys") == findTrack(before, "keys"));
    CHECK(findTrack(after, "lead") == findTrack(before, "lead"));
    CHECK(after.tempo.get() == before.tempo.get());
}

TEST_CASE("Editing a track shares its notes") {
    const Project before = projectOf({Track{.id = "a", .type = TrackType::midi, .clips = {Clip{}}}});
    const Project after = withTrack(before, "a", [](Track& track) { track.mute = true; });
    CHECK(after.tracks()[0]->clips[0].midi()->sequence.get() ==
          before.tracks()[0]->clips[0].midi()->sequence.get());
}

TEST_CASE("A track is added at its place and given an unused id") {
    Project project = withTrackAdded(band(), midiTrack("track1"), "rhythm", 1);
    project = withTrackAdded(project, metatrack("", {Track{}}));
    CHECK(idsIn(project) == "/rhythm//bass//track1//keys//room/lead/track2//track3");
}

TEST_CASE("Removing a track removes what it holds and the sends to that") {
    CHECK(withTrackRemoved(band(), "rhythm") == projectOf({midiTrack("lead")}));
    CHECK(findTrack(withTrackRemoved(band(), "bass"), "lead")->sends.size() == 1);
}

TEST_CASE("An effect is added last and found again by its id") {
    Project project = withEffectAdded(band(), "keys", {.type = "delay"});
    project = withProcessor(project, "delay1", [](ProcessorSettings& effect) { effect.bypass = true; });
    const std::vector<ProcessorSettings>& effects = findTrack(project, "keys")->effects;
    CHECK(effects.at(2) == ProcessorSettings{.id = "delay1", .type = "delay", .bypass = true});
    CHECK_FALSE(effects[0].bypass);
}

TEST_CASE("A processor that goes takes only its own automation") {
    using Targets = std::vector<std::string>;
    CHECK(targetsOfKeys(withEffectRemoved(band(), "keys", "tone")) ==
          Targets{"organ.sustain", "tone2.lowDb"});
    CHECK(targetsOfKeys(withInstrument(band(), "keys", std::nullopt)) ==
          Targets{"tone.lowDb", "tone2.lowDb"});
    CHECK(withInstrument(band(), "keys", findTrack(band(), "keys")->instrument) == band());
}

TEST_CASE("A metatrack's port goes to its MIDI tracks until one gets an instrument") {
    const Project before = band();
    std::vector<TrackId> players;
    for (const Track* player : midiTracksIn(*findTrack(before, "rhythm")))
        players.push_back(player->id);
    const Project project =
        withInstrument(withPortOfEach(before, players, "Rack"), "bass", ProcessorSettings{.type = "synth"});
    CHECK(findTrack(project, "keys")->port == "Rack");
    for (const std::string_view id : {"bass", "room", "rhythm", "lead"})
        CHECK(findTrack(project, id)->port.empty());
}

TEST_CASE("Tempo and meter edits change the one that is in force") {
    Project project{.tempo = TempoMap({{Beats{8}, 90}}), .meter = MeterMap({{Beats{8}, 3, 4}})};
    project = withMeterAt(withTempoAt(project, Beats{10}, 60), Beats{7}, 7, 8);
    CHECK(*project.tempo == TempoMap({{Beats{0}, 120}, {Beats{8}, 60}}));
    CHECK(*project.meter == MeterMap({{Beats{0}, 7, 8}, {Beats{8}, 3, 4}}));
}

TEST_CASE("An edit that cannot be made says why") {
    CHECK_THROWS_WITH(withEffectAdded(band(), "harp", {}), R"(there is no track "harp")");
    CHECK_THROWS_WITH(withTrackRemoved(band(), masterId), Catch::Contains("no track"));
    CHECK_THROWS_WITH(withTrackAdded(band(), {}, "bass"), Catch::Contains(R"("bass" is not a metatrack)"));
    CHECK_THROWS_WITH(withInstrument(band(), "room", {}), Catch::Contains(R"("room" is not a MIDI track)"));
    CHECK_THROWS_WITH(withEffectRemoved(band(), "keys", "organ"), R"("keys" has no effect "organ")");
    CHECK_THROWS_WITH(withProcessor(band(), "fuzz", [](ProcessorSettings&) {}),
                      R"(there is no effect or instrument "fuzz")");
    CHECK_THROWS_WITH(withTempoAt(band(), Beats{0}, std::nan("")), "a tempo must be from 1 to 60000000 bpm");
    CHECK_THROWS_WITH(withMeterAt(band(), Beats{0}, 4, 5), Catch::StartsWith("4/5 is not a meter"));
}

} // namespace stretto::test
