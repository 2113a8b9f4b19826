#include "Host/SystemDevices.h"

#include "Host/AudioDriver.h"
#include "Midi/Backends/SystemPorts.h"

#include <juce_events/juce_events.h>

namespace stretto {
namespace {

/// Whoever runs JACK wants it used. ALSA is slow to scan, so it is asked only when it is needed.
constexpr std::array driverMakers{makeJackDriver, makeAlsaDriver};

std::vector<std::string> fullNames(std::vector<std::string> (AudioDriver::*list)()) {
    std::vector<std::string> names;
    for (const auto make : driverMakers) {
        const std::unique_ptr<AudioDriver> driver = make();
        for (const std::string& device : std::invoke(list, *driver))
            names.push_back(driver->prefix() + device);
    }
    return names;
}

AudioDriver::Wish wishFor(const AudioDriver& driver, const std::string& output, const Settings& settings,
                          int sampleRate) {
    const std::string& input = settings.audioInput;
    return {output, input.starts_with(driver.prefix()) ? input.substr(driver.prefix().size()) : "",
            sampleRate, settings.blockFrames};
}

/// With no `wanted` one, any.
std::unique_ptr<AudioOutput> openFirst(const std::string& wanted, const Settings& settings, int sampleRate) {
    for (const auto make : driverMakers) {
        const std::unique_ptr<AudioDriver> driver = make();
        for (const std::string& name : driver->outputs())
            if (wanted.empty() || wanted == driver->prefix() + name)
                if (auto output = driver->open(wishFor(*driver, name, settings, sampleRate)))
                    return output;
    }
    return nullptr;
}

class SystemDevices final : public Devices {
public:
    std::vector<std::string> audioOutputNames() override { return fullNames(&AudioDriver::outputs); }
    std::vector<std::string> audioInputNames() override { return fullNames(&AudioDriver::inputs); }

    std::unique_ptr<AudioOutput> openAudioOutput(const Settings& settings, int preferredRate) override {
        if (!settings.audioDevice.empty())
            if (auto chosen = openFirst(settings.audioDevice, settings, preferredRate))
                return chosen;
        if (auto first = openFirst("", settings, preferredRate))
            return first;
        // A server with no loudspeakers still times its MIDI ports better than a timer could.
        const std::unique_ptr<AudioDriver> jack = makeJackDriver();
        return jack->open(wishFor(*jack, "", settings, preferredRate));
    }

    std::optional<std::string> findBetterOutput(const std::string& current,
                                                const std::string& wanted) override {
        const std::unique_ptr<AudioDriver> jack = makeJackDriver();
        const std::string prefix = jack->prefix();
        const std::vector<std::string> clients = jack->outputs();
        if (wanted.starts_with(prefix) && std::ranges::count(clients, wanted.substr(prefix.size())) > 0)
            return wanted;
        if (current.empty() || (!wanted.empty() && !wanted.starts_with(prefix)))
            if (std::optional<std::string> found = Devices::findBetterOutput(current, wanted))
                return found;
        return clients.empty() || current.starts_with(prefix) ? std::nullopt
                                                              : std::optional(prefix + clients.front());
    }

    MidiPortDirectory& midiPorts() override { return *midiPorts_; }

private:
    /// JUCE's devices need its message queue, though not a display.
    juce::ScopedJuceInitialiser_GUI juce_;
    std::unique_ptr<MidiPortDirectory> midiPorts_ = makeSystemPorts();
};

} // namespace

std::unique_ptr<Devices> makeSystemDevices() {
    return std::make_unique<SystemDevices>();
}

} // namespace stretto
