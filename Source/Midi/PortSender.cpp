#include "Midi/PortSender.h"

#include "Core/ThreadPriority.h"

#include <bit>

namespace stretto {

PortSender::PortSender(std::string name, std::unique_ptr<MidiOutput> output, std::shared_ptr<HeldKeys> owed)
    : name_(std::move(name)), output_(std::move(output)), owed_(std::move(owed)) {
    if (!output_->neverWaits()) {
        queue_.emplace();
        thread_ = std::thread([this] {
            raiseThreadPriority();
            for (; const TimedMessage* next = queue_->awaitFront(); queue_->pop())
                results_ |= bitOf(deliver(next->message, next->time));
        });
    }
    SinkOf releases([this](int, const MidiView& release) { enqueue(release, {}); });
    owed_->sendReleases(releases);
}

PortSender::~PortSender() {
    if (queue_) {
        queue_->close();
        thread_.join();
    }
    if (!hasHad(SendResult::portGone) && output_->flush())
        owed_->clear();
}

void PortSender::enqueue(const MidiView& message, const DeviceTime& time) noexcept {
    // It would use up the room that is kept for the notes that did sound.
    if (message.isNoteOff() && skipped_.isDown(message.channel(), message.data1())) {
        skipped_.apply(message);
        return;
    }
    SendResult result = SendResult::sent;
    if (!queue_)
        result = deliver(message, time);
    else if (message.bytes().size() > MessageQueue::largestMessage)
        result = SendResult::tooLarge;
    else if (!queue_->push(message, time))
        result = SendResult::portBusy;
    results_ |= bitOf(result);
    if (result == SendResult::portBusy)
        skip(message);
}

void PortSender::skip(const MidiView& message) noexcept {
    if (message.isNoteOn())
        skipped_.apply(message);
}

SendResult PortSender::deliver(const MidiView& message, const DeviceTime& time) {
    const SendResult result =
        hasHad(SendResult::portGone) ? SendResult::portGone : output_->send(message.bytes(), time);
    const bool presses = message.isNoteOn() ? !owed_->isDown(message.channel(), message.data1())
                                            : isPedal(message) && message.data2() > 0;
    if (presses && result == SendResult::sent)
        owed_->apply(message);
    return result;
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
