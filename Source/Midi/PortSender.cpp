#include "Midi/PortSender.h"

#include "Core/ThreadPriority.h"

#include <bit>

namespace stretto {

PortSender::PortSender(std::string name, std::unique_ptr<MidiOutput> output)
    : name_(std::move(name)), output_(std::move(output)) {
    if (output_->neverWaits())
        return;
    queue_.emplace();
    thread_ = std::thread([this] {
        raiseThreadPriority();
        for (; const TimedMessage* next = queue_->awaitFront(); queue_->pop())
            deliver(next->message, next->time);
    });
}

PortSender::~PortSender() {
    if (queue_) {
        queue_->close();
        thread_.join();
    }
}

void PortSender::enqueue(const MidiView& message, const DeviceTime& time) noexcept {
    if (!queue_)
        deliver(message, time);
    else if (message.bytes().size() > MessageQueue::largestMessage)
        results_ |= bitOf(SendResult::tooLarge);
    else if (!queue_->push(message, time))
        results_ |= bitOf(SendResult::portBusy);
}

void PortSender::deliver(const MidiView& message, const DeviceTime& time) {
    if (hasHad(SendResult::portGone))
        return;
    const SendResult result = output_->send(message.bytes(), time);
    if (result == SendResult::sent)
        held_.apply(message);
    results_ |= bitOf(result);
}

Warnings PortSender::takeFaults() {
    Warnings faults;
    while (const unsigned untold = results_ & ~resultsTold_) {
        const auto result = static_cast<SendResult>(std::countr_zero(untold));
        faults.push_back(fmt::format(R"(MIDI port "{}": {})", name_, describe(result)));
        resultsTold_ |= bitOf(result);
    }
    return faults;
}

} // namespace stretto
