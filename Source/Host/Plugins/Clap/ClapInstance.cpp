#include "Host/Plugins/Clap/ClapInstance.h"

#include "Core/Error.h"

#include <juce_gui_basics/juce_gui_basics.h>

#include <cstring>

namespace stretto {

ClapInstance::Ports::Ports(const clap::Plugin& plugin, bool areInputs) {
    const auto* ports = clap::extensionOf<clap::AudioPorts>(plugin);
    buffers.resize(ports ? ports->count(&plugin, areInputs) : 0);
    for (std::uint32_t index = 0; index < buffers.size(); ++index) {
        clap::AudioPortInfo port;
        ports->info(&plugin, index, areInputs, &port);
        buffers[index].channelCount = port.channelCount;
        channels_.resize(channels_.size() + port.channelCount);
    }
    samples_.resize(channels_.size() * maxBlockFrames);
    for (std::size_t index = 0; index < channels_.size(); ++index)
        channels_[index] = &samples_[index * maxBlockFrames];
    for (float** next = channels_.data(); clap::AudioBuffer & buffer : buffers)
        buffer.channels = std::exchange(next, next + buffer.channelCount);
}

int ClapInstance::Ports::mainChannels() const noexcept {
    return buffers.empty() ? 0 : static_cast<int>(std::min(2U, buffers.front().channelCount));
}

ClapInstance::ClapInstance(const clap::Factory& factory, const PluginInfo& info, const PluginSetup& setup)
    : services_(factory, info.id.c_str()),
      sampleRate_(setup.sampleRate),
      events_(info.parameters.size() + mostEventsInRun) {
    for (const PluginParameter& parameter : info.parameters) {
        const auto id = static_cast<clap::Id>(std::stoul(parameter.id));
        rows_[id] = ids_.size();
        ids_.push_back(id);
    }
    if (const auto* ports = clap::extensionOf<clap::NotePorts>(plugin_);
        ports != nullptr && ports->count(&plugin_, true) > 0)
        ports->info(&plugin_, 0, true, &notePort_);
    if (const auto* render = clap::extensionOf<clap::Render>(plugin_); render != nullptr && !setup.live)
        render->setMode(&plugin_, clap::Render::offline);
}

ClapInstance::~ClapInstance() {
    deactivate();
}

void ClapInstance::flush() {
    services_.wantsFlush = false;
    const clap::InputEvents values = events_.list();
    const clap::OutputEvents answers = listener();
    if (parameters_)
        parameters_->flush(&plugin_, &values, &answers);
    events_.clear();
}

void ClapInstance::start() {
    flush();
    if (!activate())
        throw Error("it will not start at {} Hz", sampleRate_);
}

bool ClapInstance::activate() {
    services_.wantsRestart = false;
    inputs_ = Ports(plugin_, true);
    outputs_ = Ports(plugin_, false);
    isActive_ = plugin_.activate(&plugin_, sampleRate_, 1, maxBlockFrames);
    readLatency();
    return isActive_;
}

void ClapInstance::deactivate() {
    if (std::exchange(isProcessing_, false)) {
        const ClapServices::AsAudioThread inItsPlace;
        plugin_.stopProcessing(&plugin_);
    }
    if (std::exchange(isActive_, false))
        plugin_.deactivate(&plugin_);
}

void ClapInstance::readLatency() {
    services_.hasNewLatency = false;
    if (const auto* latency = clap::extensionOf<clap::Latency>(plugin_); latency != nullptr && isActive_)
        latency_ = static_cast<int>(latency->frames(&plugin_));
}

void ClapInstance::idle() {
    if (services_.wantsCallback.exchange(false))
        plugin_.onMainThread(&plugin_);
    if (services_.wantsRestart) {
        const std::scoped_lock alone(gate);
        deactivate();
        activate();
    }
    // Running answers it, but a bypassed effect does not run.
    constexpr std::chrono::milliseconds longestBlock{400};
    if (const auto now = std::chrono::steady_clock::now(); !services_.wantsFlush) {
        flushedAt_ = now;
    } else if (isActive_ && now - flushedAt_ > longestBlock) {
        const std::scoped_lock alone(gate);
        const ClapServices::AsAudioThread inItsPlace;
        flush();
    }
    if (services_.hasNewLatency)
        readLatency();
    const bool hasNewValues = services_.hasNewValues.exchange(false);
    for (std::size_t row = 0; hasNewValues && row < ids_.size(); ++row)
        onEdit(row, value(row));
    if (services_.hasNewState.exchange(false) || hasNewValues)
        hasChangedState = true;
}

void ClapInstance::loadState(ByteView state) {
    const clap::InputStream stream{&state,
                                   [](const clap::InputStream* self, void* bytes, std::uint64_t size) {
                                       ByteView& rest = *static_cast<ByteView*>(self->context);
                                       const std::size_t count = std::min<std::size_t>(size, rest.size());
                                       std::copy_n(rest.begin(), count, static_cast<std::uint8_t*>(bytes));
                                       rest = rest.subspan(count);
                                       return static_cast<std::int64_t>(count);
                                   }};
    const auto* keeper = clap::extensionOf<clap::State>(plugin_);
    if (keeper == nullptr || !keeper->load(&plugin_, &stream))
        throw Error("it will not take its saved state");
    // What it says while it loads is no news.
    services_.hasNewValues = services_.hasNewState = false;
}

Bytes ClapInstance::saveState() {
    Bytes state;
    const clap::OutputStream stream{
        &state, [](const clap::OutputStream* self, const void* bytes, std::uint64_t size) {
            std::copy_n(static_cast<const std::uint8_t*>(bytes), size,
                        std::back_inserter(*static_cast<Bytes*>(self->context)));
            return static_cast<std::int64_t>(size);
        }};
    const auto* keeper = clap::extensionOf<clap::State>(plugin_);
    return keeper != nullptr && keeper->save(&plugin_, &stream) ? state : Bytes();
}

float ClapInstance::value(std::size_t row) {
    double found = 0;
    if (parameters_)
        parameters_->value(&plugin_, ids_[row], &found);
    return static_cast<float>(found);
}

clap::OutputEvents ClapInstance::listener() noexcept {
    return {this, [](const clap::OutputEvents* self, const clap::EventHeader* event) {
                if (event->space != 0 || event->type != clap::EventType::parameterValue)
                    return true;
                const auto& instance = *static_cast<ClapInstance*>(self->context);
                const auto& edit = *reinterpret_cast<const clap::ValueEvent*>(event);
                if (const auto found = instance.rows_.find(edit.parameter); found != instance.rows_.end())
                    instance.onEdit(found->second, static_cast<float>(edit.value));
                return true;
            }};
}

void ClapInstance::run(const PluginRun& run) noexcept {
    const ClapServices::AsAudioThread audioThread;
    const int frames = run.output.frames;
    services_.wantsFlush = false;
    isProcessing_ = isProcessing_ || (isActive_ && plugin_.startProcessing(&plugin_));
    for (int channel = 0; channel < inputs_.mainChannels(); ++channel)
        std::copy_n(run.input.channels()[channel], frames, inputs_.buffers.front().channels[channel]);
    for (int channel = 0; channel < outputs_.mainChannels(); ++channel)
        std::fill_n(outputs_.buffers.front().channels[channel], frames, 0.0f);
    for (const MidiEvent& event : run.events)
        events_.addMidi(event, notePort_);

    const clap::Transport transport = clapTransportAt(run.position, sampleRate_);
    const clap::InputEvents events = events_.list();
    const clap::OutputEvents answers = listener();
    const clap::Process process{std::exchange(steadyFrame_, steadyFrame_ + frames),
                                static_cast<std::uint32_t>(frames),
                                &transport,
                                inputs_.buffers.data(),
                                outputs_.buffers.data(),
                                static_cast<std::uint32_t>(inputs_.buffers.size()),
                                static_cast<std::uint32_t>(outputs_.buffers.size()),
                                &events,
                                &answers};
    const bool hasRun = isProcessing_ && plugin_.process(&plugin_, &process) != clap::Process::failed;
    events_.clear();
    run.output.clear();
    for (int channel = 0; hasRun && channel < outputs_.mainChannels(); ++channel)
        std::copy_n(outputs_.buffers.front().channels[channel], frames, run.output.channels()[channel]);
}

void ClapInstance::reset() noexcept {
    const ClapServices::AsAudioThread audioThread;
    if (isActive_)
        plugin_.reset(&plugin_);
}

bool ClapInstance::hasEditor() {
    const auto* gui = clap::extensionOf<clap::Gui>(plugin_);
    return gui != nullptr && gui->supports(&plugin_, clap::Window::x11, false);
}

std::unique_ptr<juce::Component> ClapInstance::makeEditor() {
    return hasEditor() ? makeClapEditor(services_) : nullptr;
}

} // namespace stretto
