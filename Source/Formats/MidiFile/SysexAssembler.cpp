#include "Formats/MidiFile/SysexAssembler.h"

#include <algorithm>

namespace stretto {

void SysexAssembler::add(std::uint8_t status, ByteView data, Tick tick, std::size_t offset) {
    const bool beginsMessage = !data.empty() && data.front() > 0x7F && data.front() != sysexEnd;
    if (status == sysexStart || beginsMessage)
        finish();
    offset_ = offset;
    // Some programs repeat the F0 inside the event.
    if (status == sysexStart && !data.empty() && data.front() != sysexStart)
        open(tick);
    while (!data.empty()) {
        if (!sysex_.empty()) {
            data = takeSysexData(data);
        } else if (data.front() == sysexStart) {
            open(tick);
            data = data.subspan(1);
        } else {
            data = takeShortMessage(data, tick);
        }
    }
}

void SysexAssembler::finish() {
    if (sysex_.empty())
        return;
    damage_.add("a sysex had no F7 at its end, and was given one", offset_);
    close();
}

void SysexAssembler::open(Tick tick) {
    sysex_.push_back(sysexStart);
    sysexEvent_ = events_.size();
    events_.push_back({.tick = tick, .type = MidiFileEvent::Type::sysex, .status = sysexStart});
}

void SysexAssembler::close() {
    sysex_.push_back(sysexEnd);
    events_[sysexEvent_].payload = file_.store(sysex_);
    sysex_.clear();
}

ByteView SysexAssembler::takeSysexData(ByteView data) {
    const auto end = std::ranges::find(data, sysexEnd);
    for (const std::uint8_t byte : ByteView(data.begin(), end)) {
        if (byte > 0x7F)
            damage_.add("a sysex byte above 127 was read as 127", offset_);
        sysex_.push_back(std::min<std::uint8_t>(byte, 0x7F));
    }
    if (end == data.end())
        return {};
    close();
    return {end + 1, data.end()};
}

ByteView SysexAssembler::takeShortMessage(ByteView data, Tick tick) {
    const ByteView bytes = data.first(std::min<std::size_t>(messageLength(data.front()), data.size()));
    if (checkFraming(bytes)) {
        damage_.add("escaped bytes that are no whole message were left out", offset_);
        return {};
    }
    const MidiView message(bytes);
    events_.push_back({.tick = tick,
                       .status = bytes.front(),
                       .data1 = static_cast<std::uint8_t>(message.data1()),
                       .data2 = static_cast<std::uint8_t>(message.data2())});
    return data.subspan(bytes.size());
}

} // namespace stretto
