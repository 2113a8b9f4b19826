#pragma once

#include "Host/Plugins/Editors.h"
#include "Host/Plugins/PluginModule.h"

#include <juce_audio_processors/juce_audio_processors.h>

namespace stretto {

/// What VST3 and LV2 have in common, once JUCE has loaded them.
class JuceInstance : public EditableInstance,
                     private juce::AudioPlayHead,
                     private juce::AudioProcessorListener {
public:
    /// Gives a parameter of JUCE's the id that it has in a PluginInfo.
    using IdOf = std::string (*)(const juce::HostedAudioProcessorParameter&);

    JuceInstance(std::unique_ptr<juce::AudioPluginInstance> loaded, const PluginInfo& info,
                 const PluginSetup& setup, IdOf idOf);
    ~JuceInstance() override;

    float value(std::size_t row) override;
    void setValue(std::size_t row, float value) noexcept override;
    void run(const PluginRun& run) noexcept override;
    int latency() const noexcept override { return latency_; }
    bool hasEditor() override;
    std::unique_ptr<juce::Component> makeEditor() override;

protected:
    juce::AudioPluginInstance& hosted() const { return *plugin_; }
    const PluginInfo& info() const { return info_; }
    /// Call it when the buses are settled.
    void prepare();
    /// Lets it hear of its parameters, before it has to be on time.
    void runSilence();

    /// The room that the format has for one run's events.
    std::size_t eventBytes = SIZE_MAX;
    /// Whether what is reported in the middle of a run is the user's doing, and not the song's.
    bool reportsEditsInRun = true;

private:
    juce::Optional<PositionInfo> getPosition() const override;
    void audioProcessorParameterChanged(juce::AudioProcessor*, int index, float normalised) override;
    void audioProcessorChanged(juce::AudioProcessor*, const ChangeDetails& details) override;
    void gatherMidi(std::span<const MidiEvent> events) noexcept;
    float fromNormalised(std::size_t row, float normalised) const noexcept;

    std::unique_ptr<juce::AudioPluginInstance> plugin_;
    const PluginInfo& info_;
    const int sampleRate_;
    /// By row. Null for one that it no longer has.
    std::vector<juce::AudioProcessorParameter*> parameters_;
    std::map<int, std::size_t> rowsByIndex_;
    Channels channels_;
    juce::AudioBuffer<float> audio_;
    juce::MidiBuffer midi_;
    SongPosition position_;
    std::atomic<int> latency_ = 0;
    std::optional<bool> hasEditor_;
};

/// Throws an Error.
std::unique_ptr<juce::AudioPluginInstance>
loadWithJuce(juce::AudioPluginFormat& format, const juce::PluginDescription& description, int sampleRate);

/// Those that a user can automate: not its bypass, for which there is ours, nor the stand-ins for MIDI
/// controllers.
std::vector<juce::HostedAudioProcessorParameter*> parametersToShow(juce::AudioPluginInstance& plugin);

} // namespace stretto
