#pragma once

#include <string>

namespace stretto {

/// A port of ALSA's sequencer, for what RtMidi does not tell.
struct AlsaAddress {
    int client = 0;
    int port = 0;

    /// From a name of RtMidi's, which ends like " 24:0".
    static AlsaAddress ofName(const std::string& name);

    /// Whether a sound card or a USB device is behind it, and not a program.
    bool isHardware() const { return client >= 16 && client < 128; }
    /// False once it has gone, even if a port with the same name and number has taken its place.
    bool hasSubscribers() const;
};

} // namespace stretto
