#include "Midi/MidiInput.h"

namespace stretto {

MidiInput::MidiInput() {
    sysex_.reserve(MessageQueue::largestMessage);
}

void MidiInput::receive(ByteView bytes, const DeviceTime& time) noexcept {
    constexpr std::uint8_t activeSensing = 0xFE;
    if (bytes.empty() || bytes.front() == activeSensing)
        return;
    if (!checkFraming(bytes)) {
        messages_.push(MidiView(bytes), time);
        return;
    }
    if (bytes.front() == sysexStart || sysex_.size() + bytes.size() > MessageQueue::largestMessage)
        sysex_.clear();
    // RtMidi leaves a clock inside the sysex that it interrupted.
    constexpr std::uint8_t firstRealtime = 0xF8;
    if (bytes.size() <= MessageQueue::largestMessage)
        std::ranges::copy_if(bytes, std::back_inserter(sysex_),
                             [](std::uint8_t byte) { return byte < firstRealtime; });
    if (bytes.back() != sysexEnd)
        return;
    if (!checkFraming(sysex_))
        messages_.push(MidiView(sysex_), time);
    sysex_.clear();
}

} // namespace stretto
