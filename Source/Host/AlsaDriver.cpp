#include "Core/ThreadPriority.h"
#include "Host/AudioDriver.h"

#include <juce_audio_devices/juce_audio_devices.h>

#include <bit>
#include <utility>

namespace stretto {
namespace {

std::vector<std::string> toStrings(const juce::StringArray& names) {
    std::vector<std::string> strings;
    for (const juce::String& name : names)
        strings.push_back(name.toStdString());
    return strings;
}

class JuceAudio final : public AudioOutput, private juce::AudioIODeviceCallback {
public:
    /// `device` is open, and is of that `type`.
    JuceAudio(std::shared_ptr<juce::AudioIODeviceType> type, std::unique_ptr<juce::AudioIODevice> device,
              std::string name)
        : type_(std::move(type)),
          device_(std::move(device)),
          outputLatency_(device_->getOutputLatencyInSamples()),
          inputLatency_(device_->getInputLatencyInSamples()) {
        info_.name = std::move(name);
        info_.sampleRate = juce::roundToInt(device_->getCurrentSampleRate());
        info_.blockFrames = device_->getCurrentBufferSizeSamples();
        // JUCE gives all but one block of ALSA's buffer for both. But an input is read as soon as one block
        // is in, and with no input to wait for, a block is made while the whole buffer is still queued.
        if (inputLatency_ > Frames{})
            inputLatency_ = Frames{info_.blockFrames};
        else
            outputLatency_ += Frames{info_.blockFrames};
        info_.latency = toSeconds(std::max(outputLatency_, Frames{info_.blockFrames}), info_.sampleRate);
        info_.inputs = toStrings(device_->getInputChannelNames());
        info_.inputs.resize(device_->getActiveInputChannels().countNumberOfSetBits());
        rightOfMono_.resize(info_.blockFrames);
    }

    ~JuceAudio() override { device_->close(); }

    void start(Render render) override {
        render_ = std::move(render);
        xrunsAtStart_ = device_->getXRunCount();
        lastCallback_ = std::chrono::steady_clock::now();
        device_->start(this);
    }

    AudioOutputInfo info() const override { return info_; }

    // JUCE does not say when an ALSA device is unplugged: its callbacks just end.
    bool isAlive() const override {
        constexpr std::chrono::seconds longestPause{3};
        return device_->isOpen() && std::chrono::steady_clock::now() - lastCallback_.load() < longestPause;
    }

    int xruns() const override { return std::max(dropouts_.load(), device_->getXRunCount() - xrunsAtStart_); }

private:
    void audioDeviceAboutToStart(juce::AudioIODevice*) override {}
    void audioDeviceStopped() override {}

    // On ALSA, `frames` is always the size that the device was opened with.
    void audioDeviceIOCallbackWithContext(const float* const* inputs, int inputCount, float* const* outputs,
                                          int outputCount, int frames,
                                          const juce::AudioIODeviceCallbackContext&) override {
        // JUCE asks for a priority, and on Linux does not pass that on.
        const bool isFirst = !std::exchange(hasCalled_, true);
        if (isFirst)
            raiseThreadPriority();
        // JUCE has ALSA play on through an underrun, so ALSA reports none.
        const HostTime now = std::chrono::steady_clock::now();
        const Seconds queued = toSeconds(outputLatency_ + inputLatency_, info_.sampleRate);
        if (now - lastCallback_.exchange(now) > toHostDuration(queued) && !isFirst)
            ++dropouts_;
        if (outputCount == 0)
            return;
        const HostTime due = clock_.tick(lastCallback_, toSeconds(Frames{frames}, info_.sampleRate));
        const AudioBlock output{outputs[0], outputCount > 1 ? outputs[1] : rightOfMono_.data(),
                                outputCount > 1 ? frames : std::min(frames, info_.blockFrames)};
        render_({output,
                 {inputs, static_cast<std::size_t>(inputCount)},
                 {due + toHostDuration(info_.latency)},
                 outputLatency_,
                 inputLatency_});
        if (outputCount == 1)
            for (int frame = 0; frame < output.frames; ++frame)
                output.left[frame] = (output.left[frame] + output.right[frame]) / 2;
        for (int channel = 2; channel < outputCount; ++channel)
            std::fill_n(outputs[channel], frames, 0.0f);
    }

