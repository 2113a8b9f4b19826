#include "Core/Level.h"
#include "MetatrackSamples.h"
#include "Model/Metatracks/Grouping.h"

namespace stretto::test {

TEST_CASE("Ungrouping folds time and pitch into notes and events but leaves drums in tune") {
    Track part = tune("part", {.notes = {noteAt(1, 2, 60), noteAt(2, 1, 36, drumChannel)},
                               .events = {eventAt(1.5, "A0 3C 20"), eventAt(3, "B0 07 40")},
                               .lyrics = {{Beats{1}, "la"}}});
    part.clips[0].start = Beats{2};
    part.automation = {{"pan", std::vector<AutomationPoint>{{Beats{3}, 1}}}};
    // 0.3 and 2.3 round to 3 together, and the 0.3 that remains rounds to nothing.
    const Outcome outcome = ungroupMetatrack(
        projectOf({metatrack("outer", {metatrack("g", {part}, {Beats{4}, 0.5, 2.3})}, {.pitch = 0.3})}), "g");

    CHECK(outcome.losses.empty());
    CHECK(outlineOf(outcome) == "outer(part)");
    const MidiSequence expected{.notes = {noteAt(2, 4, 63), noteAt(4, 2, 36, drumChannel)},
                                .events = {eventAt(3, "A0 3F 20"), eventAt(6, "B0 07 40")},
                                .lyrics = {{Beats{2}, "la"}}};
    CHECK(trackIn(outcome, "part").clips[0] == Clip{Beats{8}, MidiClip{Beats{16}, Beats{0}, expected}});
    CHECK(trackIn(outcome, "part").automation[0].points->front().beat == Beats{10});
}

TEST_CASE("Ungrouping folds into audio clips and metatrack clips and inner metatracks") {
    const Track audio{.id = "audio",
                      .clips = {{Beats{2}, AudioClip{.shape = {.speed = 1.5, .pitch = 1}}},
                                {Beats{4}, MetatrackClip{"theme", Beats{1}, Beats{6}, {}, Beats{2}}}}};
    Track inner = metatrack("inner", {}, {Beats{2}, 3, -1});
    inner.automation = {{"pan", std::vector<AutomationPoint>{{Beats{3}, 1}}}};
    const Outcome outcome = ungroupMetatrack(
        projectOf({metatrack("theme", {}), metatrack("g", {audio, inner}, {Beats{1}, 2, 5})}), "g");

    CHECK(outcome.losses.empty());
    CHECK(trackIn(outcome, "audio").clips ==
          std::vector<Clip>{
              {Beats{2}, AudioClip{.shape = {.speed = 3, .pitch = 6}}},
              {Beats{3}, MetatrackClip{"theme", Beats{1}, Beats{3}, {.speed = 2, .pitch = 5}, Beats{2}}}});
    CHECK(trackIn(outcome, "inner").transform == Transform{Beats{2}, 6, 4});
    CHECK(trackIn(outcome, "inner").automation == inner.automation);
}

TEST_CASE("Ungrouping folds the fader and pan and mute and solo but keeps what is sent") {
    Track sender = tune("sender");
    sender.volumeDb = -1;
    sender.pan = 1;
    sender.sends = {{"hall", -10, false}, {"hall", -10, true}};
    Track left = tune("left");
    left.pan = -0.75;
    left.automation = {{"volumeDb", std::vector<AutomationPoint>{{Beats{0}, -20}}}};
    Track group = metatrack("g", {sender, left});
    group.volumeDb = -6;
    group.pan = 0.5;
    group.mute = group.solo = true;
    const Outcome outcome = ungroupMetatrack(projectOf({group, bus("hall")}), "g");

    CHECK(outcome.losses.empty());
    CHECK(trackIn(outcome, "sender").volumeDb == -7);
    CHECK(trackIn(outcome, "sender").sends == std::vector<Send>{{"hall", -4, false}, {"hall", -10, true}});
    // The sides were 1 × 0.5 and 0.25 × 1.
    const Track& folded = trackIn(outcome, "left");
    CHECK(folded.pan == -0.5);
    CHECK(folded.automation[0].points->front().value == Approx(-32.0206));
    CHECK((folded.mute && folded.solo));
}

TEST_CASE("Grouping gathers tracks of different parents where the first one stood") {
    const Outcome outcome =
        groupTracks(projectOf({tune("a"), metatrack("g", {tune("b"), tune("c")}, {.pitch = 2}),
                               metatrack("h", {tune("d")})}),
                    {"d", "h", "c"});
    CHECK(outlineOf(outcome) == "a track1(c h(d)) g(b)");
    CHECK(outcome.track == "track1");
    CHECK(trackIn(outcome, "c").clips[0].midi()->sequence->notes[0].pitch == 62);
}

TEST_CASE("Moving into a metatrack undoes its transform and fader") {
    Track group = metatrack("g", {tune("b"), tune("c")}, {Beats{4}, 2, 12});
    group.volumeDb = -6;
    const Project project = projectOf({tune("a"), group, tune("d")});
    const Outcome outcome = moveTracks(project, {"a"}, "g", 1);
    CHECK(outlineOf(outcome) == "g(b a c) d");
    CHECK(trackIn(outcome, "a").volumeDb == 6);
    CHECK(trackIn(outcome, "a").clips[0] ==
          Clip{Beats{-8}, MidiClip{Beats{16}, Beats{0}, MidiSequence{.notes = {noteAt(0, 2, 48)}}}});
    CHECK(moveTracks(outcome.project, {"a"}, masterId, 0).project == project);
    CHECK(outlineOf(moveTracks(project, {"a"}, masterId, 2)) == "g(b c) a d");
}

TEST_CASE("Moving a source leaves its clips sounding as they did") {
    Track group = metatrack("g", {metatrack("theme", {tune("a")})}, {Beats{4}, 2, 3});
    group.volumeDb = -6;
    const Outcome outcome = ungroupMetatrack(projectOf({group, playerOf("theme", "player")}), "g");
    CHECK(outcome.losses.empty());
    CHECK(*trackIn(outcome, "player").clips[0].metatrack() ==
          MetatrackClip{"theme", Beats{4}, {}, {.gainDb = 6, .speed = 0.5, .pitch = -3}});
}

TEST_CASE("Flattening opens every level but keeps what clips play") {
    const Project project = projectOf(
        {metatrack("g", {tune("a"),
                         metatrack("h", {metatrack("i", {tune("b")}), metatrack("theme", {tune("c")})})}),
         playerOf("theme", "player")});
    const Outcome outcome = flattenMetatrack(project, "g");
    CHECK(outlineOf(outcome) == "a b theme(c) player");
    CHECK(outcome.losses == Warnings{R"("theme" would stay a metatrack, because clips play it)"});

    const Outcome opened = ungroupMetatrack(outcome.project, "theme");
    CHECK(outlineOf(opened) == "a b c theme-2(c-2) player");
    CHECK(trackIn(opened, "theme-2").mute);
    CHECK(trackIn(opened, "player").clips[0].metatrack()->metatrack == "theme-2");
    CHECK(opened.losses.size() == 1);
}

TEST_CASE("What ungrouping cannot keep is named") {
    using Change = std::function<void(Track&)>;
    const auto sweep = [](const char* target, double value) {
        return AutomationLane{target, std::vector<AutomationPoint>{{Beats{0}, value}}};
    };
    const auto lossOf = [](const Track& child, const Change& change) {
        const Warnings losses =
            ungroupMetatrack(projectOf({changed(metatrack("g", {child}), change), bus("hall")}), "g").losses;
        REQUIRE(losses.size() == 1);
        return losses[0];
    };
    CHECK(lossOf(tune("a"), [](Track& g) { g.effects = {{"eq", "eq"}}; }) ==
          R"(what leaves "g" would no longer pass through its effects)");
    CHECK(lossOf(tune("a"), [](Track& g) { g.sends = {{"hall"}}; }) ==
          R"(what leaves "g" would no longer be in its sends)");
    CHECK(lossOf(tune("a"), [&](Track& g) { g.automation = {sweep("pan", 1)}; }) ==
          R"(what leaves "g" would no longer follow its automation)");
    CHECK(lossOf(tune("a"), [](Track& g) { g.transform.pitch = 68; }) ==
          R"("a" would lose 1 note pushed outside MIDI's range of pitches)");
    CHECK(lossOf(metatrack("a", {}, {.speed = 8}), [](Track& g) { g.transform.speed = 4; }) ==
          R"("a" would need a speed beyond 1/16 to 16)");
    CHECK(lossOf({.id = "a", .volumeDb = 40}, [](Track& g) { g.volumeDb = 30; }) ==
          R"("a" would need a level above +60 dB)");
    CHECK(lossOf(sending(tune("a"), "hall"), [](Track& g) { g.pan = 0.5; }) ==
          R"(the sends of "a" would follow its new pan)");
    CHECK_THAT(lossOf({.id = "a", .automation = {sweep("pan", 0)}}, [](Track& g) { g.pan = 0.5; }),
               Catch::StartsWith(R"(the pan of "a" is automated)"));
    CHECK_THAT(
        lossOf({.id = "a", .automation = {sweep("volumeDb", silenceDb)}}, [](Track& g) { g.volumeDb = 40; }),
        Catch::EndsWith("no longer reach silence"));
}

TEST_CASE("Ungrouping warns before it changes notes that were typed and then drops their text") {
    Track typed = tune("a");
    std::get<MidiClip>(typed.clips[0].content).notation = std::string("S");
    const Transform transform = GENERATE(Transform{.speed = 2}, Transform{.pitch = 3}, Transform{Beats{4}});
    const Outcome opened = ungroupMetatrack(projectOf({metatrack("g", {typed}, transform)}), "g");
    const bool onlyMoves = transform.offset > Beats{0};
    CHECK(trackIn(opened, "a").clips[0].midi()->notation.has_value() == onlyMoves);
    CHECK(opened.losses ==
          (onlyMoves ? Warnings{}
                     : Warnings{R"("a" would keep its notes, but lose the text that they were typed as)"}));
}

TEST_CASE("What entering a metatrack cannot keep is named") {
    const auto lossesOf = [](const std::function<void(Track&)>& change) {
        return moveTracks(projectOf({tune("a"), changed(metatrack("g", {}), change)}), {"a"}, "g").losses;
    };
    CHECK(lossesOf([](Track& g) { g.mute = true; }) ==
          Warnings{R"("a" would be silenced by a muted metatrack)"});
    CHECK(lossesOf([](Track& g) { g.solo = true; }) ==
          Warnings{R"(with the solos and mutes as they are, "a" would now be heard)"});
    CHECK_THAT(lossesOf([](Track& g) { g.pan = 1; }).at(0), Catch::Contains("would lose one side"));
    CHECK_THAT(lossesOf([](Track& g) { g.volumeDb = silenceDb; }).at(0), Catch::Contains("fully down"));
    CHECK(moveTracks(projectOf({tune("a"), metatrack("g", {}), playerOf("g", "p")}), {"a"}, "g").losses ==
          Warnings{R"(what enters "g" would now be heard in its clips)"});
}

TEST_CASE("Moving a reset after the program that it would wipe is warned of") {
    Track reset = tune("reset", {.events = {eventAt(0, "F0 7E 7F 09 01 F7")}});
    Track flute = tune("flute", {.events = {eventAt(0, "C0 49")}});
    Track oboe = tune("oboe", {.events = {eventAt(0, "C1 44")}});
    reset.device = flute.device = oboe.device = "song";
    const Project project = projectOf({reset, flute, oboe});
    CHECK(moveTracks(project, {"flute"}, masterId).losses.empty());
    CHECK_THAT(moveTracks(project, {"reset"}, masterId).losses.at(0),
               Catch::StartsWith(R"("reset" and "flute")"));
}

TEST_CASE("Impossible moves are refused by name") {
    const Project project =
        projectOf({metatrack("g", {metatrack("h", {tune("a")})}), playerOf("g", "player")});
    CHECK_THROWS_WITH(moveTracks(project, {"g"}, "h"), R"("g" cannot be put inside itself)");
    CHECK_THROWS_WITH(moveTracks(project, {"player"}, "h"), Catch::Contains("cycle"));
    CHECK_THROWS_WITH(moveTracks(project, {"h"}, "player"), Catch::Contains("not a metatrack"));
    CHECK_THROWS_WITH(ungroupMetatrack(project, masterId), Catch::Contains("not a metatrack"));
    CHECK_THROWS_WITH(groupTracks(project, {}), Catch::Contains("one or more"));

    Project deep = projectOf({tune("a")});
    for (int level = 0; level < 32; ++level)
        deep = groupTracks(deep, {"a"}).project;
    CHECK_THROWS_WITH(groupTracks(deep, {"a"}), Catch::Contains("more than 32 deep"));
}

} // namespace stretto::test
