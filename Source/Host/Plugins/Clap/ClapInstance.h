#pragma once

#include "Host/Plugins/Clap/ClapEvents.h"
#include "Host/Plugins/Clap/ClapServices.h"
#include "Host/Plugins/Editors.h"
#include "Host/Plugins/PluginModule.h"

namespace stretto {

class ClapInstance final : public EditableInstance {
public:
    ClapInstance(const clap::Factory& factory, const PluginInfo& info, const PluginSetup& setup);
    ~ClapInstance() override;

    Channels channels() const override { return {inputs_.mainChannels(), outputs_.mainChannels()}; }
    void start() override;
    void loadState(ByteView state) override;
    Bytes saveState() override;
    float value(std::size_t row) override;
    void idle() override;
    void setValue(std::size_t row, float value) noexcept override { events_.addValue(ids_[row], value); }
    void run(const PluginRun& run) noexcept override;
    void reset() noexcept override;
    int latency() const noexcept override { return latency_; }
    bool hasEditor() override;
    std::unique_ptr<juce::Component> makeEditor() override;

private:
    /// Memory for every port of one direction. The first is the main one.
    class Ports {
    public:
        Ports(const clap::Plugin& plugin, bool areInputs);
        int mainChannels() const noexcept;

        std::vector<clap::AudioBuffer> buffers;

    private:
        std::vector<float> samples_;
        std::vector<float*> channels_;
    };

    /// Exchanges values with it, without any audio.
    void flush();
    bool activate();
    void deactivate();
    void readLatency();
    clap::OutputEvents listener() noexcept;

    ClapServices services_;
    const clap::Plugin& plugin_ = services_.plugin();
    const clap::Parameters* parameters_ = clap::extensionOf<clap::Parameters>(plugin_);
    const int sampleRate_;
    /// By row, and the other way.
    std::vector<clap::Id> ids_;
    std::map<clap::Id, std::size_t> rows_;
    clap::NotePortInfo notePort_;
    Ports inputs_{plugin_, true};
    Ports outputs_{plugin_, false};
    ClapEvents events_;
    std::int64_t steadyFrame_ = 0;
    std::chrono::steady_clock::time_point flushedAt_ = std::chrono::steady_clock::now();
    bool isActive_ = false;
    bool isProcessing_ = false;
    std::atomic<int> latency_ = 0;
};

/// Null if the plug-in cannot make one.
std::unique_ptr<juce::Component> makeClapEditor(ClapServices& services);

} // namespace stretto
