#pragma once

#include "Media/Decoding/Decoder.h"

namespace stretto::media {

/// The unsigned number in those of the bytes that exist.
std::uint64_t numberAt(std::string_view bytes, std::size_t offset, std::size_t width, bool bigEndian);

/// The named chunks that WAV and AIFF files are made of.
class Chunks {
public:
    Chunks(InputFile file, bool bigEndian) : file_(std::move(file)), bigEndian_(bigEndian) {}

    /// The body of the first chunk of that name, with the size that it claims.
    std::optional<ByteRange> find(std::string_view name) const;

    /// The audio that is really there, where a header claims `claimed`. Warns if they differ.
    InputFile audioAt(ByteRange claimed, Warnings& warnings) const;

private:
    std::optional<ByteRange> bodyAt(std::int64_t offset) const;

    InputFile file_;
    bool bigEndian_;
};

} // namespace stretto::media
