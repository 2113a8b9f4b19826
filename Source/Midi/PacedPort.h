#pragma once

#include "Midi/Pacer.h"
#include "Midi/PortSender.h"

namespace stretto {

/// Paces the messages for a port. Those that must wait long stay on this side of the sender, where a stop can
/// take them back. All but the constructor is for the audio thread.
class PacedPort {
public:
    /// The sender must outlive it.
    PacedPort(PortSender& sender, int sampleRate)
        : sender_(sender), sampleRate_(sampleRate), pacer_(sampleRate) {}

    /// Returns when it will leave.
    DeviceTime send(const MidiView& message, const DeviceTime& time, int sysexBytesPerSecond) noexcept;
    /// Call it for each block: hands the sender what will soon be due.
    void advance(const DeviceTime& now) noexcept;
    /// Hands the sender all that waits.
    void flush() noexcept;
    /// Gives up the sysex, the notes and the clocks that wait. The rest follows what the sender has.
    void cancel() noexcept;

    Frames waitAt(const DeviceTime& time) const noexcept { return pacer_.waitAt(time); }
    bool hasBacklog() const noexcept { return backlog_.size() > 0; }

private:
    bool isSoon(const DeviceTime& leaves, const DeviceTime& now) const noexcept;

    PortSender& sender_;
    int sampleRate_;
    Pacer pacer_;
    MessageQueue backlog_;
};

} // namespace stretto
