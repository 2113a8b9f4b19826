#pragma once

#include "Formats/MidiFile/Export/FlatSong.h"

namespace stretto {

/// As many as a port event can name.
inline constexpr std::size_t mostPortsInFile = 256;

/// For each of a synth's channels, the file's.
using ChannelMap = std::array<std::uint8_t, midiChannels>;

/// Where a synth plays in a file.
struct Seat {
    int port = 0;
    ChannelMap channels{};
};

/// Finds each synth a place where it disturbs no other, and warns of those that have none. A synth that is
/// named, or is sent sysex, gets a port. The rest fill the channels that are left.
std::vector<Seat> seatSynths(std::span<const FlatSynth> synths, std::size_t mostPorts, Warnings& warnings);

} // namespace stretto
