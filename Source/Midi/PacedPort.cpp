#include "Midi/PacedPort.h"

namespace stretto {

bool PacedPort::isSoon(const DeviceTime& leaves, const DeviceTime& now) const noexcept {
    // Longer than any block, and than a reset or two.
    constexpr Seconds horizon{0.25};
    return leaves.since(now, sampleRate_) <= toFrames(horizon, sampleRate_);
}

DeviceTime PacedPort::send(const MidiView& message, const DeviceTime& time,
                           int sysexBytesPerSecond) noexcept {
    const DeviceTime leaves = pacer_.schedule(message, time, sysexBytesPerSecond);
    if (!hasBacklog() && isSoon(leaves, /*now=*/time)) {
        sender_.enqueue(message, leaves);
    } else if (!backlog_.push(message, leaves)) {
        flush();
        sender_.enqueue(message, leaves);
    }
    return leaves;
}

void PacedPort::advance(const DeviceTime& now) noexcept {
    for (const TimedMessage* next = nullptr; (next = backlog_.front()) && isSoon(next->time, now);
         backlog_.pop())
        sender_.enqueue(next->message, next->time);
}

void PacedPort::flush() noexcept {
    for (; const TimedMessage* next = backlog_.front(); backlog_.pop())
        sender_.enqueue(next->message, next->time);
}

void PacedPort::cancel() noexcept {
    if (!hasBacklog())
        return;
    const DeviceTime ready = backlog_.front()->time;
    pacer_.rewindTo(ready);
    for (; const TimedMessage* next = backlog_.front(); backlog_.pop()) {
        constexpr std::uint8_t stop = 0xFC;
        const MidiView& message = next->message;
        if (message.isNoteOn() || (message.kind() == MidiKind::system && message.bytes().front() != stop))
            sender_.skip(message);
        else
            sender_.enqueue(message, ready);
    }
}

} // namespace stretto
