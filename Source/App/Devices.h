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
    virtual MidiPortDirectory& midiPorts() = 0;
};

/// A sound device, or else a timer.
std::unique_ptr<AudioOutput> openOutputOrTimer(Devices& devices, const Settings& settings, int preferredRate);

PlaybackSettings playbackSettingsOf(const Settings& settings);

} // namespace stretto
