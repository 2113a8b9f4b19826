#include "Midi/PortSender.h"

#include "Core/ChannelState.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace stretto {
namespace {

constexpr std::size_t queuedPackets = 32'768;
/// Enough for every note that can be sounding, and a panic after that.
constexpr std::size_t packetsKeptForReleases = 4'096;

bool endsSound(const MidiView& message) {
    return message.isNoteOff() || (isPedal(message) && message.data2() < 64);
}

} // namespace

PortSender::PortSender(std::string name, std::unique_ptr<MidiOutput> output)
    : name_(std::move(name)), output_(std::move(output)), queue_(queuedPackets), thread_([this] { run(); }) {}

PortSender::~PortSender() {
    queue_.wait_enqueue(Packet{});
    thread_.join();
}

void PortSender::enqueue(const MidiView& message, HostTime time) noexcept {
    Packet packet{.time = time};
    ByteView rest = message.bytes();
    const std::size_t needed = 1 + rest.size() / packet.bytes.size();
    if (queue_.size_approx() + needed + (endsSound(message) ? 0 : packetsKeptForReleases) > queuedPackets) {
        overflowed_.store(true, std::memory_order_relaxed);
        return;
    }
    while (!rest.empty()) {
        packet.size = static_cast<std::uint8_t>(std::min(rest.size(), packet.bytes.size()));
        std::copy_n(rest.begin(), packet.size, packet.bytes.begin());
        rest = rest.subspan(packet.size);
        packet.endsMessage = rest.empty();
        queue_.try_enqueue(packet);
    }
}

void PortSender::run() {
    Bytes message;
    Packet packet;
    for (queue_.wait_dequeue(packet); packet.size > 0; queue_.wait_dequeue(packet)) {
        message.insert(message.end(), packet.bytes.begin(), packet.bytes.begin() + packet.size);
        if (packet.endsMessage) {
            results_ |= 1U << static_cast<int>(output_->send(message, packet.time));
            message.clear();
        }
    }
}

Warnings PortSender::takeFaults() {
    Warnings faults;
    const auto tell = [&](std::string_view fault) {
        faults.push_back(fmt::format(R"(MIDI port "{}": {})", name_, fault));
    };
    while (const unsigned untold = results_ & ~resultsTold_) {
        const int result = std::countr_zero(untold);
        tell(describe(static_cast<SendResult>(result)));
        resultsTold_ |= 1U << result;
    }
    if (overflowed_ && !std::exchange(overflowTold_, true))
        tell("it cannot keep up, so some messages were left out");
    return faults;
}

} // namespace stretto
