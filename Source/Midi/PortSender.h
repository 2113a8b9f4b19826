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
    PortSender(std::string name, std::unique_ptr<MidiOutput> output);
    /// Sends all that is queued first. The audio thread must have finished with it.
    ~PortSender();
    PortSender(const PortSender&) = delete;
    PortSender& operator=(const PortSender&) = delete;

    /// Audio thread. A port that cannot keep up loses messages, but not those that end notes.
    void enqueue(const MidiView& message, const DeviceTime& time) noexcept;

    const std::string& name() const { return name_; }
    /// Any thread. A port that returns has to be opened again.
    bool hasLostPort() const { return hasHad(SendResult::portGone) || !output_->isConnected(); }
    /// What the port has been sent and not released.
    const HeldKeys& heldKeys() const { return held_; }

    /// What has gone wrong since the last call, apart from losing the port. Each kind of fault is told once.
    Warnings takeFaults();

private:
    static unsigned bitOf(SendResult result) { return 1U << static_cast<int>(result); }
    bool hasHad(SendResult result) const { return (results_ & bitOf(result)) != 0; }
    void deliver(const MidiView& message, const DeviceTime& time);

    std::string name_;
    std::unique_ptr<MidiOutput> output_;
    HeldKeys held_;
    std::atomic<unsigned> results_ = 0;
    unsigned resultsTold_ = bitOf(SendResult::sent) | bitOf(SendResult::portGone);
    /// These two are for an output that may wait.
    std::optional<MessageQueue> queue_;
    std::thread thread_;
};

} // namespace stretto
