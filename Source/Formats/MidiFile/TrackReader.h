#pragma once

#include "Formats/MidiFile/Chunks.h"
#include "Formats/MidiFile/SysexAssembler.h"

namespace stretto {

/// Reads the events of one track chunk into `track`, from its `start` tick. `file` keeps their payloads.
class TrackReader {
public:
    enum class Outcome { more, endOfTrack, noEndOfTrack, cutOff, longQuantity, noStatus };

    /// `bytes` run from the start of the file to the end of the chunk, whose events begin at `position`.
    TrackReader(ByteView bytes, std::size_t position, MidiFileTrack& track, MidiFile& file,
                DamageLog& damage);

    /// Reads every whole event up to the end or the first that makes no sense, and says which it was.
    Outcome read();
    /// Just after the last whole event.
    std::size_t position() const { return eventStart_; }

private:
    Outcome readEvent();
    Outcome readChannelMessage(std::uint8_t status);
    Outcome readSystemEvent(std::uint8_t status);
    Outcome readMetaEvent();
    Outcome readQuantity(std::uint32_t& quantity);
    Outcome readCountedData(ByteView& data);
    std::uint8_t takeDataByte();
    std::size_t remaining() const { return bytes_.size() - next_; }

    ByteView bytes_;
    std::size_t eventStart_;
    std::size_t next_;
    MidiFileTrack& track_;
    MidiFile& file_;
    DamageLog& damage_;
    SysexAssembler sysex_;
    Tick tick_;
    std::uint8_t runningStatus_ = 0;
    /// By the standard, a meta event or a sysex cancels running status. Many files go on using it.
    bool isRunningStatusCancelled_ = false;
};

} // namespace stretto
