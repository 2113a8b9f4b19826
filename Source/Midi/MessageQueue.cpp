#include "Midi/MessageQueue.h"

#include "Core/ChannelState.h"

#include <algorithm>

namespace stretto {
namespace {

bool endsSound(const MidiView& message) {
    return message.isNoteOff() || (isPedal(message) && message.data2() < 64);
}

} // namespace

MessageQueue::MessageQueue(std::size_t capacity) : packets_(capacity) {
    frontBytes_.reserve(largestMessage);
}

bool MessageQueue::push(const MidiView& message, const DeviceTime& time) noexcept {
    Packet packet{.time = time};
    ByteView rest = message.bytes();
    const std::size_t capacity = packets_.max_capacity();
    const std::size_t needed =
        1 + rest.size() / packet.bytes.size() + (endsSound(message) ? 0 : capacity / 8);
    if (rest.size() > largestMessage || packets_.size_approx() + needed > capacity)
        return false;
    ++size_;
    while (!rest.empty()) {
        packet.size = static_cast<std::uint8_t>(std::min(rest.size(), packet.bytes.size()));
        std::copy_n(rest.begin(), packet.size, packet.bytes.begin());
        rest = rest.subspan(packet.size);
        packet.endsMessage = rest.empty();
        packets_.try_enqueue(packet);
    }
    return true;
}

void MessageQueue::close() {
    packets_.wait_enqueue(Packet{});
}

const TimedMessage* MessageQueue::front() noexcept {
    for (Packet packet; !front_ && packets_.try_dequeue(packet);)
        append(packet);
    return front_ ? &*front_ : nullptr;
}

const TimedMessage* MessageQueue::awaitFront() {
    for (Packet packet; !front_; append(packet))
        if (packets_.wait_dequeue(packet); packet.size == 0)
            return nullptr;
    return &*front_;
}

void MessageQueue::pop() noexcept {
    frontBytes_.clear();
    front_.reset();
    --size_;
}

void MessageQueue::append(const Packet& packet) noexcept {
    frontBytes_.insert(frontBytes_.end(), packet.bytes.begin(), packet.bytes.begin() + packet.size);
    if (packet.endsMessage)
        front_ = TimedMessage{MidiView(frontBytes_), packet.time};
}

} // namespace stretto
