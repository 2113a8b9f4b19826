#include "Host/SystemDevices.h"

#include "Midi/JackWatch.h"
#include "Midi/RtMidiPorts.h"

#include <juce_audio_devices/juce_audio_devices.h>

#include <bit>

namespace stretto {
namespace {

/// A kind of device, with the outputs that it has now.
struct Driver {
    std::unique_ptr<juce::AudioIODeviceType> type;
    std::vector<std::string> outputs{};
    std::shared_ptr<JackWatch> watch{};

    std::string fullName(const std::string& output) const {
        return type->getTypeName().toStdString() + ": " + output;
    }
};

class JuceAudioOutput final : public AudioOutput, private juce::AudioIODeviceCallback {
public:
    /// `device` is open, and belongs to `driver`.
    JuceAudioOutput(Driver driver, std::unique_ptr<juce::AudioIODevice> device, std::string name)
        : driver_(std::move(driver)), device_(std::move(device)) {
        info_.name = std::move(name);
        info_.sampleRate = juce::roundToInt(device_->getCurrentSampleRate());
        info_.blockFrames = device_->getCurrentBufferSizeSamples();
        info_.latency = toSeconds(Frames{std::max(device_->getOutputLatencyInSamples(), info_.blockFrames)},
                                  info_.sampleRate);
    }

    ~JuceAudioOutput() override { device_->close(); }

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

    int xruns() const override { return std::max(0, device_->getXRunCount() - xrunsAtStart_); }

private:
    void audioDeviceAboutToStart(juce::AudioIODevice*) override {}
    void audioDeviceStopped() override {}

    void audioDeviceIOCallbackWithContext(const float* const*, int, float* const* outputs, int outputCount,
                                          int frames, const juce::AudioIODeviceCallbackContext&) override {
        lastCallback_ = std::chrono::steady_clock::now();
        if (outputCount >= 2)
            render_({outputs[0], outputs[1], frames});
        else if (outputCount == 1)
            renderMono(outputs[0], frames);
        for (int channel = 2; channel < outputCount; ++channel)
            std::fill_n(outputs[channel], frames, 0.0f);
    }

    void renderMono(float* output, int frames) {
        for (int done = 0; done < frames; done += maxBlockFrames) {
            const AudioBlock block = stereo_.first(std::min(maxBlockFrames, frames - done));
            render_(block);
            for (int frame = 0; frame < block.frames; ++frame)
                output[done + frame] = (block.left[frame] + block.right[frame]) / 2;
        }
    }

    Driver driver_;
    std::unique_ptr<juce::AudioIODevice> device_;
    AudioOutputInfo info_;
    Render render_;
    AudioBuffer stereo_;
    std::atomic<HostTime> lastCallback_;
    int xrunsAtStart_ = 0;
};

Driver scanJack() {
    Driver jack{
        std::unique_ptr<juce::AudioIODeviceType>(juce::AudioIODeviceType::createAudioIODeviceType_JACK())};
    // JUCE would also list the clients that take only MIDI.
    jack.watch = JackWatch::connect();
    if (jack.watch) {
        jack.type->scanForDevices();
        jack.outputs = jack.watch->audioDestinations();
    }
    return jack;
}

Driver scanAlsa() {
    Driver alsa{
        std::unique_ptr<juce::AudioIODeviceType>(juce::AudioIODeviceType::createAudioIODeviceType_ALSA())};
    alsa.type->scanForDevices();
    for (const juce::String& name : alsa.type->getDeviceNames())
        alsa.outputs.push_back(name.toStdString());
    return alsa;
}

/// Whoever runs JACK wants it used. ALSA is slow to scan, so it is asked only when it is needed.
constexpr std::array driverScans{scanJack, scanAlsa};

/// ALSA keeps three blocks queued. JACK has a size of its own, and ignores this.
int lowLatencyBlockFrames(double sampleRate) {
    constexpr double longestLatency = 0.01;
    return static_cast<int>(std::bit_floor(static_cast<unsigned>(sampleRate * longestLatency / 3)));
}

/// JUCE plays only to the JACK ports that it finds connected as it opens, and a busy server may not have
/// connected them yet. Only a running message loop would tell it later.
bool openInStereo(juce::AudioIODevice& device, double sampleRate, int blockFrames) {
    const juce::BigInteger firstTwoChannels(0b11);
    const int wanted = std::min(2, device.getOutputChannelNames().size());
    for (int attempt = 0; attempt < 50; ++attempt) {
        if (device.open({}, firstTwoChannels, sampleRate, blockFrames).isNotEmpty())
            return false;
        if (device.getActiveOutputChannels().countNumberOfSetBits() >= wanted)
            break;
    }
    return true;
}

/// Takes the driver when it succeeds.
std::unique_ptr<AudioOutput> openOutput(Driver& driver, const std::string& output, int sampleRate,
                                        int blockFrames) {
    std::unique_ptr<juce::AudioIODevice> device(
        driver.type->createDevice(juce::String::fromUTF8(output.c_str()), {}));
    const juce::Array<double> rates = device ? device->getAvailableSampleRates() : juce::Array<double>();
    if (rates.isEmpty())
        return nullptr;
    const double rate =
        *std::ranges::min_element(rates, {}, [&](double offered) { return std::abs(offered - sampleRate); });
    if (!openInStereo(*device, rate, blockFrames > 0 ? blockFrames : lowLatencyBlockFrames(rate)))
        return nullptr;
    std::string name = driver.fullName(output);
    return std::make_unique<JuceAudioOutput>(std::move(driver), std::move(device), std::move(name));
}

class SystemDevices final : public Devices {
public:
    std::vector<std::string> audioOutputNames() override {
        std::vector<std::string> names;
        for (const auto scan : driverScans) {
            const Driver driver = scan();
            for (const std::string& output : driver.outputs)
                names.push_back(driver.fullName(output));
        }
        return names;
    }

    std::unique_ptr<AudioOutput> openAudioOutput(const Settings& settings, int preferredRate) override {
        const auto openFirst = [&](const std::string& wanted) -> std::unique_ptr<AudioOutput> {
            for (const auto scan : driverScans) {
                Driver driver = scan();
                for (const std::string& name : driver.outputs)
                    if (wanted.empty() || wanted == driver.fullName(name))
                        if (auto output = openOutput(driver, name, preferredRate, settings.blockFrames))
                            return output;
            }
            return nullptr;
        };
        std::unique_ptr<AudioOutput> chosen =
            settings.audioDevice.empty() ? nullptr : openFirst(settings.audioDevice);
        return chosen ? std::move(chosen) : openFirst("");
    }

    MidiPortDirectory& midiPorts() override { return *midiPorts_; }

private:
    /// JUCE's devices need its message queue, though not a display.
    juce::ScopedJuceInitialiser_GUI juce_;
    std::unique_ptr<MidiPortDirectory> midiPorts_ = makeRtMidiPorts();
};

} // namespace

std::unique_ptr<Devices> makeSystemDevices() {
    return std::make_unique<SystemDevices>();
}

} // namespace stretto
