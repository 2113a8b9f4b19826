#pragma once

#include "Core/Sysex.h"
#include "Core/Time.h"

#include <map>

namespace stretto {

/// What a MIDI cable carries in a second.
inline constexpr int cableBytesPerSecond = 3125;

/// How the synth behind a port wants to be treated.
struct PortOptions {
    static constexpr Seconds longestLatency{0.5};
    static constexpr std::array timeCodeRates{24, 25, 30};

    /// How long it takes to sound a note. Messages leave that much ahead of the audio, or if it is
    /// negative, behind.
    Seconds latency{};
    /// Sent before a song first plays there, and whenever it starts from the top.
    std::optional<SynthMode> reset{};
    /// With 0, as fast as the port takes them.
    int sysexBytesPerSecond = 0;
    bool sendsClock = false;
    /// One of timeCodeRates, in frames a second. With 0, no MIDI Time Code is sent.
    int timeCodeRate = 0;
    /// For a JACK port: in the place of our own back end, which keeps each message's frame.
    bool usesRtMidi = false;

    /// Then the port is opened although no track plays there.
    bool sendsSync() const { return sendsClock || timeCodeRate > 0; }
    bool operator==(const PortOptions&) const = default;
};

/// By SynthMode, as the settings and the command line have them.
inline constexpr std::array<std::string_view, 4> resetNames{"gm", "gm2", "gs", "xg"};

inline std::string_view nameOfReset(std::optional<SynthMode> reset) {
    return reset ? resetNames[static_cast<std::size_t>(*reset)] : "none";
}

inline std::optional<SynthMode> resetNamed(std::string_view name) {
    const auto* const found = std::ranges::find(resetNames, name);
    return found == resetNames.end() ? std::nullopt
                                     : std::optional(static_cast<SynthMode>(found - resetNames.begin()));
}

/// By the port's full name.
using OptionsByPort = std::map<std::string, PortOptions>;

inline PortOptions optionsOf(const OptionsByPort& options, const std::string& port) {
    const auto found = options.find(port);
    return found == options.end() ? PortOptions{} : found->second;
}

} // namespace stretto
