#include "Core/Error.h"
#include "Model/Edits.h"
#include "Model/PointEdits.h"
#include "Model/RulerEdits.h"
#include "Model/SendEdits.h"
#include "Model/TrackEdits.h"
#include "Model/TrackTree.h"
#include "Model/Validation.h"
#include "SampleTracks.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

Project smallMix() {
    Track lead = sending(midiTrack("lead"), "room");
    lead.effects = {{.id = "a", .type = "eq"}, {.id = "b", .type = "eq"}, {.id = "c", .type = "eq"}};
    return projectOf({metatrack("group", {midiTrack("bass"), bus("room")}), lead,
                      sending(bus("hall"), "plate"), bus("plate"), playerOf("group", "echo")});
}

std::string labelsIn(const Track& parent) {
    std::string labels;
    for (const Shared<Track>& child : parent.children)
        labels += child->label() + ";";
    return labels;
}

bool isValidProject(const Project& project) {
    try {
        validate(project);
        return true;
    } catch (const Error&) {
        return false;
    }
}

const LaneRef leadVolume{"lead", "volumeDb"};

std::vector<AutomationPoint> leadVolumePoints(const Project& project) {
    return *findLane(*findTrack(project, "lead"), "volumeDb")->points;
}

} // namespace

TEST_CASE("A new track goes after its neighbour or into a metatrack with a name of its own") {
    Project project = withNewTrack(smallMix(), TrackType::audio, "bass");
    project = withNewTrack(project, TrackType::audio, "group");
    CHECK(labelsIn(*findTrack(project, "group")) == "bass;Audio 1;room;Audio 2;");
    CHECK(withNewTrack(project, TrackType::midi).tracks().back()->name == "MIDI 1");
}

TEST_CASE("A track that is moved keeps the sends to it") {
    const Project project = withTrackMoved(smallMix(), "room", masterId, 0);
    CHECK(labelsIn(*project.master) == "room;group;lead;hall;plate;echo;");
    CHECK(findTrack(project, "lead")->sends.size() == 1);
    CHECK_THROWS_WITH(withTrackMoved(project, "group", "group"), Catch::Contains("inside itself"));
}

TEST_CASE("A track shifts among its siblings as far as there is room") {
    CHECK(labelsIn(*withTrackShifted(smallMix(), "lead", 2).master) == "group;hall;plate;lead;echo;");
    CHECK(labelsIn(*findTrack(withTrackShifted(smallMix(), "room", -3), "group")) == "room;bass;");
    CHECK(withTrackShifted(smallMix(), "room", 1) == smallMix());
}

TEST_CASE("A loop that has no span is turned on over four bars") {
    const Project project = withLoopToggled({.meter = MeterMap({{Beats{0}, 3, 4}})}, Beats{7});
    CHECK(project.loop == Region{{Beats{6}, Beats{18}}, true});
    CHECK(withLoopToggled(project, Beats{40}).loop == Region{{Beats{6}, Beats{18}}, false});
}

TEST_CASE("An effect moves along its chain as far as there is room") {
    const auto chainAfter = [](std::string_view effect, int places) {
        std::string ids;
        const Project project = withEffectMoved(smallMix(), "lead", effect, places);
        for (const ProcessorSettings& each : findTrack(project, "lead")->effects)
            ids += each.id;
        return ids;
    };
    CHECK(chainAfter("a", 1) == "bac");
    CHECK(chainAfter("c", -5) == "cab");
    CHECK(chainAfter("c", 1) == "abc");
}

TEST_CASE("The sends on offer are exactly the new ones that make no cycle") {
    const Project project = smallMix();
    for (const PlacedTrack& sender : placeTracks(project)) {
        if (sender.depth == 0)
            continue;
        std::vector<TrackId> expected;
        for (const TrackId bus : {"room", "hall", "plate"})
            if (std::ranges::count(sender->sends, bus, &Send::bus) == 0 &&
                isValidProject(withSendAdded(project, sender->id, bus)))
                expected.push_back(bus);
        CAPTURE(sender->id);
        CHECK(possibleSends(project, sender->id) == expected);
    }
}

TEST_CASE("Sends are added and changed and removed") {
    Project project = withSendToNewBus(smallMix(), "lead");
    project = withSend(project, "lead", 1, [](Send& send) { send.preFader = true; });
    project = withSendRemoved(project, "lead", 0);
    CHECK(project.tracks().back()->name == "Bus 1");
    CHECK(findTrack(project, "lead")->sends == std::vector<Send>{{project.tracks().back()->id, -12, true}});
    CHECK_THROWS_WITH(withSendRemoved(project, "lead", 1), Catch::Contains("no send 2"));
}

TEST_CASE("Automation points stay in order of time") {
    Project project = smallMix();
    for (const double beat : {8.0, -1.0, 4.0})
        project = withPointAdded(project, leadVolume, {Beats{beat}, beat});
    CHECK(leadVolumePoints(project) ==
          std::vector<AutomationPoint>{{Beats{0}, -1}, {Beats{4}, 4}, {Beats{8}, 8}});

    project = withPointsMoved(project, leadVolume, {1}, Beats{20}, [](double) { return -6; });
    project = withPointsCurved(project, leadVolume, {1}, Curve::hold);
    project = withPointsRemoved(project, leadVolume, {0});
    CHECK(leadVolumePoints(project) ==
          std::vector<AutomationPoint>{{Beats{8}, -6, Curve::hold}, {Beats{8}, 8}});
}

TEST_CASE("A track has one lane for each target") {
    const Project project = withPointAdded(smallMix(), leadVolume, {Beats{1}, -3});
    CHECK(withLaneAdded(project, "lead", "volumeDb") == project);
    CHECK(withLaneRemoved(project, "lead", "volumeDb") == smallMix());
}

} // namespace stretto::test
