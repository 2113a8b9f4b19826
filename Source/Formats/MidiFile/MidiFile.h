#pragma once

#include "Core/Error.h"
#include "Core/MidiMessage.h"
#include "Core/MidiSequence.h"

namespace stretto {

using Tick = std::int64_t;

inline constexpr std::uint8_t metaStatus = 0xFF;

/// A short message, a sysex or a meta event. The last two keep their bytes in the MidiFile.
struct MidiFileEvent {
    enum class Type : std::uint8_t { shortMessage, sysex, meta };

    /// From the start of the song, in format 2 as well.
    Tick tick = 0;
    Type type = Type::shortMessage;
    /// The status byte, or a meta event's type.
    std::uint8_t status = 0;
    std::uint8_t data1 = 0;
    std::uint8_t data2 = 0;
    /// From MidiFile::store().
    std::uint32_t payload = 0;

    bool isMeta() const { return type == Type::meta; }
    bool isMeta(std::uint8_t metaType) const { return isMeta() && status == metaType; }
    bool isText() const { return isMeta() && status >= meta::text && status <= meta::lastText; }

    /// `system` for all that is not a channel message.
    MidiKind kind() const { return isMeta() ? MidiKind::system : static_cast<MidiKind>(status & 0xF0); }
    int channel() const { return status & 0x0F; }
    bool isNoteOn() const { return kind() == MidiKind::noteOn && data2 > 0; }
    bool isNoteOff() const {
        return kind() == MidiKind::noteOff || (kind() == MidiKind::noteOn && data2 == 0);
    }
};

struct MidiFileTrack {
    /// In order, without the end-of-track.
    std::vector<MidiFileEvent> events{};
    /// 0, except in format 2, where a track starts when the one before it ends.
    Tick start = 0;
    Tick end = 0;
};

/// A Standard MIDI File as a value. Every message in it is whole, and every tempo, meter and key possible.
class MidiFile {
public:
    /// As the header has them, even if that is junk. MidiFileTiming.h says what they mean for time.
    int format = 1;
    int division = 480;
    std::vector<MidiFileTrack> tracks{};
    Warnings warnings{};

    /// The message of any event but a meta event. A sysex refers to this file's bytes.
    MidiView message(const MidiFileEvent& event) const;
    /// A meta event's data, or a sysex from its F0 to its F7.
    ByteView payload(const MidiFileEvent& event) const;
    /// Keeps a copy of `bytes`, and gives the value for an event's `payload`.
    std::uint32_t store(ByteView bytes);

    /// Where the last track to end does so.
    Tick end() const;

    struct MergedEvent {
        MidiFileEvent event;
        std::size_t track;
    };
    /// Every event in order of time. Those at one tick stay in the order of the file.
    std::vector<MergedEvent> merged() const;

private:
    Bytes payloads_;
    /// Each payload runs from its own bound to the next.
    std::vector<std::uint32_t> payloadBounds_{0};
};

} // namespace stretto
