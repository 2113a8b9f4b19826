#pragma once

#include "Core/MidiMessage.h"
#include "Core/Time.h"

#include <string>
#include <vector>

namespace stretto {

struct Note {
    Beats start{};
    /// May be 0, as in many drum parts: such a note is still heard.
    Beats length{};
    std::uint8_t pitch = 60;
    std::uint8_t velocity = 96;
    std::uint8_t channel = 0;
    std::uint8_t releaseVelocity = 64;

    Beats end() const { return start + length; }
    bool operator==(const Note&) const = default;
};

/// Any message but a note-on or note-off.
struct SequenceEvent {
    Beats beat{};
    MidiMessage message{};

    bool operator==(const SequenceEvent&) const = default;
};

/// A syllable, with any space or line break ("\n", or a file's "\r") that goes with it.
struct Lyric {
    Beats beat{};
    std::string text{};

    bool operator==(const Lyric&) const = default;
};

/// Types of meta event.
namespace meta {
inline constexpr std::uint8_t sequenceNumber = 0x00, text = 0x01, copyright = 0x02, trackName = 0x03,
                              lyric = 0x05;
inline constexpr std::uint8_t marker = 0x06, deviceName = 0x09, lastText = 0x0F, channelPrefix = 0x20,
                              port = 0x21;
inline constexpr std::uint8_t endOfTrack = 0x2F, tempo = 0x51, smpteOffset = 0x54, meter = 0x58, key = 0x59;
inline constexpr std::uint8_t sequencerSpecific = 0x7F;
} // namespace meta

/// A MIDI file's meta event that has no place of its own in a project, such as a key signature.
struct MetaEvent {
    Beats beat{};
    std::uint8_t type = meta::text;
    /// UTF-8 when isText(), and otherwise the bytes as they were.
    std::string data{};

    bool isText() const { return type >= meta::text && type <= meta::lastText; }
    bool operator==(const MetaEvent&) const = default;
};

/// What a MIDI clip holds. Each list is in order of time.
struct MidiSequence {
    std::vector<Note> notes{};
    std::vector<SequenceEvent> events{};
    std::vector<Lyric> lyrics{};
    std::vector<MetaEvent> metaEvents{};

    /// Restores the order of time, keeping the order within each instant.
    void sort();
    /// When the last note has ended and the last event has passed.
    Beats end() const;

    bool operator==(const MidiSequence&) const = default;
};

} // namespace stretto
