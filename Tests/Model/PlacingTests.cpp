#include "MetatrackSamples.h"
#include "Model/Import.h"
#include "Model/Metatracks/Copying.h"
#include "Model/Metatracks/Deleting.h"
#include "Model/Metatracks/Placing.h"

namespace stretto::test {

TEST_CASE("A placed metatrack's music begins at the beat that was asked for") {
    const Project project = projectOf({metatrack("theme", {tune("a")}, {.offset = Beats{8}}),
                                       metatrack("g", {Track{.id = "inner"}}, {Beats{1}, 2})});
    const Outcome onNew = placeMetatrack(project, "theme", Beats{3});
    CHECK(trackIn(onNew, onNew.track).clips ==
          std::vector<Clip>{{Beats{3}, MetatrackClip{"theme", Beats{8}}}});
    CHECK(trackIn(placeMetatrack(project, "theme", Beats{3}, "inner"), "inner").clips.at(0).start ==
          Beats{4});
    CHECK_THROWS_WITH(placeMetatrack(project, "g", {}, "inner"), Catch::Contains("cycle"));
    CHECK_THROWS_WITH(placeMetatrack(project, "g", {}, "a"), Catch::Contains("not an audio track"));
}

TEST_CASE("Making a clip unique gives it a muted copy with its own buses and devices") {
    Track part = sending(sending(tune("a"), "room"), "hall");
    part.device = "rack";
    part.solo = true;
    part.effects = {{"tone", "eq"}};
    part.automation = {{"tone.lowDb"}};
    const Project project =
        projectOf({metatrack("theme", {part, bus("room")}), playerOf("theme", "p", 2), bus("hall")});
    const Outcome outcome = makeClipUnique(project, {"p", 1});

    CHECK(outcome.losses.empty());
    CHECK(outlineOf(outcome) == "theme(a room) theme-2(a-2 room-2) p hall");
    CHECK(trackIn(outcome, "theme-2").mute);
    CHECK(trackIn(outcome, "p").clips[0].metatrack()->metatrack == "theme");
    CHECK(trackIn(outcome, "p").clips[1].metatrack()->metatrack == "theme-2");
    const Track& copy = trackIn(outcome, "a-2");
    CHECK(copy.sends == std::vector<Send>{{"room-2"}, {"hall"}});
    CHECK(copy.automation[0].target == "tone-2.lowDb");
    CHECK(copy.device == "rack-2");
    CHECK_FALSE(copy.solo);
    CHECK_THROWS_WITH(makeClipUnique(project, {"a", 0}), Catch::Contains("only a metatrack clip"));
}

TEST_CASE("A copy whose bus would miss what an outside source sends is warned of") {
    const Project project =
        projectOf({metatrack("motif", {sending(tune("a"), "room")}),
                   metatrack("theme", {playerOf("motif", "inner"), bus("room")}), playerOf("theme", "p")});
    CHECK_THAT(makeClipUnique(project, {"p", 0}).losses.at(0), Catch::Contains(R"(the original's "room")"));
}

TEST_CASE("A duplicate stays in a device that it shares and is not frozen") {
    const auto inRack = [](Track& track) {
        track.device = "rack";
        track.name = "Flute";
        track.frozen = Freeze{};
    };
    const Project project =
        projectOf({metatrack("g", {changed(tune("a"), inRack), changed(tune("b"), inRack)})});
    const Outcome one = duplicateTrack(project, "a");
    CHECK(outlineOf(one) == "g(a a-2 b)");
    CHECK(trackIn(one, one.track).device == "rack");
    CHECK(trackIn(one, one.track).name == "Flute 2");
    CHECK_FALSE(trackIn(one, one.track).frozen);
    CHECK(trackIn(duplicateTrack(project, "g"), "b-2").device == "rack-2");
}

TEST_CASE("Automation follows a copied processor whose parameter has a dot in its name") {
    Track track = tune("a");
    track.effects = {{"fx", "plugin"}};
    track.automation = {{"fx.Freq. (Hz)"}};
    const Project project = projectOf({track});
    const Project doubled =
        GENERATE(true, false) ? duplicateTrack(project, "a").project : withImport(project, project);
    const Track* copy = findTrack(doubled, "a-2");
    REQUIRE(copy);
    CHECK(copy->effects.at(0).id == "fx-2");
    CHECK(copy->automation.at(0).target == "fx-2.Freq. (Hz)");
}

TEST_CASE("Deleting keeps each source that a remaining clip needs") {
    const Project project =
        projectOf({metatrack("g", {tune("a"), metatrack("motif", {sending(tune("b"), "room")}),
                                   metatrack("theme", {playerOf("motif", "inner")}), bus("room")}),
                   sending(playerOf("theme", "p"), "room")});
    const Outcome outcome = deleteTracks(project, {"g"});
    CHECK(outlineOf(outcome) == "motif(b) theme(inner) p");
    CHECK((trackIn(outcome, "motif").mute && trackIn(outcome, "theme").mute));
    CHECK(trackIn(outcome, "p").sends.empty());
    CHECK(outcome.losses == Warnings{R"("motif" would be kept, muted, because clips play it)",
                                     R"(the clips of "motif" would no longer send to "room")",
                                     R"("theme" would be kept, muted, because clips play it)",
                                     R"(the clips of "theme" would no longer send to "room")"});
    CHECK(outlineOf(deleteTracks(project, {"theme"})) == outlineOf(project.tracks()));

    const Outcome all = deleteTracks(project, {"g", "p"});
    CHECK(all.project.tracks().empty());
    CHECK(all.losses.empty());
}

} // namespace stretto::test
