#include "EngineRig.h"
#include "Model/OutputEdits.h"
#include "Model/RulerEdits.h"

#include <catch2/catch.hpp>

#include <random>

namespace stretto::test {
namespace {

using Action = std::function<void(Stage&)>;

/// Cutting the test tone off dead measures some 400 times this.
constexpr double inaudibleClick = 2e-3;

Action editing(const TrackId& track, const std::function<void(Track&)>& edit) {
    return [=](Stage& stage) { stage.change(track, edit); };
}

Action applying(const std::function<Project(const Project&)>& edit) {
    return [=](Stage& stage) { stage.change(edit(stage.project())); };
}

Action posting(const Command& command) {
    return [=](Stage& stage) { stage.post(command); };
}

Project toneSong(Tapes& tapes) {
    Track tone = audioTrack("tone", tapes.tone());
    tone.effects = {processor("eq", {{"lowDb", -6.0}}, "eq"),
                    processor("filter", {{"cutoffHz", 20'000.0}}, "filter")};
    tone.sends = {{.bus = "bus", .gainDb = -6, .preFader = true}};
    Track swell = audioTrack("swell", tapes.tone());
    swell.automation = {laneOf("volumeDb", {{Beats{0}, -30}, {Beats{4}, 0}})};
    Track pad = synthTrack("pad", {noteAt(0, 8, 40)});
    pad.instrument->params["attackSeconds"] = 0.02;
    return songOf(
        {group("group", {tone, pad}), swell, busTrack("bus", {processor("delay", {{"beats", 0.1}})})});
}

std::map<std::string, Action> everyKindOfChange(Tapes& tapes) {
    const Track extra = audioTrack("extra", tapes.tone());
    return {
        {"pause", posting(command::Pause{})},
        {"seek", posting(command::Seek{Beats{3.003}})},
        {"loop", posting(command::SetLoop{{Beats{0.303}, Beats{0.61}}})},
        {"tempo", applying([](const Project& song) { return withTempoAt(song, Beats{0}, 101); })},
        {"volume", editing("tone", [](Track& track) { track.volumeDb = -144; })},
        {"pan", editing("group", [](Track& track) { track.pan = 1; })},
        {"mute", editing("group", [](Track& track) { track.mute = true; })},
        {"solo", editing("pad", [](Track& track) { track.solo = true; })},
        {"send level", editing("tone", [](Track& track) { track.sends[0].gainDb = 0; })},
        {"send point", editing("tone", [](Track& track) { track.sends[0].preFader = false; })},
        {"parameter", editing("tone", [](Track& track) { track.effects[0].params["lowDb"] = 6.0; })},
        {"bypass", editing("tone", [](Track& track) { track.effects[0].bypass = true; })},
        {"reorder", editing("tone", [](Track& track) { std::swap(track.effects[0], track.effects[1]); })},
        {"remove effect",
         applying([](const Project& song) { return withEffectRemoved(song, "tone", "eq"); })},
        {"add delay", applying([](const Project& song) {
             return withEffectAdded(song, "swell", processor("delay", {{"beats", 0.05}, {"mix", 0.5}}));
         })},
        {"add latency",
         applying([](const Project& song) { return withEffectAdded(song, "group", processor("limiter")); })},
        {"automation", editing("swell", [](Track& track) { track.automation.clear(); })},
        {"move clip", editing("tone", [](Track& track) { track.clips[0].start = Beats{0.011}; })},
        {"clip gain",
         editing("tone",
                 [](Track& track) { std::get<AudioClip>(track.clips[0].content).shape.gainDb = -12; })},
        {"delete clip", editing("tone", [](Track& track) { track.clips.clear(); })},
        {"offset", editing("group", [](Track& track) { track.transform.offset = Beats{0.011}; })},
        {"transpose", editing("group", [](Track& track) { track.transform.pitch = 3; })},
        {"port", applying([](const Project& song) {
             return withPortOfEach(song, std::array{TrackId("pad")}, "Piano");
         })},
        {"add track", applying([=](const Project& song) { return withTrackAdded(song, extra); })},
        {"delete group", applying([](const Project& song) { return withTrackRemoved(song, "group"); })},
        {"delete bus", applying([](const Project& song) { return withTrackRemoved(song, "bus"); })},
    };
}

} // namespace

TEST_CASE("The click detector hears a tone that is cut off") {
    Samples cut = sine(97, 0.5, 10'000);
    CHECK(largestClick(cut) < inaudibleClick / 10);
    std::fill(cut.begin() + 5070, cut.end(), 0.0f);
    CHECK(largestClick(cut) > 100 * inaudibleClick);
}

TEST_CASE("Nothing done while playing clicks and neither does undoing it") {
    Tapes tapes;
    const Project song = toneSong(tapes);
    const int blockFrames = GENERATE(32, 1024);
    Stage untouched(song, blockFrames);
    untouched.post(command::Play{});
    const Samples plain = untouched.run(20'000).left;

    for (const auto& [name, action] : everyKindOfChange(tapes)) {
        CAPTURE(name, blockFrames);
        Stage stage(song, blockFrames);
        stage.post(command::Play{});
        stage.run(12'000);
        action(stage);
        stage.run(8000);
        stage.change(song);
        stage.post(command::Play{});
        stage.run(8000);
        CHECK(largestClick(between(stage.heard.left, 11'000, 28'000)) < inaudibleClick);
        if (name != "send point")
            CHECK(largestDifference(between(stage.heard.left, 0, 20'000), plain) > 0.01);
    }
}

TEST_CASE("An edit elsewhere changes not one bit of voices and clips and tails") {
    Tapes tapes;
    Project song = withEffectAdded(toneSong(tapes), "bus", processor("reverb"));
    song = withTrackAdded(song, midiTrack("piano", {noteAt(0, 4, 60)}));
    Stage edited(song);
    Stage untouched(song);
    for (Stage* stage : {&edited, &untouched})
        stage->post(command::Play{});

    for (int round = 0; round < 5; ++round) {
        edited.change(withTrackAdded(edited.project(), synthTrack("later", {noteAt(50, 1, 60)}), "group", 0));
        edited.run(2000);
        edited.change("piano", [&](Track& track) {
            track = midiTrack("piano", {noteAt(0, 4, 60), noteAt(9 + round, 1, 62)});
        });
        edited.run(2000);
        edited.change(withTrackRemoved(edited.project(), "later"));
        edited.run(2000);
    }
    CHECK(sameBits(edited.heard, untouched.run(30'000)));
}

TEST_CASE("A fader or a parameter needs no new plan") {
    Tapes tapes;
    Stage stage(toneSong(tapes));
    const Plan* first = &stage.plan();
    for (const char* name : {"volume", "pan", "mute", "solo", "send level", "parameter", "bypass"})
        everyKindOfChange(tapes).at(name)(stage);
    CHECK(&stage.plan() == first);
}

TEST_CASE("A storm of changes with no pause between them ends with the song as it should be") {
    Tapes tapes;
    const Project song = toneSong(tapes);
    std::vector<Action> actions;
    for (const auto& [name, action] : everyKindOfChange(tapes))
        actions.push_back(action);

    Stage stage(song);
    std::mt19937 random(1);
    for (int step = 0; step < 300; ++step) {
        stage.post(command::Play{});
        actions[random() % actions.size()](stage);
        stage.run(static_cast<int>(random() % 300));
        stage.change(song);
    }
    while (!stage.hasCaughtUp())
        stage.run(4096);
    stage.post(command::SetLoop{});
    stage.post(command::Pause{});
    stage.post(command::Seek{Beats{0}});
    stage.run(testRate);
    stage.post(command::Play{});
    CHECK(largestDifference(stage.run(10'000).left, rendered(song, 10'000).left) < 1e-4);
}

} // namespace stretto::test
