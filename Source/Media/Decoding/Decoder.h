#pragma once

#include "Core/Level.h"
#include "Media/AudioFileInfo.h"
#include "Media/Decoding/InputFile.h"
#include "Media/Decoding/VectorPcm.h"

#include <functional>
#include <span>

namespace stretto::media {

/// Gives a file's samples as they are stored, starting at its first frame. Both calls throw an Error when
/// the disk fails.
class Decoder {
public:
    Decoder() = default;
    Decoder(const Decoder&) = delete;
    Decoder& operator=(const Decoder&) = delete;
    virtual ~Decoder() = default;

    /// What is read afterwards depends on `frame` alone, and not on what was read before.
    virtual void seek(Frames frame) = 0;
    /// Returns how many frames it wrote, from 1 to `frames`, or 0 at the end.
    virtual int read(float* interleaved, int frames) = 0;
    /// Whether it has had to pass over something that it could not decode.
    virtual bool metDamage() const { return false; }
};

/// What a look at a file found. It keeps nothing open.
struct EncodedAudio {
    AudioFileInfo info{};
    /// What each channel gives to each side.
    std::vector<StereoGain> foldDown{};
    /// The part of the file to give to makeDecoder.
    ByteRange bytes{};
    std::function<std::unique_ptr<Decoder>(const InputFile&)> makeDecoder{};
    /// Whether a sample has the very same bits wherever the decoding started.
    bool decodesExactly = true;
    /// If `bytes` are nothing but such samples, which need no Decoder.
    std::optional<PlainPcm> plain{};
};

/// Tells the format by the content. Throws an Error unless it can be decoded.
EncodedAudio examine(const InputFile& file);

/// The length that `audio` claims, if its last frame can be decoded from `file`. Otherwise it counts.
Frames confirmedLength(const EncodedAudio& audio, const InputFile& file);

/// Decodes and discards. Returns how many frames there were, which is fewer at the end.
Frames skipFrames(Decoder& decoder, int channels, Frames limit);

inline constexpr const char* cutOffWarning = "it is cut off, so only the audio that is there was kept";
inline constexpr const char* unfinishedWarning =
    "its header was never finished, so its length was taken from the audio that is there";

} // namespace stretto::media
