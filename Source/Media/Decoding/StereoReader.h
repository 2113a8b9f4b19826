#pragma once

#include "Core/AudioBlock.h"
#include "Media/Decoding/Decoder.h"

namespace stretto::media {

/// An open audio file as finite stereo samples, at its own rate. Its calls throw an Error when the disk
/// fails.
class StereoReader {
public:
    /// `audio` is what examine() found in `file`.
    StereoReader(const InputFile& file, const EncodedAudio& audio);

    /// Fills `block` from `start` on, with silence outside the file. The same call always gives the same
    /// bits. It is quickest when it starts at the end of the last one, or within it.
    void read(Frames start, const AudioBlock& block);
    /// Carries on from the last call, or from the file's start, without the cost of a seek.
    void readNext(const AudioBlock& block);

    /// Of plain PCM: its bytes as they are, as far as the file goes.
    void readStored(Frames start, int frames, std::uint8_t* bytes);

    bool isMono() const { return foldDown_.size() == 1; }

private:
    void readPlain(Frames start, const AudioBlock& block);
    void fold(const AudioBlock& block) const;
    void remember(const AudioBlock& block);

    InputFile samples_;
    /// One of these two.
    std::optional<PlainPcm> plain_;
    std::unique_ptr<Decoder> decoder_;
    std::vector<StereoGain> foldDown_;
    Frames length_;
    bool decodesExactly_;
    std::vector<float> interleaved_;
    Frames position_;
    /// The frames just before `position_`, since a resampler's reads overlap.
    AudioBuffer recent_;
    int recentFrames_ = 0;
};

/// Turns NaN and infinity into 0.
void silenceNonFinite(std::span<float> samples);

} // namespace stretto::media
