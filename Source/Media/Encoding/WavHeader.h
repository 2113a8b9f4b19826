#pragma once

#include "Media/AudioFileWriter.h"

namespace stretto::media {

/// All of a WAV file that comes before its samples.
struct WavHeader {
    enum class Form {
        shortest,
        /// Padded to the length of the next, which can therefore take its place.
        roomy,
        /// For a file past 4 GB.
        rf64
    };

    int sampleRate = 48'000;
    int channels = 2;
    BitDepth depth = BitDepth::int24;
    Form form = Form::shortest;
    std::int64_t dataSize = 0;

    std::string bytes() const;
};

} // namespace stretto::media
