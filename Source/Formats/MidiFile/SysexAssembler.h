#pragma once

#include "Formats/MidiFile/DamageLog.h"
#include "Formats/MidiFile/MidiFile.h"

namespace stretto {

/// Turns one track's F0 and F7 events into whole messages, and appends them to `events`. A sysex that comes
/// in parts takes the time and place of the first.
class SysexAssembler {
public:
    SysexAssembler(MidiFile& file, std::vector<MidiFileEvent>& events, DamageLog& damage)
        : file_(file), events_(events), damage_(damage) {}

    /// `status` is F0 or F7, and `offset` is where the event lies in the file.
    void add(std::uint8_t status, ByteView data, Tick tick, std::size_t offset);
    /// Closes a sysex whose last part never came.
    void finish();

private:
    void open(Tick tick);
    void close();
    /// These two give what is left of `data`.
    ByteView takeSysexData(ByteView data);
    ByteView takeShortMessage(ByteView data, Tick tick);

    MidiFile& file_;
    std::vector<MidiFileEvent>& events_;
    DamageLog& damage_;
    std::size_t offset_ = 0;
    /// Empty unless a sysex is open.
    Bytes sysex_;
    std::size_t sysexEvent_ = 0;
};

} // namespace stretto
