// CLAP plug-ins for the tests. Built with FAULTY, it has those that no scan gets through.

#include "Host/Plugins/Clap/AbiExtensions.h"
#include "TestSound.h"

#include <algorithm>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <thread>

namespace stretto::test {
namespace {

using namespace clap;

constexpr std::array<const char*, 2> effectFeatures{"audio-effect"};
constexpr std::array<const char*, 2> instrumentFeatures{"instrument"};

constexpr Descriptor describe(const char* id, const char* name, bool isInstrument = false) {
    return {.id = id,
            .name = name,
            .vendor = "Stretto",
            .features = (isInstrument ? instrumentFeatures : effectFeatures).data()};
}

#ifdef FAULTY
constexpr std::array descriptors{describe("test.crashes", "Test Crashes"),
                                 describe("test.hangs", "Test Hangs"),
                                 describe("test.survivor", "Test Survivor")};
#else
constexpr std::array descriptors{describe("test.delay", "Test Delay"), describe("test.mono", "Test Mono"),
                                 describe("test.clock", "Test Clock"),
                                 describe("test.keys", "Test Keys", true),
                                 describe("test.fragile", "Test Fragile")};
#endif

/// Not their places in the list, so that a host that mixes the two up is caught.
constexpr Id firstParameterId = 700;

struct TestClap {
    Plugin plugin{};
    const Host* host = nullptr;
    TestSound sound;
    float held = 0;
    bool isActive = false;
    bool isProcessing = false;
    std::atomic<bool> hasEditToTell = false;
    Id timer = 0;

    bool is(std::string_view id) const { return id == plugin.descriptor->id; }
    template <typename Extension>
    const Extension& hostSide(const char* id) const {
        return *static_cast<const Extension*>(host->extension(host, id));
    }

    void take(const EventHeader& event) {
        if (event.type == EventType::parameterValue) {
            const auto& change = reinterpret_cast<const ValueEvent&>(event);
            sound.set(change.parameter - firstParameterId, change.value);
        } else if (event.type == EventType::noteOn || event.type == EventType::noteOff) {
            held = event.type == EventType::noteOn
                       ? static_cast<float>(reinterpret_cast<const NoteEvent&>(event).velocity)
                       : 0;
        }
    }

    float inputAt(const Process& block, std::size_t channel, std::uint32_t frame) const {
        const double beat = static_cast<double>(block.transport->beats) / timeFactor;
        if (is("test.clock"))
            return static_cast<float>(channel == 0 ? block.transport->bpm / 1000 : beat / 100);
        return is("test.keys") ? held : block.inputs->channels[channel][frame];
    }

