#include "Media/Encoding/Encoder.h"
#include "Media/Encoding/Quantiser.h"

#include <FLAC/stream_encoder.h>

namespace stretto::media {
namespace {

class FlacEncoder final : public Encoder {
public:
    FlacEncoder(OutputFile& file, const AudioFileSettings& settings)
        : file_(file), quantiser_(settings.depth) {
        if (!stream_)
            throw std::bad_alloc();
        FLAC__stream_encoder_set_channels(stream_.get(), 2);
        FLAC__stream_encoder_set_bits_per_sample(stream_.get(), bitsOf(settings.depth));
        FLAC__stream_encoder_set_sample_rate(stream_.get(), settings.sampleRate);
        FLAC__stream_encoder_set_streamable_subset(stream_.get(),
                                                   FLAC__format_sample_rate_is_subset(settings.sampleRate));
        check(FLAC__stream_encoder_init_stream(stream_.get(), onWrite, onSeek, onTell, nullptr, &file_) ==
              FLAC__STREAM_ENCODER_INIT_STATUS_OK);
    }

    void write(std::span<const float> samples) override {
        const auto frames = static_cast<std::uint32_t>(samples.size() / 2);
        check(FLAC__stream_encoder_process_interleaved(stream_.get(), quantiser_.quantise(samples).data(),
                                                       frames) != 0);
    }

    void finish() override { check(FLAC__stream_encoder_finish(stream_.get()) != 0); }

private:
    using Stream = const FLAC__StreamEncoder*;

    static FLAC__StreamEncoderWriteStatus onWrite(Stream, const FLAC__byte* bytes, std::size_t count,
                                                  std::uint32_t, std::uint32_t, void* file) {
        static_cast<OutputFile*>(file)->write(bytes, static_cast<std::int64_t>(count));
        return FLAC__STREAM_ENCODER_WRITE_STATUS_OK;
    }

    static FLAC__StreamEncoderSeekStatus onSeek(Stream, FLAC__uint64 offset, void* file) {
        static_cast<OutputFile*>(file)->seek(static_cast<std::int64_t>(offset), SEEK_SET);
        return FLAC__STREAM_ENCODER_SEEK_STATUS_OK;
    }

    static FLAC__StreamEncoderTellStatus onTell(Stream, FLAC__uint64* offset, void* file) {
        *offset = static_cast<OutputFile*>(file)->position();
        return FLAC__STREAM_ENCODER_TELL_STATUS_OK;
    }

    void check(bool succeeded) const {
        if (!succeeded)
            file_.fail("the FLAC encoder failed");
    }

    OutputFile& file_;
    Quantiser quantiser_;
    std::unique_ptr<FLAC__StreamEncoder, decltype(&FLAC__stream_encoder_delete)> stream_{
        FLAC__stream_encoder_new(), FLAC__stream_encoder_delete};
};

} // namespace

std::unique_ptr<Encoder> makeFlacEncoder(OutputFile& file, const AudioFileSettings& settings) {
    if (settings.depth == BitDepth::float32)
        file.fail("FLAC holds 16 or 24 bits, and only WAV holds 32-bit floats");
    return std::make_unique<FlacEncoder>(file, settings);
}

} // namespace stretto::media
