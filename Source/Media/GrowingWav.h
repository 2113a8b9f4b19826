#pragma once

#include "Core/GrowingFile.h"
#include "Media/Encoding/WavHeader.h"

namespace stretto {

/// A WAV file of 32-bit floats that is whole at every moment, so that a kill loses only what was not yet
/// appended. Its Errors name the file, which is still whole after one.
class GrowingWav {
public:
    /// It becomes RF64 when its samples pass `largestPlainData` bytes.
    GrowingWav(std::unique_ptr<GrowingFile> file, int sampleRate, int channels,
               std::int64_t largestPlainData = UINT32_MAX - 1024);

    const GrowingFile& file() const { return *file_; }
    Frames length() const {
        return Frames{header_.dataSize / header_.channels / std::int64_t{sizeof(float)}};
    }

    /// Whole frames, with their channels alternating.
    void append(std::span<const float> samples);

private:
    std::unique_ptr<GrowingFile> file_;
    std::int64_t largestPlainData_;
    media::WavHeader header_;
};

} // namespace stretto