    std::shared_ptr<juce::AudioIODeviceType> type_;
    std::unique_ptr<juce::AudioIODevice> device_;
    Frames outputLatency_;
    Frames inputLatency_;
    AudioOutputInfo info_;
    Render render_;
    std::vector<float> rightOfMono_;
    CallbackClock clock_;
    bool hasCalled_ = false;
    std::atomic<HostTime> lastCallback_;
    int xrunsAtStart_ = 0;
    std::atomic<int> dropouts_ = 0;
};

/// ALSA keeps three or four blocks queued.
int lowLatencyBlockFrames(double sampleRate) {
    constexpr double longestLatency = 0.01;
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(sampleRate * longestLatency / 3)));
}

class AlsaDriver final : public AudioDriver {
public:
    AlsaDriver() { type_->scanForDevices(); }

    std::string prefix() const override { return "ALSA: "; }
    std::vector<std::string> outputs() override { return toStrings(type_->getDeviceNames(false)); }
    std::vector<std::string> inputs() override { return toStrings(type_->getDeviceNames(true)); }

    std::unique_ptr<AudioOutput> open(const Wish& wish) override {
        std::unique_ptr<juce::AudioIODevice> device = openDevice(wish, wish.input);
        if (!device && !wish.input.empty())
            device = openDevice(wish, "");
        return device ? std::make_unique<JuceAudio>(type_, std::move(device), prefix() + wish.output)
                      : nullptr;
    }

private:
    std::unique_ptr<juce::AudioIODevice> create(const std::string& output, const std::string& input) {
        return std::unique_ptr<juce::AudioIODevice>(type_->createDevice(
            juce::String::fromUTF8(output.c_str()), juce::String::fromUTF8(input.c_str())));
    }

    juce::Array<double> ratesOf(const std::string& output, const std::string& input) {
        const std::unique_ptr<juce::AudioIODevice> device = create(output, input);
        return device ? device->getAvailableSampleRates() : juce::Array<double>();
    }

    std::unique_ptr<juce::AudioIODevice> openDevice(const Wish& wish, const std::string& input) {
        // For a pair, JUCE offers the rates that either has, and lets the other run at its nearest.
        juce::Array<double> rates = ratesOf(wish.output, "");
        if (!input.empty())
            rates.removeValuesNotIn(ratesOf("", input));
        std::unique_ptr<juce::AudioIODevice> device = create(wish.output, input);
        if (!device || rates.isEmpty())
            return nullptr;
        const double rate = *std::ranges::min_element(
            rates, {}, [&](double offered) { return std::abs(offered - wish.sampleRate); });
        // ALSA's default device claims thousands of channels.
        constexpr int mostInputs = 32;
        juce::BigInteger everyInput;
        everyInput.setRange(0, std::min(mostInputs, device->getInputChannelNames().size()), true);
        const juce::BigInteger firstTwoChannels(0b11);
        const juce::String failure =
            device->open(everyInput, firstTwoChannels, rate,
                         wish.blockFrames > 0 ? wish.blockFrames : lowLatencyBlockFrames(rate));
        return failure.isEmpty() ? std::move(device) : nullptr;
    }

    std::shared_ptr<juce::AudioIODeviceType> type_{juce::AudioIODeviceType::createAudioIODeviceType_ALSA()};
};

} // namespace

std::unique_ptr<AudioDriver> makeAlsaDriver() {
    return std::make_unique<AlsaDriver>();
}

} // namespace stretto
