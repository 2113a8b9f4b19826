#pragma once

#include "App/AudioOutput.h"
#include "App/Playback.h"
#include "App/Settings.h"

namespace stretto {

/// What the machine offers. Host has the real one.
class Devices {
public:
    Devices() = default;
    Devices(const Devices&) = delete;
    Devices& operator=(const Devices&) = delete;
    virtual ~Devices() = default;

    virtual std::vector<std::string> audioOutputNames() = 0;
    /// What Settings::audioInput can name. By default there are none.
    virtual std::vector<std::string> audioInputNames() { return {}; }
    /// The one that the settings ask for, or else the first that opens, or else null.
    virtual std::unique_ptr<AudioOutput> openAudioOutput(const Settings& settings, int preferredRate) = 0;
    /// An output that is there now and is better than `current`, which is empty for none: the `wanted` one,
    /// or else one that would have been opened first. It is slow, and is called on a thread of its own.
    virtual std::optional<std::string> findBetterOutput(const std::string& current,
                                                        const std::string& wanted);
    virtual MidiPortDirectory& midiPorts() = 0;
};

/// A sound device, or else a timer.
std::unique_ptr<AudioOutput> openOutputOrTimer(Devices& devices, const Settings& settings, int preferredRate);

PlaybackSettings playbackSettingsOf(const Settings& settings);

} // namespace stretto