    void process(const Process& block) {
        if (is("test.fragile") && (block.transport->flags & Transport::isPlaying) != 0)
            std::abort();
        if (hasEditToTell.exchange(false)) {
            const ValueEvent edit{.parameter = firstParameterId, .value = sound[TestSound::gain]};
            block.outputEvents->tryPush(block.outputEvents, &edit.header);
        }
        const InputEvents& events = *block.inputEvents;
        for (std::uint32_t frame = 0, next = 0; frame < block.frames; ++frame) {
            for (; next < events.size(&events) && events.get(&events, next)->frame == frame; ++next)
                take(*events.get(&events, next));
            for (std::size_t channel = 0; channel < block.outputs->channelCount; ++channel)
                block.outputs->channels[channel][frame] = sound.next(channel, inputAt(block, channel, frame));
        }
        if (sound.wantedLatency() != sound.latency)
            host->requestRestart(host);
    }
};

enum class Thread { main, audio };

/// Aborts on a call from the wrong thread, or in the wrong state.
TestClap& self(const Plugin* plugin, Thread thread = Thread::main, bool TestClap::* mustBe = nullptr) {
    TestClap& found = *static_cast<TestClap*>(plugin->context);
    const auto& check = found.hostSide<HostThreadCheck>(HostThreadCheck::id);
    if (!(thread == Thread::main ? check.isMainThread : check.isAudioThread)(found.host) ||
        (mustBe != nullptr && !(found.*mustBe)))
        std::abort();
    return found;
}

constexpr Parameters parameters{
    [](const Plugin*) -> std::uint32_t { return TestSound::parameterCount; },
    [](const Plugin*, std::uint32_t index, ParameterInfo* info) {
        *info = index == TestSound::gain
                    ? ParameterInfo{.id = firstParameterId, .name = {"Gain"}, .max = 2, .defaultValue = 1}
                    : ParameterInfo{.id = firstParameterId + 1,
                                    .flags = ParameterInfo::isStepped,
                                    .name = {"Delay"},
                                    .max = TestSound::longestDelay};
        return true;
    },
    [](const Plugin* plugin, Id id, double* value) {
        *value = self(plugin).sound[id - firstParameterId];
        return true;
    },
    [](const Plugin*, Id, double, char*, std::uint32_t) { return false; },
    [](const Plugin*, Id, const char*, double*) { return false; },
    [](const Plugin* plugin, const InputEvents* events, const OutputEvents*) {
        for (std::uint32_t index = 0; index < events->size(events); ++index)
            self(plugin).take(*events->get(events, index));
    }};

constexpr AudioPorts audioPorts{
    [](const Plugin* plugin, bool isInput) { return isInput && self(plugin).is("test.keys") ? 0U : 1U; },
    [](const Plugin* plugin, std::uint32_t, bool, AudioPortInfo* info) {
        info->channelCount = self(plugin).is("test.mono") ? 1 : 2;
        return true;
    }};

constexpr NotePorts notePorts{[](const Plugin*, bool isInput) { return isInput ? 1U : 0U; },
                              [](const Plugin*, std::uint32_t, bool, NotePortInfo* info) {
                                  info->dialects = info->preferredDialect = NotePortInfo::noteEvents;
                                  return true;
                              }};

constexpr State state{[](const Plugin* plugin, const OutputStream* stream) {
                          const TestSound::State saved = self(plugin).sound.state();
                          return stream->write(stream, saved.data(), sizeof saved) == sizeof saved;
                      },
                      [](const Plugin* plugin, const InputStream* stream) {
                          TestSound::State saved{};
                          const bool isWhole =
                              stream->read(stream, saved.data(), sizeof saved) == sizeof saved;
                          if (isWhole)
                              self(plugin).sound.setState(saved);
                          return isWhole;
                      }};

constexpr Latency latency{[](const Plugin* plugin) {
    return static_cast<std::uint32_t>(self(plugin, Thread::main, &TestClap::isActive).sound.latency);
}};

// Its editor draws nothing. A moment after it opens, it turns both gains down as if a hand had.
constexpr Timers timers{[](const Plugin* plugin, Id timer) {
    TestClap& edited = self(plugin);
    edited.hostSide<HostTimers>(Timers::id).remove(edited.host, timer);
    edited.sound.setState({0.5f, edited.sound[TestSound::delay], 0.25f});
    edited.hasEditToTell = true;
    edited.hostSide<HostState>(State::id).markDirty(edited.host);
}};

constexpr auto agrees = [](const Plugin*, auto...) { return true; };
constexpr Gui gui{.supports = agrees,
                  .preferred = nullptr,
                  .create = agrees,
                  .destroy = [](const Plugin*) {},
                  .setScale = agrees,
                  .size =
                      [](const Plugin*, std::uint32_t* width, std::uint32_t* height) {
                          *width = *height = 200;
                          return true;
                      },
                  .canResize = nullptr,
                  .resizeHints = nullptr,
                  .adjustSize = nullptr,
                  .setSize = nullptr,
                  .setParent = [](const Plugin*, const Window* parent) { return parent->handle != 0; },
                  .setTransient = nullptr,
                  .suggestTitle = nullptr,
                  .show =
                      [](const Plugin* plugin) {
                          TestClap& shown = self(plugin);
                          return shown.hostSide<HostTimers>(Timers::id).add(shown.host, 50, &shown.timer);
                      },
                  .hide = agrees};

const void* extension(const Plugin*, const char* id) {
    using Offer = std::pair<std::string_view, const void*>;
    for (const auto& [name, table] :
         {Offer{Parameters::id, &parameters}, Offer{AudioPorts::id, &audioPorts},
          Offer{NotePorts::id, &notePorts}, Offer{State::id, &state}, Offer{Latency::id, &latency},
          Offer{Timers::id, &timers}, Offer{Gui::id, &gui}})
        if (name == id)
            return table;
    return nullptr;
}

bool init(const Plugin* plugin) {
    std::puts("Plug-ins chatter");
    std::fputs("on both streams\n", stderr);
    if (self(plugin).is("test.crashes"))
        std::abort();
    if (self(plugin).is("test.hangs"))
        std::this_thread::sleep_for(std::chrono::hours(1));
    return true;
}

const Plugin* create(const Factory*, const Host* host, const char* id) {
    auto* made = new TestClap;
    made->host = host;
    made->plugin = {
        &*std::ranges::find(descriptors, std::string_view(id), &Descriptor::id),
        made,
        init,
        [](const Plugin* plugin) { delete &self(plugin); },
        [](const Plugin* plugin, double, std::uint32_t, std::uint32_t) {
            self(plugin).sound.restart();
            return self(plugin).isActive = true;
        },
        [](const Plugin* plugin) { self(plugin, Thread::main, &TestClap::isActive).isActive = false; },
        [](const Plugin* plugin) {
            return self(plugin, Thread::audio, &TestClap::isActive).isProcessing = true;
        },
        [](const Plugin* plugin) {
            self(plugin, Thread::audio, &TestClap::isProcessing).isProcessing = false;
        },
        [](const Plugin* plugin) { self(plugin, Thread::audio, &TestClap::isActive).held = 0; },
        [](const Plugin* plugin, const Process* block) {
            self(plugin, Thread::audio, &TestClap::isProcessing).process(*block);
            return Process::goesOn;
        },
        extension,
        [](const Plugin*) {}};
    return &made->plugin;
}

constexpr Factory factory{[](const Factory*) { return static_cast<std::uint32_t>(descriptors.size()); },
                          [](const Factory*, std::uint32_t index) { return &descriptors[index]; }, create};

} // namespace
} // namespace stretto::test

// NOLINTNEXTLINE(readability-identifier-naming): CLAP names it.
extern "C" const stretto::clap::Entry clap_entry{
    {},
    [](const char*) { return true; },
    [] {},
    [](const char*) -> const void* { return &stretto::test::factory; }};
