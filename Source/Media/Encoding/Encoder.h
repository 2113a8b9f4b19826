#pragma once

#include "Media/AudioFileWriter.h"
#include "Media/Encoding/OutputFile.h"

namespace stretto::media {

/// Turns stereo samples into the bytes of one format, in an OutputFile that outlives it.
class Encoder {
public:
    Encoder() = default;
    Encoder(const Encoder&) = delete;
    Encoder& operator=(const Encoder&) = delete;
    virtual ~Encoder() = default;

    /// Left and right alternate. They are finite, and within full scale unless the file holds floats.
    virtual void write(std::span<const float> samples) = 0;
    virtual void finish() = 0;
};

// Each of these refuses the settings that its format cannot hold.

/// The file becomes RF64 if it grows past `largestRiff` bytes.
std::unique_ptr<Encoder> makeWavEncoder(OutputFile& file, const AudioFileSettings& settings,
                                        std::int64_t largestRiff = UINT32_MAX);
std::unique_ptr<Encoder> makeFlacEncoder(OutputFile& file, const AudioFileSettings& settings);
std::unique_ptr<Encoder> makeVorbisEncoder(OutputFile& file, const AudioFileSettings& settings);
std::unique_ptr<Encoder> makeMp3Encoder(OutputFile& file, const AudioFileSettings& settings);

} // namespace stretto::media
