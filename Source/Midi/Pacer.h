#pragma once

#include "Core/DeviceTime.h"
#include "Core/Sysex.h"

namespace stretto {

/// Holds messages back while the synth behind a port is busy with a reset or a sysex. Safe on the audio
/// thread.
class Pacer {
public:
    static constexpr Seconds resetTime{0.1};

    /// It counts in frames of that rate.
    explicit Pacer(int sampleRate) : sampleRate_(sampleRate) {}

    /// How long a message that is due at `time` would have to wait.
    Frames waitAt(const DeviceTime& time) const noexcept {
        return readyAt_ ? std::max(Frames{0}, readyAt_->since(time, sampleRate_)) : Frames{0};
    }

    /// When the next message may leave, which is due at `time`. See PortOptions for `sysexBytesPerSecond`.
    DeviceTime schedule(const MidiView& message, const DeviceTime& time, int sysexBytesPerSecond) noexcept {
        const DeviceTime leaves = time.after(waitAt(time), sampleRate_);
        Seconds busy = resetMode(message) ? resetTime : Seconds{0};
        if (message.isSysex() && sysexBytesPerSecond > 0)
            busy += Seconds{static_cast<double>(message.bytes().size()) / sysexBytesPerSecond};
        if (busy > Seconds{0})
            readyAt_ = leaves.after(toFrames(busy, sampleRate_), sampleRate_);
        return leaves;
    }

private:
    int sampleRate_;
    std::optional<DeviceTime> readyAt_;
};

} // namespace stretto
