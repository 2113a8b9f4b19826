#include "Core/RealtimeScope.h"
#include "Dsp/Plugins/Plugin.h"
#include "Host/Plugins/Probing.h"
#include "Support/FakePlugins.h"
#include "Support/Signals.h"
#include "Support/TestFiles.h"

#include <catch2/catch.hpp>

// The test plug-ins abort on any call from the wrong thread, or in the wrong state.

namespace stretto::test {
namespace {

struct ClapBench {
    void load(std::string_view id, const PluginSetup& setup) {
        PluginInfo info = *std::ranges::find(listed, id, &PluginInfo::id);
        probePlugin(*module, info);
        type.emplace(info);
        plugin.emplace(*type, setup, [&] { return module->instantiate(type->info(), setup); });
    }

    /// Of the left side, given an impulse. Its delay is driven.
    Samples run(float delay, std::span<const MidiEvent> events = {}) {
        Stereo audio{impulse(maxBlockFrames), Samples(maxBlockFrames)};
        const AudioBlock block{audio.left.data(), audio.right.data(), maxBlockFrames};
        const std::size_t row = TestSound::delay;
        const ParameterSignal signal{delay};
        const PluginContext context{.rows = {&row, 1}};
        {
            const RealtimeScope realtime;
            plugin->process({{&block, 1}, {&signal, 1}, events, 120, &context});
        }
        return audio.left;
    }

    std::unique_ptr<PluginModule> module = openPluginModule("CLAP", builtProgram("plugins/test.clap"));
    std::vector<PluginInfo> listed = module->list();
    std::optional<PluginType> type;
    std::optional<Plugin> plugin;
};

} // namespace

TEST_CASE_METHOD(ClapBench, "A CLAP plug-in is described and given its state and values before it starts") {
    load("test.delay", {.state = std::string(quietState), .values = {{TestSound::delay, 40}}});
    CHECK(type->info().parameters ==
          std::vector<PluginParameter>{{"700", "Gain", 0, 2, 1},
                                       {.id = "701", .name = "Delay", .max = 1000, .isWhole = true}});
    CHECK(plugin->restingValue(TestSound::gain) == 0.5f);
    CHECK(plugin->latency() == 40);
    CHECK(run(40)[40] == 0.125f);
}

TEST_CASE_METHOD(ClapBench, "A CLAP plug-in that asks to be restarted comes back with its new latency") {
    load("test.mono", {});
    run(90);
    CHECK(plugin->latency() == 0);
    plugin->idle();
    CHECK(plugin->latency() == 90);
    CHECK(firstSound(run(90)) == 90);
}

TEST_CASE_METHOD(ClapBench, "A CLAP instrument that takes no MIDI gets note events on their frames") {
    load("test.keys", {});
    const std::array events{MidiEvent{3, MidiView::controller(0, cc::sustain, 0)},
                            MidiEvent{7, MidiView::noteOn(0, 60, 127)},
                            MidiEvent{20, MidiView::noteOn(0, 60, 0)}};
    const Samples heard = run(0, events);
    CHECK(std::pair(firstSound(heard), lastSound(heard)) == std::pair(7, 19));
    CHECK(heard[7] == 1);
}

TEST_CASE_METHOD(ClapBench, "Notes wait while the main thread has a plug-in to itself") {
    load("test.keys", {});
    const MidiEvent note{7, MidiView::noteOn(0, 60, 127)};
    {
        const std::scoped_lock alone(plugin->instance().gate);
        CHECK(firstSound(run(0, {&note, 1})) == -1);
    }
    CHECK(firstSound(run(0)) == 0);
}

} // namespace stretto::test
