#include "Formats/MidiFile/TrackReader.h"

#include "Core/MeterMap.h"

namespace stretto {
namespace {

bool isPossibleKey(ByteView data) {
    return data.size() >= 2 && std::abs(static_cast<std::int8_t>(data[0])) <= 7 && data[1] <= 1;
}

bool isPossibleMeter(ByteView data) {
    return data.size() >= 2 && data[1] < 16 && MeterChange{{}, data[0], 1 << data[1]}.isValid();
}

bool isPossibleTempo(ByteView data) {
    return data.size() >= 3 && bigEndian(data.first(3)) > 0;
}

bool isPossibleSmpteOffset(ByteView data) {
    // The hours share their byte with the frame rate.
    return data.size() >= 5 && (data[0] & 0x9F) < 24 && data[1] < 60 && data[2] < 60 && data[3] < 30 &&
           data[4] < 100;
}

/// Empty when there is nothing wrong.
std::string_view faultInMetaEvent(std::uint8_t type, ByteView data) {
    switch (type) {
    case meta::key:
        return isPossibleKey(data) ? "" : "an impossible key signature was left out";
    case meta::meter:
        return isPossibleMeter(data) ? "" : "an impossible meter was left out";
    case meta::tempo:
        return isPossibleTempo(data) ? "" : "an impossible tempo was left out";
    case meta::smpteOffset:
        return isPossibleSmpteOffset(data) ? "" : "an impossible SMPTE offset was left out";
    default:
        return "";
    }
}

} // namespace

TrackReader::TrackReader(ByteView bytes, std::size_t position, MidiFileTrack& track, MidiFile& file,
                         DamageLog& damage)
    : bytes_(bytes),
      eventStart_(position),
      next_(position),
      track_(track),
      file_(file),
      damage_(damage),
      sysex_(file, track.events, damage),
      tick_(track.start) {}

TrackReader::Outcome TrackReader::read() {
    // Up to the next track at most, or chunks that each claim the whole file would each reserve for it.
    constexpr std::size_t shortestNoteEvent = 3;
    track_.events.reserve((findTrackChunk(bytes_, next_) - next_) / shortestNoteEvent);
    track_.end = tick_;

    Outcome outcome = Outcome::more;
    while (outcome == Outcome::more) {
        outcome = remaining() == 0 ? Outcome::noEndOfTrack : readEvent();
        if (outcome == Outcome::more || outcome == Outcome::endOfTrack) {
            eventStart_ = next_;
            track_.end = tick_;
        }
    }
    sysex_.finish();
    if (track_.events.size() < track_.events.capacity() / 2)
        track_.events.shrink_to_fit();
    return outcome;
}

inline TrackReader::Outcome TrackReader::readEvent() {
    std::uint32_t delta = 0;
    if (const Outcome outcome = readQuantity(delta); outcome != Outcome::more)
        return outcome;
    if (remaining() == 0)
        return Outcome::cutOff;
    tick_ += delta;

    if (bytes_[next_] >= sysexStart)
        return readSystemEvent(bytes_[next_++]);
    if (bytes_[next_] > 0x7F)
        runningStatus_ = bytes_[next_++];
    else if (runningStatus_ == 0)
        return Outcome::noStatus;
    else if (isRunningStatusCancelled_)
        damage_.add("running status was carried across a meta event or a sysex", eventStart_);
    isRunningStatusCancelled_ = false;
    return readChannelMessage(runningStatus_);
}

inline TrackReader::Outcome TrackReader::readChannelMessage(std::uint8_t status) {
    const auto kind = static_cast<MidiKind>(status & 0xF0);
    const bool hasSecondByte = kind != MidiKind::program && kind != MidiKind::channelPressure;
    if (remaining() < (hasSecondByte ? 2U : 1U))
        return Outcome::cutOff;
    MidiFileEvent& event = track_.events.emplace_back();
    event.tick = tick_;
    event.status = status;
    event.data1 = takeDataByte();
    if (hasSecondByte)
        event.data2 = takeDataByte();
    return Outcome::more;
}

TrackReader::Outcome TrackReader::readSystemEvent(std::uint8_t status) {
    if (status == metaStatus)
        return readMetaEvent();
    if (status == sysexStart || status == sysexEnd) {
        ByteView data;
        const Outcome outcome = readCountedData(data);
        if (outcome == Outcome::more)
            sysex_.add(status, data, tick_, eventStart_);
        return outcome;
    }
    const std::size_t dataBytes = std::max(messageLength(status) - 1, 0);
    if (remaining() < dataBytes)
        return Outcome::cutOff;
    next_ += dataBytes;
    damage_.add("a system message that has no place in a file was left out", eventStart_);
    return Outcome::more;
}

TrackReader::Outcome TrackReader::readMetaEvent() {
    if (remaining() == 0)
        return Outcome::cutOff;
    const std::uint8_t type = bytes_[next_++];
    ByteView data;
    const Outcome outcome = readCountedData(data);
    if (type == meta::endOfTrack) {
        if (outcome != Outcome::more)
            damage_.add("an end-of-track is incomplete", eventStart_);
        return Outcome::endOfTrack;
    }
    if (outcome != Outcome::more)
        return outcome;
    if (const std::string_view fault = faultInMetaEvent(type, data); !fault.empty())
        damage_.add(fault, eventStart_);
    else
        track_.events.push_back(
            {.tick = tick_, .type = MidiFileEvent::Type::meta, .status = type, .payload = file_.store(data)});
    return Outcome::more;
}

inline TrackReader::Outcome TrackReader::readQuantity(std::uint32_t& quantity) {
    for (int length = 0; length < 4; ++length) {
        if (remaining() == 0)
            return Outcome::cutOff;
        const std::uint8_t byte = bytes_[next_++];
        quantity = quantity << 7 | (byte & 0x7F);
        if (byte <= 0x7F)
            return Outcome::more;
    }
    return Outcome::longQuantity;
}

TrackReader::Outcome TrackReader::readCountedData(ByteView& data) {
    std::uint32_t length = 0;
    if (const Outcome outcome = readQuantity(length); outcome != Outcome::more)
        return outcome;
    if (remaining() < length)
        return Outcome::cutOff;
    data = bytes_.subspan(next_, length);
    next_ += length;
    isRunningStatusCancelled_ = true;
    return Outcome::more;
}

inline std::uint8_t TrackReader::takeDataByte() {
    const std::uint8_t byte = bytes_[next_++];
    if (byte <= 0x7F) [[likely]]
        return byte;
    damage_.add("a data byte above 127 was read as 127", next_ - 1);
    return 0x7F;
}

} // namespace stretto
