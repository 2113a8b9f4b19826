#pragma once

#include "Midi/MessageQueue.h"

namespace stretto {

/// An open MIDI input. Its back end fills a queue, which one thread at a time empties.
class MidiInput {
public:
    MidiInput();
    MidiInput(const MidiInput&) = delete;
    MidiInput& operator=(const MidiInput&) = delete;
    virtual ~MidiInput() = default;

    /// Whole messages, each with the time that it came in.
    MessageQueue& messages() noexcept { return messages_; }

    /// From the key to the port, where the time has a frame. Safe on the audio thread.
    virtual Frames latency() const noexcept { return {}; }
    /// Any thread but the audio thread. False when it can tell that its source has gone.
    virtual bool isConnected() const { return true; }

protected:
    /// Takes a message, or a part of a sysex. Active sensing and what is not MIDI are dropped. Safe on the
    /// audio thread.
    void receive(ByteView bytes, const DeviceTime& time) noexcept;

private:
    MessageQueue messages_{8192};
    /// The sysex that has begun.
    Bytes sysex_;
};

} // namespace stretto
