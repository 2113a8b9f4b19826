#pragma once

#include "Core/AudioCycle.h"
#include "Core/ThreadPriority.h"

#include <functional>
#include <memory>
#include <string>

namespace stretto {

struct AudioOutputInfo {
    /// Like "JACK: system". Empty when there is no sound device and a timer stands in.
    std::string name{};
    int sampleRate = 48'000;
    int blockFrames = 256;
    /// From the callback to the loudspeaker.
    Seconds latency{};
    /// The names of the channels that it records from.
    std::vector<std::string> inputs{};

    bool operator==(const AudioOutputInfo&) const = default;
};

/// Something that asks for audio in real time, and may bring some too.
class AudioOutput {
public:
    /// Called on the audio thread, with an output of any length to fill.
    using Render = std::function<void(const AudioCycle&)>;

    AudioOutput() = default;
    AudioOutput(const AudioOutput&) = delete;
    AudioOutput& operator=(const AudioOutput&) = delete;
    /// Returns once the last callback has.
    virtual ~AudioOutput() = default;

    /// Called once.
    virtual void start(Render render) = 0;
    virtual AudioOutputInfo info() const = 0;
    /// False once the device has gone away, or has changed its rate.
    virtual bool isAlive() const = 0;
    /// Dropouts that the device has counted.
    virtual int xruns() const = 0;
    /// For a thread that the callbacks will wait for: it gets their priority, if the system allows it.
    virtual void lendPriority() const { raiseThreadPriority(); }
};

/// Stands in for a sound device, so that the playhead moves and MIDI ports play.
std::unique_ptr<AudioOutput> makeTimerOutput(int sampleRate);

} // namespace stretto
