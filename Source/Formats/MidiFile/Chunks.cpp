#include "Formats/MidiFile/Chunks.h"

#include "Formats/FileGuess.h"

#include <algorithm>
#include <array>

namespace stretto {
namespace {

constexpr std::string_view endOfTrackBytes("\xFF\x2F\0", 3);

bool hasChunkType(ByteView bytes, std::size_t position) {
    const auto isPrintable = [](std::uint8_t byte) { return byte >= ' ' && byte <= '~'; };
    return position + chunkHeaderSize <= bytes.size() &&
           std::ranges::all_of(bytes.subspan(position, 4), isPrintable);
}

bool followsEndOfTrack(ByteView bytes, std::size_t position) {
    return position <= bytes.size() && asText(bytes.first(position)).ends_with(endOfTrackBytes);
}

/// The letters alone could be chance, or a text about MIDI files.
bool isSongAt(ByteView bytes, std::size_t position) {
    if (!isChunkAt(bytes, position, "MThd") || position + songHeaderSize > bytes.size())
        return false;
    const std::size_t end = statedChunkEnd(bytes, position);
    return end >= position + songHeaderSize && end <= position + 0xFFFF && hasChunkType(bytes, end);
}

/// The song in a wrapper that states its length. A length that cuts a track short is not believed.
SongPlace wrappedSong(ByteView bytes, std::size_t start, std::size_t length) {
    const std::size_t end = start + length;
    const bool isWhole = followsEndOfTrack(bytes, end) && !isChunkAt(bytes, end, "MTrk");
    return {{start, isWhole ? end : bytes.size()}};
}

std::optional<SongPlace> findInRiff(ByteView bytes) {
    if (!isChunkAt(bytes, 0, "RIFF") || !isChunkAt(bytes, 8, "RMID"))
        return std::nullopt;
    for (std::size_t position = 12; position + chunkHeaderSize <= bytes.size();) {
        const std::size_t start = position + chunkHeaderSize;
        const std::size_t length =
            bigEndian(std::array{bytes[start - 1], bytes[start - 2], bytes[start - 3], bytes[start - 4]});
        if (isChunkAt(bytes, position, "data") && isChunkAt(bytes, start, "MThd"))
            return wrappedSong(bytes, start, length);
        position = start + length + length % 2;
    }
    return std::nullopt;
}

std::optional<SongPlace> findInMacBinary(ByteView bytes) {
    constexpr std::size_t headerSize = 128;
    constexpr std::size_t dataLengthField = 83;
    if (!isSongAt(bytes, headerSize) || bytes[0] != 0 || bytes[1] < 1 || bytes[1] > 63)
        return std::nullopt;
    return wrappedSong(bytes, headerSize, bigEndian(bytes.subspan(dataLengthField, 4)));
}

/// Tagging programs put one before anything in a music folder.
std::size_t id3TagSize(ByteView bytes) {
    constexpr std::size_t headerSize = 10;
    if (bytes.size() < headerSize || !isChunkAt(bytes, 0, "ID3"))
        return 0;
    return headerSize + (bytes[6] << 21 | bytes[7] << 14 | bytes[8] << 7 | bytes[9]);
}

} // namespace

std::optional<SongPlace> findSong(ByteView bytes) {
    const std::string_view text = asText(bytes);
    const std::string_view header = text.substr(0, songHeaderSize);
    if (header.starts_with("MThd") && (header.size() == 4 || header.find('\0') != std::string_view::npos))
        return SongPlace{{0, bytes.size()}};
    if (const auto song = findInRiff(bytes))
        return song;
    if (const auto song = findInMacBinary(bytes))
        return song;
    if (const std::size_t afterTag = id3TagSize(bytes); isSongAt(bytes, afterTag))
        return SongPlace{{afterTag, bytes.size()}, true};
    if (hasBinarySignature(bytes))
        return std::nullopt;
    for (std::size_t at = text.find("MThd"); at != std::string_view::npos; at = text.find("MThd", at + 1)) {
        if (isSongAt(bytes, at))
            return SongPlace{{at, bytes.size()}, true};
    }
    return std::nullopt;
}

bool isChunkAt(ByteView bytes, std::size_t position, std::string_view type) {
    return position <= bytes.size() && asText(bytes).substr(position).starts_with(type);
}

std::size_t statedChunkEnd(ByteView bytes, std::size_t position) {
    return position + chunkHeaderSize + bigEndian(bytes.subspan(position + 4, 4));
}

bool isChunkBoundary(ByteView bytes, std::size_t position) {
    return position == bytes.size() || isChunkAt(bytes, position, "MTrk") ||
           (hasChunkType(bytes, position) && statedChunkEnd(bytes, position) <= bytes.size());
}

std::size_t findTrackChunk(ByteView bytes, std::size_t position) {
    return std::min(asText(bytes).find("MTrk", position), bytes.size());
}

std::size_t trackChunkEnd(ByteView bytes, std::size_t position) {
    const std::size_t stated = statedChunkEnd(bytes, position);
    if (isChunkBoundary(bytes, stated) || followsEndOfTrack(bytes, stated))
        return stated;
    const std::size_t events = position + chunkHeaderSize;
    const std::size_t next = findTrackChunk(bytes, events);
    // Padding may lie between the end-of-track and what follows.
    const std::size_t last = asText(bytes).substr(events, next - events).rfind(endOfTrackBytes);
    return std::max(std::min(stated, next),
                    last == std::string_view::npos ? 0 : events + last + endOfTrackBytes.size());
}

} // namespace stretto
