#include "Media/Decoding/Formats.h"
#include "Media/Decoding/MpegStream.h"

namespace stretto::media {
namespace {

/// What one pass over the frames found, so that no decoder has to repeat it.
struct Mp3Index {
    long sampleRate = 0;
    int channels = 0;
    /// The encoder's and the decoder's delay, which come before the music.
    Frames lead{};
    /// The place of every `step`th frame.
    std::vector<off_t> offsets{};
    off_t step = 0;
};

class Mp3Decoder final : public Decoder {
public:
    Mp3Decoder(const InputFile& file, Mp3Index index) : stream_(file), index_(std::move(index)) {
        mpg123_format_none(stream_.handle());
        mpg123_format(stream_.handle(), index_.sampleRate, index_.channels, MPG123_ENC_FLOAT_32);
        // A frame keeps some of its bits in those before it: in dozens of them at the lowest bit rates.
        mpg123_param(stream_.handle(), MPG123_PREFRAMES, index_.sampleRate >= 32'000 ? 12 : 36, 0);
        seek({});
    }

    void seek(Frames frame) override {
        // The rounding depends on how many frames have been decoded, so each seek starts afresh.
        stream_.restart();
        mpg123_getformat(stream_.handle(), nullptr, nullptr, nullptr);
        mpg123_set_index(stream_.handle(), index_.offsets.data(), index_.step, index_.offsets.size());
        lost_ = mpg123_seek(stream_.handle(), (frame + index_.lead).value, SEEK_SET) < 0;
        stream_.throwIfFailed();
    }

    int read(float* interleaved, int frames) override {
        const std::size_t frameSize = sizeof(float) * index_.channels;
        std::size_t bytes = 0;
        int status = lost_ ? MPG123_DONE : MPG123_NEW_FORMAT;
        while (status == MPG123_NEW_FORMAT && bytes == 0)
            status = mpg123_read(stream_.handle(), interleaved, frames * frameSize, &bytes);
        stream_.throwIfFailed();
        return static_cast<int>(bytes / frameSize);
    }

private:
    MpegStream stream_;
    Mp3Index index_;
    bool lost_ = false;
};

/// Negative where the encoder left no tag to say.
Frames statedInTag(const MpegStream& stream, mpg123_state key) {
    long frames = -1;
    mpg123_getstate(stream.handle(), key, &frames, nullptr);
    return Frames{frames};
}

} // namespace

EncodedAudio examineMp3(const InputFile& file) {
    const MpegStream stream(file);
    mpg123_param(stream.handle(), MPG123_INDEX_SIZE, 8192, 0);
    Mp3Index index;
    const int status = mpg123_getformat(stream.handle(), &index.sampleRate, &index.channels, nullptr);
    const Frames claimed{mpg123_length(stream.handle())};
    const Frames delay = statedInTag(stream, MPG123_ENC_DELAY);
    const Frames padding = statedInTag(stream, MPG123_ENC_PADDING);
    const bool scanned = status == MPG123_OK && mpg123_scan(stream.handle()) == MPG123_OK;
    stream.throwIfFailed();
    if (!scanned)
        throw Error("its MP3 audio is damaged");

    off_t* offsets = nullptr;
    std::size_t count = 0;
    mpg123_index(stream.handle(), &offsets, &index.step, &count);
    index.offsets.assign(offsets, offsets + count);

    AudioFileInfo info{static_cast<int>(index.sampleRate), index.channels};
    Frames end{mpg123_length(stream.handle())};
    if (delay >= Frames{}) {
        constexpr Frames decoderDelay{529};
        index.lead = delay + decoderDelay;
        if (end < claimed)
            info.warnings.emplace_back(cutOffWarning);
        else if (end == claimed)
            end -= std::max(Frames{}, padding - decoderDelay);
    }
    info.frames = std::max(Frames{}, end - index.lead);
    return {
        .info = info,
        .bytes = file.range(),
        .makeDecoder = [index](const InputFile& part) { return std::make_unique<Mp3Decoder>(part, index); },
        .decodesExactly = false};
}

} // namespace stretto::media
