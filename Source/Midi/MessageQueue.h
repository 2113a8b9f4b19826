#pragma once

#include "Core/DeviceTime.h"
#include "Core/MidiMessage.h"

#include <readerwriterqueue/readerwritercircularbuffer.h>

namespace stretto {

struct TimedMessage {
    MidiView message{};
    DeviceTime time{};
};

/// Carries whole messages from one thread to another, in order. Either may be the audio thread.
class MessageQueue {
public:
    static constexpr std::size_t largestMessage = 65'536;

    /// It holds that many short messages. A sysex takes the room of one for each 22 bytes.
    explicit MessageQueue(std::size_t capacity = 32'768);

    /// Returns false when there is no room. The last eighth is kept for what ends a note.
    bool push(const MidiView& message, const DeviceTime& time) noexcept;
    /// Not for the audio thread: has awaitFront() return null once all before has been taken.
    void close();

    /// The oldest message, or null. It lasts until pop().
    const TimedMessage* front() noexcept;
    /// Not for the audio thread.
    const TimedMessage* awaitFront();
    void pop() noexcept;

    /// Any thread: how many messages have been pushed and not yet popped.
    std::size_t size() const noexcept { return size_; }

private:
    struct Packet {
        DeviceTime time{};
        std::uint8_t size = 0;
        bool endsMessage = false;
        std::array<std::uint8_t, 22> bytes{};
    };

    void append(const Packet& packet) noexcept;

    moodycamel::BlockingReaderWriterCircularBuffer<Packet> packets_;
    std::atomic<std::size_t> size_ = 0;
    Bytes frontBytes_;
    std::optional<TimedMessage> front_;
};

} // namespace stretto
