#pragma once

#include "Core/Error.h"
#include "Dsp/Plugins/PluginHost.h"
#include "Model/ProcessorSettings.h"
#include "Plugins/TestSound.h"

#include <cstring>

namespace stretto::test {

/// A TestSound with no format around it. "mono" has one channel, "clock" puts out the tempo and the beat, and
/// "keys" puts out the velocity of the key that is down.
template <typename Base = PluginInstance>
class FakeInstance : public Base {
public:
    explicit FakeInstance(std::string_view id) : id_(id) {}

    PluginInstance::Channels channels() const override {
        return id_ == "mono" ? PluginInstance::Channels{1, 1}
                             : PluginInstance::Channels{id_ == "keys" ? 0 : 2, 2};
    }
    void start() override { sound_.restart(); }
    void loadState(ByteView bytes) override {
        TestSound::State state{};
        if (bytes.size() != sizeof state)
            throw Error("it will not take its saved state");
        std::memcpy(state.data(), bytes.data(), sizeof state);
        sound_.setState(state);
    }
    Bytes saveState() override {
        const auto bytes = std::bit_cast<std::array<std::uint8_t, sizeof(TestSound::State)>>(sound_.state());
        return {bytes.begin(), bytes.end()};
    }
    float value(std::size_t row) override { return sound_[row]; }
    void setValue(std::size_t row, float value) noexcept override { sound_.set(row, value); }
    int latency() const noexcept override { return sound_.latency; }

    void run(const PluginRun& run) noexcept override {
        if (sound_.wantedLatency() != sound_.latency)
            sound_.restart();
        for (int frame = 0; frame < run.output.frames; ++frame) {
            for (const MidiEvent& event : run.events)
                if (event.frame == frame && (event.message.isNoteOn() || event.message.isNoteOff()))
                    held_ = event.message.isNoteOn() ? static_cast<float>(event.message.data2()) / 128 : 0;
            for (int side = 0; side < channels().outputs; ++side) {
                float input = id_ == "keys" ? held_ : run.input.channels()[side][frame];
                if (id_ == "clock")
                    input = static_cast<float>(side == 0 ? run.position.bpm
                                                         : run.position.after(frame, 48'000).beat.value);
                run.output.channels()[side][frame] = sound_.next(side, input);
            }
        }
    }

    /// As a hand in its own editor would.
    void turn(std::size_t index, float value) {
        sound_.set(index, value);
        if (index < TestSound::parameterCount)
            this->onEdit(index, value);
    }

private:
    std::string_view id_;
    TestSound sound_;
    float held_ = 0;
};

/// Has "delay", "mono", "clock" and "keys", which it calls CLAP plug-ins, and "broken", whose scan failed.
template <typename Instance = FakeInstance<>>
class FakePlugins final : public PluginHost {
public:
    FakePlugins() {
        std::vector<PluginInfo> plugins;
        for (const std::string id : {"delay", "mono", "clock", "keys", "broken"})
            plugins.push_back({.format = "CLAP",
                               .id = id,
                               .name = "Fake " + id,
                               .isInstrument = id == "keys",
                               .keepsState = true,
                               .parameters = {{"7", "Gain", 0, 2, 1},
                                              {.id = "8", .name = "Delay", .max = 1000, .isWhole = true}},
                               .failure = id == "broken" ? "it crashed" : ""});
        catalogue_.setModule("/fake.clap", plugins);
    }
    ~FakePlugins() override { attend(); }

    const PluginCatalogue& catalogue() override { return catalogue_; }
    bool scan(Rescan, const ScanProgress&) override { return true; }
    const PluginType& find(const PluginName& wanted) override {
        const PluginType* type = catalogue_.find(wanted);
        if (type == nullptr || !type->info().failure.empty())
            throw Error("it is not installed");
        return *type;
    }

    int instancesMade = 0;

private:
    std::unique_ptr<PluginInstance> instantiate(const PluginInfo& plugin, const PluginSetup&) override {
        ++instancesMade;
        return std::make_unique<Instance>(plugin.id);
    }

    PluginCatalogue catalogue_;
};

inline ProcessorSettings fakePlugin(std::string plugin, decltype(ProcessorSettings::params) params = {},
                                    std::string id = {}) {
    return {.id = std::move(id),
            .type = "plugin",
            .params = std::move(params),
            .plugin = PluginSettings{"CLAP", std::move(plugin)}};
}

/// The Base64 of the state {0.5, 0, 0.25}, as little-endian floats.
inline constexpr const char* quietState = "AAAAPwAAAAAAAIA+";

} // namespace stretto::test
