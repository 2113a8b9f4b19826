#include "Ui/Ports/TrafficLog.h"

#include "Model/Sequences/EventText.h"

#include <fmt/core.h>

namespace stretto::ui {
namespace {

TrafficKind trafficKindOf(const MidiView& message) {
    if (message.isNoteOn() || message.isNoteOff())
        return TrafficKind::notes;
    if (message.kind() != MidiKind::system)
        return TrafficKind::controls;
    const ByteView bytes = message.bytes();
    const bool isFullFrame = bytes.size() == 10 && bytes[1] == 0x7F && bytes[3] == 1 && bytes[4] == 1;
    if (bytes[0] == 0xF1 || isFullFrame)
        return TrafficKind::timeCode;
    if (bytes[0] == 0xF8 || bytes[0] == 0xFE)
        return TrafficKind::clock;
    return message.isSysex() ? TrafficKind::sysex : TrafficKind::transport;
}

std::string trafficMeaning(const MidiView& message, const EventText& text) {
    std::string meaning(text.type);
    if (message.isSysex())
        meaning += fmt::format(" of {} bytes", message.bytes().size());
    else if (message.kind() != MidiKind::system && !text.data.empty())
        meaning += " " + text.data;
    if (!text.meaning.empty())
        meaning += ", " + text.meaning;
    return text.value.empty() ? meaning : meaning + " = " + text.value;
}

std::string abridgedHex(ByteView bytes) {
    constexpr std::size_t mostBytes = 64;
    return bytes.size() > mostBytes ? toHex(bytes.first(mostBytes)) + " …" : toHex(bytes);
}

} // namespace

void TrafficLog::add(std::span<const PortMessage> messages) {
    const ChannelSet drums = ChannelSet().set(drumChannel);
    for (const PortMessage& passed : messages) {
        const MidiView& message = passed.message.view();
        const TrafficKind kind = trafficKindOf(message);
        if (kind >= TrafficKind::clock && hides(kind))
            continue;
        if (lines_.empty())
            origin_ = passed.time;
        if (lines_.size() == mostLines)
            lines_.pop_front();
        const EventText text = messageText(message, drums);
        lines_.push_back({Seconds{std::chrono::duration<double>(passed.time - origin_).count()}, passed.port,
                          passed.isIncoming, kind, text.channel, trafficMeaning(message, text),
                          abridgedHex(message.bytes())});
    }
    sift();
}

void TrafficLog::clear() {
    lines_.clear();
    sift();
}

void TrafficLog::setFilter(TrafficFilter filter) {
    filter_ = std::move(filter);
    sift();
}

void TrafficLog::sift() {
    shown_.clear();
    for (const TrafficLine& line : lines_)
        if (!hides(line.kind) && (line.isIncoming ? filter_.showsIncoming : filter_.showsOutgoing) &&
            (filter_.port.empty() || filter_.port == line.port))
            shown_.push_back(&line);
}

} // namespace stretto::ui
