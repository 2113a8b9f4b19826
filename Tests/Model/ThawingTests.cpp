#include "MetatrackSamples.h"
#include "Model/Edits.h"
#include "Model/Import.h"
#include "Model/Metatracks/Bouncing.h"
#include "Model/Metatracks/Grouping.h"
#include "Model/Metatracks/Thawing.h"
#include "Model/RulerEdits.h"

namespace stretto::test {
namespace {

Project withFrozenBand() {
    Track flute = sending(tune("flute"), "hall");
    Track mate = tune("mate", {.events = {eventAt(0, "C0 49")}});
    flute.device = mate.device = "rack";
    Track band = metatrack("band", {flute, playerOf("theme", "player"), bus("room"),
                                    changed(tune("wire"), [](Track& track) { track.port = "Out"; })});
    band.frozen = Freeze{.file = "/band.wav", .sends = {{"hall", "/hall.wav"}}};
    return projectOf(
        {metatrack("outer", {band}), mate, metatrack("theme", {tune("melody")}), tune("other"), bus("hall")});
}

bool isThawedIn(const Project& edited) {
    Warnings notices;
    const bool isThawed =
        !findTrack(withStaleFreezesThawed(withFrozenBand(), edited, notices), "band")->frozen;
    CHECK(notices.size() == (isThawed ? 1 : 0));
    return isThawed;
}

bool isThawedBy(std::string_view track, const std::function<void(Track&)>& change) {
    return isThawedIn(withTrack(withFrozenBand(), track, change));
}

void addNote(Track& track) {
    auto& clip = std::get<MidiClip>(track.clips[0].content);
    MidiSequence sequence = *clip.sequence;
    sequence.notes.push_back(noteAt(4, 1, 70));
    clip.sequence = sequence;
}

} // namespace

TEST_CASE("A freeze is thawed by every edit of what went into it") {
    CHECK(isThawedBy("flute", addNote));
    CHECK(isThawedBy("melody", addNote));
    CHECK(isThawedBy("flute", [](Track& track) { track.mute = true; }));
    CHECK(isThawedBy("flute", [](Track& track) { track.solo = true; }));
    CHECK(isThawedBy("flute", [](Track& track) { track.sends[0].gainDb = -1; }));
    CHECK(isThawedBy("band", [](Track& track) { track.effects = {{"eq", "eq"}}; }));
    CHECK(isThawedBy("band", [](Track& track) { track.children.pop_back(); }));
    CHECK(isThawedBy("outer", [](Track& track) { track.transform.pitch = 1; }));
    CHECK(isThawedBy("theme", [](Track& track) { track.volumeDb = -1; }));
    CHECK(isThawedBy("mate", [](Track& track) { track.clips[0].start = Beats{1}; }));
    CHECK(isThawedBy("other", [](Track& track) { track.sends = {{"room"}}; }));
    CHECK(isThawedBy("wire", [](Track& track) { track.port.clear(); }));
    CHECK(isThawedBy("wire", [](Track& track) { track.sends = {{"hall"}}; }));
    CHECK(isThawedIn(withTempoAt(withFrozenBand(), Beats{0}, 90)));
    CHECK(isThawedIn(withTrackRemoved(withFrozenBand(), "hall")));
    CHECK(isThawedIn(withTrackRemoved(withFrozenBand(), "mate")));
}

TEST_CASE("A freeze outlasts edits of what stays live") {
    CHECK_FALSE(isThawedBy("band", [](Track& track) {
        track.volumeDb = -3;
        track.pan = 1;
        track.mute = track.solo = track.collapsed = true;
        track.sends = {{"hall"}};
        track.automation = {{"volumeDb", std::vector<AutomationPoint>(1)}};
    }));
    CHECK_FALSE(isThawedBy("flute", [](Track& track) { track.name = "Piccolo"; }));
    CHECK_FALSE(isThawedBy("outer", [](Track& track) { track.effects = {{"eq", "eq"}}; }));
    CHECK_FALSE(isThawedBy("theme", [](Track& track) { track.mute = true; }));
    CHECK_FALSE(isThawedBy("hall", [](Track& track) { track.volumeDb = -3; }));
    for (const char* track : {"mate", "other", "wire"})
        CHECK_FALSE(isThawedBy(track, addNote));
    CHECK_FALSE(isThawedIn(groupTracks(withFrozenBand(), {"band"}).project));
}

TEST_CASE("What is imported arrives thawed") {
    CHECK_FALSE(findTrack(withImport({}, withFrozenBand()), "band")->frozen);
}

TEST_CASE("What cannot be frozen or bounced is refused with the reason") {
    const Project project = withFrozenBand();
    CHECK_FALSE(obstacleToFreezing(project, "band"));
    CHECK_FALSE(obstacleToFreezing(project, "player"));
    CHECK_THAT(obstacleToFreezing(project, "hall").value_or(""), Catch::Contains("is a bus"));
    CHECK_THAT(obstacleToFreezing(project, "wire").value_or(""), Catch::Contains("only to a MIDI port"));
    CHECK_THAT(obstacleToFreezing(projectOf({midiTrack("a")}), "a").value_or(""),
               Catch::Contains("no clips"));
    CHECK(obstacleToFreezing(withTrackAdded(project, sending(tune("guest"), "room")), "band") ==
          R"("band" holds the bus "room", which is sent sound from outside it)");
    CHECK_THAT(obstacleToBouncing(project, "band").value_or(""), Catch::Contains("MIDI port"));
}

} // namespace stretto::test
