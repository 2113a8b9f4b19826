#pragma once

#include "Core/DeviceTime.h"
#include "Core/MidiMessage.h"

namespace stretto {

enum class SendResult {
    sent,
    empty,
    wrongLength,
    badDataByte,
    unterminatedSysex,
    unsupportedStatus,
    tooLarge,
    /// There is no room until more has left.
    portBusy,
    portGone
};

std::string_view describe(SendResult result);

/// The raw send seam: every byte that leaves for a MIDI port passes through send(). One thread at a time
/// may use it.
class MidiOutput {
public:
    MidiOutput() = default;
    MidiOutput(const MidiOutput&) = delete;
    MidiOutput& operator=(const MidiOutput&) = delete;
    /// Returns once all that was sent has left.
    virtual ~MidiOutput() = default;

    /// Sends one whole message so that it leaves at `time`, or at once if that has passed. Bytes that are
    /// not one message are refused, and nothing is sent.
    SendResult send(ByteView bytes, const DeviceTime& time);

    virtual std::size_t largestMessage() const = 0;
    /// Whether it keeps time by itself, so that send() is safe on the audio thread. Otherwise send() waits.
    virtual bool neverWaits() const { return false; }
    /// Returns once all that was sent has left, or with false if the port has gone first.
    virtual bool flush() { return isConnected(); }
    /// Any thread but the audio thread. False when it can tell, without sending, that nothing listens any
    /// more.
    virtual bool isConnected() const { return true; }

protected:
    virtual SendResult transmit(const MidiView& message, const DeviceTime& time) = 0;
};

} // namespace stretto
