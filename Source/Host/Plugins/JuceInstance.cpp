#include "Host/Plugins/JuceInstance.h"

#include "Core/Error.h"

namespace stretto {
namespace {

constinit thread_local bool isInJuceRun = false;

} // namespace

std::unique_ptr<juce::AudioPluginInstance>
loadWithJuce(juce::AudioPluginFormat& format, const juce::PluginDescription& description, int sampleRate) {
    juce::String failure;
    auto plugin = format.createInstanceFromDescription(description, sampleRate, maxBlockFrames, failure);
    if (!plugin)
        throw Error("it will not start ({})", failure.toStdString());
    return plugin;
}

std::vector<juce::HostedAudioProcessorParameter*> parametersToShow(juce::AudioPluginInstance& plugin) {
    std::vector<juce::HostedAudioProcessorParameter*> shown;
    for (int index = 0; index < plugin.getParameters().size(); ++index) {
        juce::HostedAudioProcessorParameter* parameter = plugin.getHostedParameter(index);
        const juce::String name = parameter->getName(16);
        if (parameter->isAutomatable() && parameter != plugin.getBypassParameter() &&
            !name.startsWith("MIDI Ch. ") && !name.matchesWildcard("MIDI CC *|*", false))
            shown.push_back(parameter);
    }
    return shown;
}

JuceInstance::JuceInstance(std::unique_ptr<juce::AudioPluginInstance> loaded, const PluginInfo& info,
                           const PluginSetup& setup, IdOf idOf)
    : plugin_(std::move(loaded)), info_(info), sampleRate_(setup.sampleRate) {
    std::map<std::string, juce::AudioProcessorParameter*> byId;
    for (juce::HostedAudioProcessorParameter* parameter : parametersToShow(*plugin_))
        byId[idOf(*parameter)] = parameter;
    for (const PluginParameter& row : info.parameters)
        if (const juce::AudioProcessorParameter* parameter = parameters_.emplace_back(byId[row.id]))
            rowsByIndex_[parameter->getParameterIndex()] = parameters_.size() - 1;

    constexpr std::size_t midiBytes = 128 << 10;
    midi_.ensureSize(midiBytes);
    plugin_->setNonRealtime(!setup.live);
    plugin_->setPlayHead(this);
    plugin_->addListener(this);
}

JuceInstance::~JuceInstance() {
    plugin_->removeListener(this);
    plugin_->releaseResources();
}

void JuceInstance::prepare() {
    plugin_->setRateAndBufferSizeDetails(sampleRate_, maxBlockFrames);
    plugin_->prepareToPlay(sampleRate_, maxBlockFrames);
    audio_.setSize(std::max({2, plugin_->getTotalNumInputChannels(), plugin_->getTotalNumOutputChannels()}),
                   maxBlockFrames);
    channels_ = channels();
    latency_ = plugin_->getLatencySamples();
}

void JuceInstance::runSilence() {
    AudioBuffer silence;
    run({silence.block(), silence.block()});
}

float JuceInstance::fromNormalised(std::size_t row, float normalised) const noexcept {
    const auto min = static_cast<float>(info_.parameters[row].min);
    return min + (static_cast<float>(info_.parameters[row].max) - min) * normalised;
}

float JuceInstance::value(std::size_t row) {
    return parameters_[row] ? fromNormalised(row, parameters_[row]->getValue())
                            : static_cast<float>(info_.parameters[row].defaultValue);
}

void JuceInstance::setValue(std::size_t row, float value) noexcept {
    const PluginParameter& range = info_.parameters[row];
    auto normalised = static_cast<float>((value - range.min) / (range.max - range.min));
    // JUCE scales it back in floats, and a 3 that came out as 2.9999998 would be taken for a 2.
    for (int tries = 0; tries < 4 && fromNormalised(row, normalised) < value; ++tries)
        normalised = std::nextafter(normalised, 1.0f);
    if (parameters_[row])
        parameters_[row]->setValue(std::clamp(normalised, 0.0f, 1.0f));
}

void JuceInstance::gatherMidi(std::span<const MidiEvent> events) noexcept {
    constexpr std::size_t bytesForShortEvent = 24;
    std::size_t needed = events.size() * bytesForShortEvent;
    midi_.clear();
    for (const MidiEvent& event : events) {
        const ByteView bytes = event.message.bytes();
        needed += event.message.isSysex() ? bytes.size() : 0;
        if (event.message.isSysex() && needed > eventBytes)
            continue;
        midi_.addEvent(bytes.data(), static_cast<int>(bytes.size()), event.frame);
    }
}

void JuceInstance::run(const PluginRun& run) noexcept {
    const int frames = run.output.frames;
    audio_.setSize(audio_.getNumChannels(), frames, false, false, true);
    for (int channel = 0; channel < audio_.getNumChannels(); ++channel) {
        if (channel < channels_.inputs)
            std::copy_n(run.input.channels()[channel], frames, audio_.getWritePointer(channel));
        else
            std::fill_n(audio_.getWritePointer(channel), frames, 0.0f);
    }
    gatherMidi(run.events);
    position_ = run.position;
    isInJuceRun = true;
    plugin_->processBlock(audio_, midi_);
    isInJuceRun = false;
    for (int channel = 0; channel < channels_.outputs; ++channel)
        std::copy_n(audio_.getReadPointer(channel), frames, run.output.channels()[channel]);
}

juce::Optional<juce::AudioPlayHead::PositionInfo> JuceInstance::getPosition() const {
    PositionInfo where;
    where.setIsPlaying(position_.playing);
    where.setBpm(position_.bpm);
    where.setPpqPosition(position_.beat.value);
    where.setPpqPositionOfLastBarStart(position_.barStart.value);
    where.setBarCount(position_.bar);
    where.setTimeSignature(TimeSignature{position_.numerator, position_.denominator});
    where.setTimeInSamples(position_.frame.value);
    where.setTimeInSeconds(toSeconds(position_.frame, sampleRate_).value);
    return where;
}

void JuceInstance::audioProcessorParameterChanged(juce::AudioProcessor*, int index, float normalised) {
    if (isInJuceRun && !reportsEditsInRun)
        return;
    if (const auto found = rowsByIndex_.find(index); found != rowsByIndex_.end())
        onEdit(found->second, fromNormalised(found->second, normalised));
}

void JuceInstance::audioProcessorChanged(juce::AudioProcessor*, const ChangeDetails& details) {
    if (details.latencyChanged)
        latency_ = plugin_->getLatencySamples();
    if (details.nonParameterStateChanged || details.programChanged)
        hasChangedState = true;
}

// For a VST3, asking makes a whole view.
bool JuceInstance::hasEditor() {
    if (!hasEditor_)
        hasEditor_ = plugin_->hasEditor();
    return *hasEditor_;
}

std::unique_ptr<juce::Component> JuceInstance::makeEditor() {
    return std::unique_ptr<juce::Component>(plugin_->getActiveEditor() ? nullptr
                                                                       : plugin_->createEditorIfNeeded());
}

} // namespace stretto
