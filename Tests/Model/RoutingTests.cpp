#include "Model/Edits.h"
#include "Model/Routing.h"
#include "SampleTracks.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

using TrackIds = std::vector<std::string_view>;

Project orchestra() {
    return projectOf({metatrack("strings", {sending(midiTrack("violin"), "plate"),
                                            metatrack("low", {midiTrack("cello")})}),
                      sending(metatrack("winds", {midiTrack("flute"), midiTrack("oboe")}), "hall"),
                      sending(sending(midiTrack("harp"), "plate"), "slap"), playerOf("strings", "echo"),
                      metatrack("returns", {sending(bus("plate"), "hall"), bus("slap")}), bus("hall")});
}

/// The audible tracks below the master, in the order shown.
std::string heardWith(const TrackIds& soloed, const TrackIds& muted = {}) {
    Project project = orchestra();
    for (const std::string_view id : soloed)
        project = withTrack(project, id, [](Track& track) { track.solo = true; });
    for (const std::string_view id : muted)
        project = withTrack(project, id, [](Track& track) { track.mute = true; });
    const Routing routing(project);
    const std::vector<bool> audible = routing.audible();
    std::string heard;
    for (std::size_t index = 1; index < audible.size(); ++index)
        if (audible[index])
            heard += (heard.empty() ? "" : " ") + routing.tracks()[index]->id;
    return heard;
}

} // namespace

TEST_CASE("Each track is rendered once and after all that it needs") {
    const Project project = orchestra();
    const Routing routing(project);
    std::vector<TrackId> order;
    for (const std::size_t index : routing.renderOrder())
        order.push_back(routing.tracks()[index]->id);
    CHECK(order.size() == 14);
    CHECK(order.back() == masterId);
    for (const auto& [first, later] : {std::pair{"cello", "low"},
                                       {"low", "strings"},
                                       {"strings", "echo"},
                                       {"harp", "plate"},
                                       {"plate", "hall"},
                                       {"winds", "hall"}})
        CHECK(std::ranges::find(order, first) < std::ranges::find(order, later));
}

TEST_CASE("A cycle is refused with the names of its tracks in the order of flow") {
    Track hall = sending(bus("c"), "a");
    hall.name = "Hall";
    CHECK_THROWS_WITH(Routing(projectOf({sending(midiTrack("in"), "a"), sending(bus("a"), "b"),
                                         sending(bus("b"), "c"), hall})),
                      "these tracks feed each other in a cycle: a → b → Hall → a");
    CHECK_THROWS_WITH(Routing(projectOf({metatrack("theme", {playerOf("theme", "echo")})})),
                      Catch::EndsWith(": theme → echo → theme"));
    CHECK_THROWS_WITH(Routing(projectOf({sending(metatrack("group", {bus("room")}), "room")})),
                      Catch::EndsWith(": group → room → group"));
}

TEST_CASE("A reference must lead to one track of the right type") {
    CHECK_THROWS_WITH(Routing(projectOf({sending(bus("a"), "b"), midiTrack("b")})),
                      R"(track "a" sends to "b", but no bus has that id)");
    CHECK_THROWS_WITH(Routing(projectOf({playerOf("b", "a")})),
                      R"(track "a" has a clip of "b", but no metatrack has that id)");
    CHECK_THROWS_WITH(Routing(projectOf({bus("a"), bus("a")})), R"(two tracks have the id "a")");
}

TEST_CASE("A chain of thousands of buses is put in order") {
    Tracks chain{bus("0")};
    for (int link = 1; link < 10'000; ++link)
        chain.emplace_back(sending(bus(std::to_string(link)), std::to_string(link - 1)));
    const Project project = projectOf(chain);
    CHECK(Routing(project).renderOrder().front() == 10'000);
}

TEST_CASE("With no solo all is heard but muted tracks and what they hold") {
    CHECK(heardWith({}) == "strings violin low cello winds flute oboe harp echo returns plate slap hall");
    CHECK(heardWith({}, {"strings", "oboe", "returns"}) == "winds flute harp echo hall");
    CHECK(heardWith({}, {masterId}).empty());
}

TEST_CASE("Solo keeps a track's ancestors and descendants") {
    CHECK(heardWith({"cello"}) == "strings low cello");
    CHECK(heardWith({"low"}) == "strings low cello");
    CHECK(heardWith({"cello", "echo"}) == "strings low cello echo");
}

TEST_CASE("Solo keeps the buses that a track feeds but not their other sources") {
    CHECK(heardWith({"violin"}) == "strings violin returns plate hall");
    CHECK(heardWith({"strings"}) == "strings violin low cello returns plate hall");
    CHECK(heardWith({"flute"}) == "winds flute hall");
}

TEST_CASE("Solo on a bus keeps what is sent to it but not their other buses") {
    CHECK(heardWith({"plate"}) == "strings violin harp returns plate hall");
    CHECK(heardWith({"hall"}) == "strings violin winds flute oboe harp returns plate hall");
}

TEST_CASE("Solo on a metatrack clip's track does not play the source in its own place") {
    CHECK(heardWith({"echo"}) == "echo");
}

TEST_CASE("Mute wins over solo") {
    CHECK(heardWith({"low"}, {"cello"}) == "strings low");
    CHECK(heardWith({"cello"}, {"cello"}) == "strings low");
    CHECK(heardWith({"cello"}, {"strings"}).empty());
    CHECK(heardWith({"flute"}, {"hall"}) == "winds flute");
}

} // namespace stretto::test
