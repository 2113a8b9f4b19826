#include "Engine/Renderer.h"
#include "EngineRig.h"
#include "Support/FakePlugins.h"

#include <catch2/catch.hpp>

namespace stretto::test {
namespace {

struct PluginBench {
    static Track trackWith(std::vector<ProcessorSettings> effects, const AudioClip& clip) {
        Track track = audioTrack("wet", clip);
        track.effects = std::move(effects);
        return track;
    }

    FakePlugins<> host;
    Tapes tapes;
    const Stereo hiss = noise(0.25f, 12'000);
};

/// Takes 10 ms over each run.
struct SlowInstance : FakeInstance<> {
    using FakeInstance::FakeInstance;

    void run(const PluginRun& run) noexcept override {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        FakeInstance::run(run);
    }
};

Samples scaledBy(Samples samples, float gain) {
    for (float& sample : samples)
        sample *= gain;
    return samples;
}

} // namespace

TEST_CASE_METHOD(PluginBench, "Eight late plug-ins on a track stay in line with a dry one") {
    const std::string kind = GENERATE("delay", "mono");
    const AudioClip clip = tapes.of(hiss);
    const Project song = songOf(
        {trackWith(std::vector(8, fakePlugin(kind, {{"delay", 333.0}})), clip), audioTrack("dry", clip)});
    const Stereo mix = rendered(song, 12'000, {.blockSizes = {97, 512}});
    CHECK(mix.left == scaledBy(hiss.left, 2));
    CHECK(mix.right == scaledBy(hiss.right, 2));
}

TEST_CASE_METHOD(PluginBench, "A plug-in's state sets what its params do not") {
    ProcessorSettings effect = fakePlugin("mono");
    effect.plugin->state = std::string(quietState);
    const AudioClip clip = tapes.of(hiss);
    CHECK(rendered(songOf({trackWith({effect}, clip)}), 12'000).right == scaledBy(hiss.right, 0.125f));
    effect.params = {{GENERATE("7", "Gain", "gain"), 2.0}};
    CHECK(rendered(songOf({trackWith({effect}, clip)}), 12'000).right == scaledBy(hiss.right, 0.5f));
}

TEST_CASE_METHOD(PluginBench, "Automation reaches a plug-in within 32 frames") {
    Track track = trackWith({fakePlugin("delay", {}, "fx")}, tapes.constant(1, framesInBeat));
    track.automation = {laneOf("fx.Gain", {{Beats{0}, 0}, {Beats{1}, 2}})};
    const Samples heard = rendered(songOf({track}), framesInBeat).left;
    for (const int frame : {0, 31, 5000, 23'999})
        CHECK(heard[frame] == Approx(2.0 * (frame - 16) / framesInBeat).margin(2.0 * 17 / framesInBeat));
}

TEST_CASE_METHOD(PluginBench,
                 "A plug-in sees the tempo and the beat of its metatrack and of a clip of that") {
    Track source = group("slow", {trackWith({fakePlugin("clock")}, tapes.constant(0, 4 * framesInBeat))},
                         {Beats{1}, 0.5});
    const Stereo own = rendered(songOf({source}), 3 * framesInBeat);
    CHECK(own.left[2L * framesInBeat] == 60);
    CHECK(own.right[2L * framesInBeat] == Approx(0.5));

    source.mute = true;
    MetatrackClip copy{.metatrack = "slow"};
    copy.shape.speed = 3;
    const Stereo placed =
        rendered(songOf({source, Track{.id = "answer", .clips = {{Beats{1}, copy}}}}), 3 * framesInBeat);
    CHECK(placed.left[2L * framesInBeat] == 180);
    CHECK(placed.right[2L * framesInBeat] == Approx(1));
}

TEST_CASE_METHOD(PluginBench, "A plug-in instrument sounds on the frame and is released by a stop") {
    Track keys = midiTrack("keys", {noteAt(0.25, 10, 60)});
    keys.instrument = fakePlugin("keys", {{"Delay", 100.0}});
    CHECK(firstSound(rendered(songOf({keys}), framesInBeat).left) == framesInBeat / 4);

    Stage stage(songOf({keys}));
    stage.post(command::Seek{Beats{2}});
    stage.post(command::Play{});
    CHECK(stage.run(1000).left.back() > 0);
    stage.post(command::Pause{});
    CHECK(stage.run(1000).left.back() == 0);
}

TEST_CASE_METHOD(PluginBench, "A render stays in time when a plug-in changes its latency") {
    const auto [before, after] = GENERATE(std::pair{0.0, 700.0}, std::pair{700.0, 50.0});
    const AudioClip clip = tapes.of(hiss);
    Track wet = trackWith({fakePlugin("delay", {}, "fx")}, clip);
    wet.automation = {laneOf("fx.Delay", {{Beats{0}, before, Curve::hold}, {Beats{0.2}, after}})};
    const Samples mix = rendered(songOf({wet, audioTrack("dry", clip)}), 12'000).left;
    const Samples both = scaledBy(hiss.left, 2);
    CHECK(largestDifference(between(mix, 0, 4000), between(both, 0, 4000)) == 0);
    CHECK(largestDifference(between(mix, 7000, 12'000), between(both, 7000, 12'000)) == 0);
}

TEST_CASE_METHOD(PluginBench,
                 "A plug-in lives through edits and goes back to rest when a value is taken away") {
    Stage stage(songOf({trackWith({fakePlugin("delay")}, tapes.constant(1, 4 * framesInBeat))}));
    stage.post(command::Play{});
    for (const std::optional<double> gain :
         {std::optional(0.5), std::optional(0.25), std::optional<double>()}) {
        stage.change("wet", [&](Track& track) {
            track.effects[0].params.clear();
            if (gain)
                track.effects[0].params["7"] = *gain;
        });
        CHECK(stage.run(1000).left.back() == gain.value_or(1));
    }
    CHECK(host.instancesMade == 1);
}

TEST_CASE_METHOD(PluginBench, "A plug-in that cannot play is named and the sound passes it by") {
    ProcessorSettings disabled = fakePlugin("clock");
    disabled.plugin->disabled = true;
    ProcessorSettings muddled = fakePlugin("delay", {{"Tone", 1.0}, {"Delay", -5.0}});
    muddled.plugin->state = std::string("AAAA");
    const Project song =
        songOf({trackWith({fakePlugin("absent"), fakePlugin("keys"), disabled, muddled}, tapes.of(hiss))});
    const Renderer renderer(song, {});
    CHECK(renderer.plan().missing ==
          Warnings{R"(track "wet": the plug-in "absent" is not available: it is not installed)",
                   R"(track "wet": the plug-in "keys" is an instrument, not an effect)"});
    CHECK(renderer.plan().warnings ==
          Warnings{R"(track "wet": the plug-in "clock" is disabled)",
                   R"(track "wet": the plug-in "delay" starts afresh: it will not take its saved state)",
                   R"(track "wet": the plug-in "delay" takes a number from 0 to 1000 for "Delay")",
                   R"(track "wet": the plug-in "delay" has no parameter "Tone")"});
    Stage stage(song);
    stage.post(command::Play{});
    CHECK(stage.run(12'000).left == hiss.left);
}

TEST_CASE("Callbacks that a slow plug-in makes late are counted") {
    FakePlugins<SlowInstance> host;
    Tapes tapes;
    Stage stage(songOf({PluginBench::trackWith({fakePlugin("delay")}, tapes.tone())}), 240);
    stage.post(command::Play{});
    stage.run(3 * 240);
    CHECK(stage.timing().callbacks == 3);
    CHECK(stage.timing().lateCallbacks == 3);
    CHECK(stage.timing().worstLoad >= 2);
}

TEST_CASE("A heavy song has the workers' help from the first block after an edit") {
    FakePlugins<SlowInstance> host;
    Tapes tapes;
    const Track slow = PluginBench::trackWith({fakePlugin("delay")}, tapes.tone());
    Track twin = slow;
    twin.id = "twin";
    AudioPool pool;
    Compiler compiler(pool, {.live = true, .threads = 2, .leastLoadToShare = 0.4});
    Engine engine(pool);
    EngineRemote remote(engine);
    AudioBuffer buffer(128);
    for (int plans = 0; plans < 3; ++plans) {
        remote.adopt(compiler.compile(songOf({slow, twin})));
        engine.process({buffer.block()});
        CHECK(engine.timing().sharedBlocks == plans);
    }
}

} // namespace stretto::test
