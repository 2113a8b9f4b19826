#pragma once

#include "Media/Decoding/Decoder.h"

// One function for each family of formats. Each is given the file from where that format begins.

namespace stretto::media {

EncodedAudio examineWav(const InputFile& file);
EncodedAudio examineAiff(const InputFile& file);
EncodedAudio examineOgg(const InputFile& file);
EncodedAudio examineVorbis(const InputFile& file);
/// Bare, or in Ogg pages.
EncodedAudio examineFlac(const InputFile& file);
EncodedAudio examineMp3(const InputFile& file);
/// Opus, compressed WAV and AIFF, and the rarer containers.
EncodedAudio examineWithSndfile(const InputFile& file);

/// MP3 has no signature, so this looks near the start for a run of frames, and gives where it begins.
std::optional<std::int64_t> findMp3Frames(const InputFile& file);

/// Uncompressed samples with no header.
struct PcmLayout {
    enum class Encoding { signedInteger, unsignedInteger, floatingPoint };

    int sampleRate = 0;
    int channels = 0;
    int bytesPerSample = 0;
    Encoding encoding = Encoding::signedInteger;
    bool bigEndian = false;
    /// The top bits of each integer that are padding.
    int unusedHighBits = 0;
};

EncodedAudio examinePcm(const InputFile& samples, const PcmLayout& layout);

/// Throws an Error if no real recording has these.
void checkRateAndChannels(double sampleRate, std::int64_t channels);

} // namespace stretto::media
