#include "Media/Decoding/Formats.h"

#include <FLAC/stream_decoder.h>

namespace stretto::media {
namespace {

/// libsndfile reads FLAC too, but only at some of the legal depths. Every block says where it belongs, so
/// a damaged one becomes silence and the rest stay in time.
class FlacDecoder final : public Decoder {
public:
    explicit FlacDecoder(InputFile file) : file_(std::move(file)) {
        if (!stream_)
            throw std::bad_alloc();
        const auto initialise = file_.bytesAt(0, 4) == "OggS" ? FLAC__stream_decoder_init_ogg_stream
                                                              : FLAC__stream_decoder_init_stream;
        const bool opened = initialise(stream_.get(), onRead, onSeek, onTell, onLength, onEof, onBlock,
                                       onMetadata, onError, this) == FLAC__STREAM_DECODER_INIT_STATUS_OK &&
                            FLAC__stream_decoder_process_until_end_of_metadata(stream_.get()) != 0;
        file_.throwIfFailed();
        if (!opened || claimed_.channels == 0)
            throw Error("its FLAC header is damaged or cut off");
    }

    const AudioFileInfo& claimedInfo() const { return claimed_; }

    void seek(Frames frame) override {
        position_ = frame;
        block_.clear();
        blockSpan_ = {};
        // A seek into damage fails. Then land further and further back, and decode on from there.
        for (Frames back{}; back < frame; back = back * 4 + Frames{4096}) {
            if (FLAC__stream_decoder_seek_absolute(stream_.get(), (frame - back).value) != 0)
                return;
            file_.throwIfFailed();
            FLAC__stream_decoder_flush(stream_.get());
        }
        FLAC__stream_decoder_reset(stream_.get());
    }

    int read(float* interleaved, int frames) override {
        while (blockSpan_.end <= position_) {
            const bool going =
                FLAC__stream_decoder_get_state(stream_.get()) < FLAC__STREAM_DECODER_END_OF_STREAM &&
                FLAC__stream_decoder_process_single(stream_.get()) != 0;
            file_.throwIfFailed();
            if (!going)
                return 0;
        }
        const bool inGap = position_ < blockSpan_.start;
        const std::int64_t count =
            std::min(Frames{frames}, (inGap ? blockSpan_.start : blockSpan_.end) - position_).value;
        if (inGap)
            std::fill_n(interleaved, count * claimed_.channels, 0.0f);
        else
            std::copy_n(block_.begin() + (position_ - blockSpan_.start).value * claimed_.channels,
                        count * claimed_.channels, interleaved);
        position_ += Frames{count};
        return static_cast<int>(count);
    }

    bool metDamage() const override { return metDamage_; }

private:
    using Stream = const FLAC__StreamDecoder*;

    static FlacDecoder& decoderOf(void* self) { return *static_cast<FlacDecoder*>(self); }

    static FLAC__StreamDecoderReadStatus onRead(Stream, FLAC__byte* into, std::size_t* count, void* self) {
        *count = decoderOf(self).file_.read(into, static_cast<std::int64_t>(*count));
        return *count > 0 ? FLAC__STREAM_DECODER_READ_STATUS_CONTINUE
                          : FLAC__STREAM_DECODER_READ_STATUS_END_OF_STREAM;
    }

    static FLAC__StreamDecoderSeekStatus onSeek(Stream, FLAC__uint64 offset, void* self) {
        decoderOf(self).file_.seek(static_cast<std::int64_t>(offset), SEEK_SET);
        return FLAC__STREAM_DECODER_SEEK_STATUS_OK;
    }

    static FLAC__StreamDecoderTellStatus onTell(Stream, FLAC__uint64* offset, void* self) {
        *offset = decoderOf(self).file_.position();
        return FLAC__STREAM_DECODER_TELL_STATUS_OK;
    }

    static FLAC__StreamDecoderLengthStatus onLength(Stream, FLAC__uint64* length, void* self) {
        *length = decoderOf(self).file_.size();
        return FLAC__STREAM_DECODER_LENGTH_STATUS_OK;
    }

    static FLAC__bool onEof(Stream, void* self) {
        return decoderOf(self).file_.position() == decoderOf(self).file_.size() ? 1 : 0;
    }

    static void onMetadata(Stream, const FLAC__StreamMetadata* metadata, void* self) {
        // Only the stream's description is asked for, and only the first is believed.
        const auto& info = metadata->data.stream_info;
        if (decoderOf(self).claimed_.channels == 0)
            decoderOf(self).claimed_ = {static_cast<int>(info.sample_rate), static_cast<int>(info.channels),
                                        Frames{static_cast<std::int64_t>(info.total_samples)}};
    }

    static void onError(Stream, FLAC__StreamDecoderErrorStatus, void* self) {
        decoderOf(self).metDamage_ = true;
    }

    static FLAC__StreamDecoderWriteStatus onBlock(Stream, const FLAC__Frame* block,
                                                  const FLAC__int32* const* planes, void* self) {
        decoderOf(self).keep(block->header, planes);
        return FLAC__STREAM_DECODER_WRITE_STATUS_CONTINUE;
    }

    void keep(const FLAC__FrameHeader& header, const FLAC__int32* const* planes) {
        if (static_cast<int>(header.channels) != claimed_.channels)
            return;
        const Frames start{static_cast<std::int64_t>(header.number.sample_number)};
        blockSpan_ = {start, start + Frames{header.blocksize}};
        block_.resize(std::size_t{header.blocksize} * header.channels);
        const float scale = std::ldexp(1.0f, 1 - static_cast<int>(header.bits_per_sample));
        for (std::size_t channel = 0; channel < header.channels; ++channel)
            for (std::size_t frame = 0; frame < header.blocksize; ++frame)
                block_[frame * header.channels + channel] =
                    static_cast<float>(planes[channel][frame]) * scale;
    }

    InputFile file_;
    AudioFileInfo claimed_;
    std::vector<float> block_;
    Interval<Frames> blockSpan_;
    Frames position_;
    bool metDamage_ = false;
    std::unique_ptr<FLAC__StreamDecoder, decltype(&FLAC__stream_decoder_delete)> stream_{
        FLAC__stream_decoder_new(), FLAC__stream_decoder_delete};
};

} // namespace

EncodedAudio examineFlac(const InputFile& file) {
    const AudioFileInfo claimed = FlacDecoder(file).claimedInfo();
    EncodedAudio audio{.info = claimed, .bytes = file.range(), .makeDecoder = [](const InputFile& part) {
                           return std::make_unique<FlacDecoder>(part);
                       }};
    audio.info.frames = confirmedLength(audio, file);
    // An encoder that writes to a pipe claims 0, which is no fault.
    if (audio.info.frames < claimed.frames)
        audio.info.warnings.emplace_back(cutOffWarning);
    return audio;
}

} // namespace stretto::media
