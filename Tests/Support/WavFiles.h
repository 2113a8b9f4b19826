#pragma once

#include "Core/Files.h"
#include "Support/Signals.h"

/// Audio files by way of libsndfile alone, to set beside our own reading and writing.
namespace stretto::test {

/// As 32-bit floats. Returns `file`.
Path writeWav(const Path& file, const Stereo& audio, int sampleRate = testRate);

struct StereoFile {
    Stereo audio;
    int sampleRate = 0;
    /// One of libsndfile's SF_FORMAT sums.
    int format = 0;
};

StereoFile readStereoFile(const Path& file);

} // namespace stretto::test
