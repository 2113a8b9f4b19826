#pragma once

#include "Core/Sysex.h"

#include <bitset>

namespace stretto {

using ChannelSet = std::bitset<midiChannels>;

/// Follows which of a synth's channels are drums: channel 10, and any that GS, XG or GM2 makes so. Safe on
/// the audio thread.
class DrumChannels {
public:
    void apply(const MidiView& message) noexcept;

    ChannelSet channels() const noexcept { return drums_; }

private:
    ChannelSet drums_{1U << drumChannel};
    std::optional<SynthMode> mode_;
    std::array<int, midiChannels> banks_{};
};

} // namespace stretto
