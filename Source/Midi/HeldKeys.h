#pragma once

#include "Core/ChannelState.h"

#include <atomic>

namespace stretto {

/// The keys, pedals and pitch wheels that a stream of messages has left down. One thread at a time changes
/// it, and any may look. Safe on the audio thread.
class HeldKeys {
public:
    void apply(const MidiView& message) noexcept;
    bool isDown(int channel, int key) const noexcept { return strikes_[channel][key] > 0; }

    /// Sends a note-off for each note-on that has had none, lifts the pedals and centres the wheels.
    void sendReleases(MidiSink& sink) const noexcept;
    void clear() noexcept;

private:
    /// For each channel: how often each key is sounding, and then whether each pedal is down and the wheel is
    /// bent.
    std::array<std::array<std::atomic<std::uint8_t>, midiKeys + pedals.size() + 1>, midiChannels> strikes_{};
};

} // namespace stretto
