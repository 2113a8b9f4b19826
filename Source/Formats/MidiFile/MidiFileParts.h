#pragma once

#include "Core/MidiSequence.h"
#include "Formats/MidiFile/MidiFile.h"

namespace stretto {

/// The messages that become one track of a project. Its times are from the start of the song.
struct MidiFilePart {
    /// The index of the track that it comes from, or of the first of them.
    std::size_t track = 0;
    int port = 0;
    /// Whether it is one of several channels, to which the track's own name does not apply.
    bool isOneOfChannels = false;
    Interval<Tick> span{};
    MidiSequence sequence{};
};

/// Deals every message out to a part for its track and port, and for its channel too when all the notes are
/// in one track. If that makes more than `maxParts`, tracks share a part for each port and channel.
/// The parts are in order of track, port and channel. Meta events are left behind.
std::vector<MidiFilePart> splitIntoParts(const MidiFile& file, std::size_t maxParts);

} // namespace stretto
