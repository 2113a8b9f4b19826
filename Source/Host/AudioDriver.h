#pragma once

#include "App/AudioOutput.h"

namespace stretto {

/// One way of reaching sound devices. Its devices' names leave out its own.
class AudioDriver {
public:
    struct Wish {
        std::string output{};
        /// See Settings::audioInput. One that does not open is left out.
        std::string input{};
        /// As near as the device has.
        int sampleRate = 48'000;
        /// With 0, one that keeps the latency low.
        int blockFrames = 0;
    };

    AudioDriver() = default;
    AudioDriver(const AudioDriver&) = delete;
    AudioDriver& operator=(const AudioDriver&) = delete;
    virtual ~AudioDriver() = default;

    /// Like "JACK: ".
    virtual std::string prefix() const = 0;
    /// The best first.
    virtual std::vector<std::string> outputs() = 0;
    virtual std::vector<std::string> inputs() = 0;
    /// Null when it does not open.
    virtual std::unique_ptr<AudioOutput> open(const Wish& wish) = 0;
};

/// A device is another client of the server. With no output named, nothing is connected, and the server
/// only keeps the time.
std::unique_ptr<AudioDriver> makeJackDriver();

/// Through JUCE. It is slow to make.
std::unique_ptr<AudioDriver> makeAlsaDriver();

} // namespace stretto
