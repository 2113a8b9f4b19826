#include "Midi/Pacer.h"

#include "Core/Sysex.h"

namespace stretto {

Frames Pacer::waitAt(const DeviceTime& time) const noexcept {
    return readyAt_ ? std::max(Frames{0}, readyAt_->since(time, sampleRate_)) : Frames{0};
}

DeviceTime Pacer::schedule(const MidiView& message, const DeviceTime& time,
                           int sysexBytesPerSecond) noexcept {
    constexpr Seconds resetTime{0.1};
    const DeviceTime leaves = time.after(waitAt(time), sampleRate_);
    Seconds busy = resetMode(message) || isSystemModeSet(message) ? resetTime : Seconds{0};
    if (message.isSysex() && !isTimeCode(message) && sysexBytesPerSecond > 0)
        busy += Seconds{static_cast<double>(message.bytes().size()) / sysexBytesPerSecond};
    if (busy > Seconds{0})
        readyAt_ = leaves.after(toFrames(busy, sampleRate_), sampleRate_);
    return leaves;
}

} // namespace stretto
