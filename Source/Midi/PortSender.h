#pragma once

#include "Core/Error.h"
#include "Midi/HeldKeys.h"
#include "Midi/MessageQueue.h"
#include "Midi/MidiOutput.h"

#include <thread>

namespace stretto {

/// Carries messages from the audio thread to one port. A port that may wait has a thread of its own, so a
/// slow one delays no other.
class PortSender {
public:
    /// A message can be taken for sent and never arrive, if the port has just gone. So `owed` is given every
    /// key and pedal that is ever pressed, and is cleared only by a clean end. What it holds now is released.
    PortSender(std::string name, std::unique_ptr<MidiOutput> output,
               std::shared_ptr<HeldKeys> owed = std::make_shared<HeldKeys>());
    /// Sends all that is queued first. The audio thread must have finished with it.
    ~PortSender();
    PortSender(const PortSender&) = delete;
    PortSender& operator=(const PortSender&) = delete;

    /// Audio thread. A port that cannot keep up loses messages, but not those that end notes.
    void enqueue(const MidiView& message, const DeviceTime& time) noexcept;

    /// Audio thread. Takes note of a message that is left out, so that its note-off is too.
    void skip(const MidiView& message) noexcept;

    const std::string& name() const { return name_; }
    /// Not for the audio thread, and may be slow. A port that returns has to be opened again.
    bool hasLostPort() const { return hasHad(SendResult::portGone) || !output_->isConnected(); }
    /// Any thread. Nothing more is sent.
    void giveUp() { results_ |= bitOf(SendResult::portGone); }

    /// What has gone wrong since the last call, apart from losing the port. Each kind of fault is told once.
    Warnings takeFaults();

private:
    static unsigned bitOf(SendResult result) { return 1U << static_cast<int>(result); }
    bool hasHad(SendResult result) const { return (results_ & bitOf(result)) != 0; }
    SendResult deliver(const MidiView& message, const DeviceTime& time);

    std::string name_;
    std::unique_ptr<MidiOutput> output_;
    std::shared_ptr<HeldKeys> owed_;
    HeldKeys skipped_;
    std::atomic<unsigned> results_ = 0;
    unsigned resultsTold_ = bitOf(SendResult::sent) | bitOf(SendResult::portGone);
    /// These two are for an output that may wait.
    std::optional<MessageQueue> queue_;
    std::thread thread_;
};

} // namespace stretto
