#pragma once

#include "Core/Bytes.h"
#include "Core/Time.h"

// Finding the way round a MIDI file whose stated lengths may be wrong. Positions are offsets into `bytes`.

namespace stretto {

using ByteInterval = Interval<std::size_t>;

/// Four letters and a length.
inline constexpr std::size_t chunkHeaderSize = 8;
/// With the format, the number of tracks and the division.
inline constexpr std::size_t songHeaderSize = chunkHeaderSize + 6;

inline std::uint32_t bigEndian(ByteView digits) {
    std::uint32_t number = 0;
    for (const std::uint8_t digit : digits)
        number = number << 8 | digit;
    return number;
}

struct SongPlace {
    /// From the "MThd".
    ByteInterval span;
    /// Whether what comes before it is no wrapper that we know.
    bool followsStrayBytes = false;
};

/// Looks inside RIFF and MacBinary wrappers and past stray bytes, but not inside a file of another kind.
std::optional<SongPlace> findSong(ByteView bytes);

bool isChunkAt(ByteView bytes, std::size_t position, std::string_view type);

/// Where the chunk at `position` says that it ends, which may be past the end. Its header must be there.
std::size_t statedChunkEnd(ByteView bytes, std::size_t position);

/// Whether a track, or a chunk of another type that fits in `bytes`, begins at `position`, or they end there.
bool isChunkBoundary(ByteView bytes, std::size_t position);

/// The first "MTrk" from `position` on, or the end.
std::size_t findTrackChunk(ByteView bytes, std::size_t position);

/// Where the track at `position` really ends: where it says, if what lies there bears that out.
std::size_t trackChunkEnd(ByteView bytes, std::size_t position);

} // namespace stretto
