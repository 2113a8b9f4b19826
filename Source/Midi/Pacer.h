#pragma once

#include "Core/DeviceTime.h"
#include "Core/MidiMessage.h"

namespace stretto {

/// Holds messages back while the synth behind a port is busy with a reset or a sysex. Safe on the audio
/// thread.
class Pacer {
public:
    /// It counts in frames of that rate.
    explicit Pacer(int sampleRate) : sampleRate_(sampleRate) {}

    /// How long a message that is due at `time` would have to wait.
    Frames waitAt(const DeviceTime& time) const noexcept;

    /// When the next message may leave, which is due at `time`. See PortOptions for `sysexBytesPerSecond`.
    DeviceTime schedule(const MidiView& message, const DeviceTime& time, int sysexBytesPerSecond) noexcept;

    /// Forgets what it has scheduled from `time` on.
    void rewindTo(const DeviceTime& time) noexcept { readyAt_ = time; }

private:
    int sampleRate_;
    std::optional<DeviceTime> readyAt_;
};

} // namespace stretto
