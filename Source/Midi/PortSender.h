#pragma once

#include "Core/Error.h"
#include "Midi/MidiOutput.h"

#include <readerwriterqueue/readerwritercircularbuffer.h>

#include <thread>

namespace stretto {

/// Carries messages from the audio thread to one port. Each port has a thread of its own, so a slow one
/// delays no other.
class PortSender {
public:
    PortSender(std::string name, std::unique_ptr<MidiOutput> output);
    /// Sends all that is queued first. The audio thread must have finished with it.
    ~PortSender();
    PortSender(const PortSender&) = delete;
    PortSender& operator=(const PortSender&) = delete;

    /// Audio thread. A port that cannot keep up loses messages, but not those that end notes.
    void enqueue(const MidiView& message, HostTime time) noexcept;

    /// Any thread. Once true, it stays so: a port that returns has to be opened again.
    bool hasLostPort() const { return (results_ >> static_cast<int>(SendResult::portGone) & 1) != 0; }

    /// What has gone wrong since the last call. Each kind of fault is told once.
    Warnings takeFaults();

private:
    /// A sysex takes several.
    struct Packet {
        HostTime time{};
        std::uint8_t size = 0;
        bool endsMessage = false;
        std::array<std::uint8_t, 22> bytes{};
    };

    void run();

    std::string name_;
    std::unique_ptr<MidiOutput> output_;
    moodycamel::BlockingReaderWriterCircularBuffer<Packet> queue_;
    /// A bit for each SendResult that has come back.
    std::atomic<unsigned> results_ = 0;
    unsigned resultsTold_ = 1U << static_cast<int>(SendResult::sent);
    std::atomic<bool> overflowed_ = false;
    bool overflowTold_ = false;
    std::thread thread_;
};

} // namespace stretto
