#pragma once

#include "Core/MidiMessage.h"
#include "Core/Time.h"

#include <chrono>

namespace stretto {

using HostTime = std::chrono::steady_clock::time_point;

inline HostTime::duration toHostDuration(Seconds time) noexcept {
    return std::chrono::duration_cast<HostTime::duration>(std::chrono::duration<double>(time.value));
}

enum class SendResult {
    sent,
    empty,
    wrongLength,
    badDataByte,
    unterminatedSysex,
    unsupportedStatus,
    tooLarge,
    portGone
};

std::string_view describe(SendResult result);

/// The raw send seam: every byte that leaves for a MIDI port passes through send(). One thread at a time
/// may use it, and never the audio thread.
class MidiOutput {
public:
    MidiOutput() = default;
    MidiOutput(const MidiOutput&) = delete;
    MidiOutput& operator=(const MidiOutput&) = delete;
    virtual ~MidiOutput() = default;

    /// Sends one whole message so that it leaves at `time`, or at once if that has passed. It may wait
    /// until then. Bytes that are not one message are refused, and nothing is sent.
    SendResult send(ByteView bytes, HostTime time);

protected:
    virtual std::size_t largestMessage() const = 0;
    /// Returns false when the port is gone.
    virtual bool transmit(ByteView message, HostTime time) = 0;
};

} // namespace stretto
