#include "Media/Decoding/Formats.h"
#include "Media/Decoding/Speakers.h"
#include "Media/SndfileHandle.h"

#include <array>

namespace stretto::media {
namespace {

class SndfileDecoder final : public Decoder {
public:
    /// `format` is empty unless the samples have no header.
    explicit SndfileDecoder(InputFile file, SF_INFO format = {}, int unusedHighBits = 0)
        : file_(std::move(file)), givenFormat_(format), unusedHighBits_(unusedHighBits) {
        open();
    }

    const SF_INFO& format() const { return format_; }
    bool isOpus() const { return (format_.format & SF_FORMAT_SUBMASK) == SF_FORMAT_OPUS; }

    void seek(Frames frame) override {
        Frames landing = frame;
        if (isOpus()) {
            // Opus only converges on the right samples, so each seek starts afresh, with a run-up.
            open();
            landing = std::max(Frames{}, frame - Frames{format_.samplerate / 2});
        }
        const bool needsSeek = !isOpus() || landing > Frames{};
        if (needsSeek && sf_seek(handle_.get(), landing.value, SEEK_SET) != landing.value) {
            open();
            landing = {};
        }
        if (landing < frame)
            skipFrames(*this, format_.channels, frame - landing);
    }

    int read(float* interleaved, int frames) override {
        const sf_count_t got = unusedHighBits_ > 0 ? readPadded(interleaved, frames)
                                                   : sf_readf_float(handle_.get(), interleaved, frames);
        file_.throwIfFailed();
        return static_cast<int>(std::max<sf_count_t>(0, got));
    }

private:
    void open() {
        handle_.reset();
        file_.seek(0, SEEK_SET);
        format_ = givenFormat_;
        handle_ = openSndfile<SFM_READ>(file_, format_);
        file_.throwIfFailed();
        if (!handle_)
            throw Error(
                "its header is damaged, or its audio is compressed in a way that Stretto cannot read");
        if (isOpus())
            chooseOpusRate();
    }

    /// A header may leave the rate open as 0, which libsndfile would decode at 8 kHz.
    void chooseOpusRate() {
        int rate = 0;
        sf_command(handle_.get(), SFC_GET_ORIGINAL_SAMPLERATE, &rate, sizeof rate);
        if (rate != 0)
            return;
        rate = 48'000;
        sf_command(handle_.get(), SFC_SET_ORIGINAL_SAMPLERATE, &rate, sizeof rate);
        sf_command(handle_.get(), SFC_GET_CURRENT_SF_INFO, &format_, sizeof format_);
    }

    sf_count_t readPadded(float* interleaved, int frames) {
        std::vector<int> slots(static_cast<std::size_t>(frames) * format_.channels);
        const sf_count_t got = sf_readf_int(handle_.get(), slots.data(), frames);
        std::ranges::transform(slots, interleaved, [&](int slot) {
            return static_cast<float>(slot << unusedHighBits_) * 0x1p-31f;
        });
        return got;
    }

    InputFile file_;
    SF_INFO givenFormat_;
    SF_INFO format_{};
    int unusedHighBits_;
    SndfileHandle handle_{nullptr, sf_close};
};

int sndfileEncoding(const PcmLayout& layout) {
    const int bytes = layout.bytesPerSample;
    if (layout.encoding == PcmLayout::Encoding::unsignedInteger)
        return SF_FORMAT_PCM_U8;
    if (layout.encoding == PcmLayout::Encoding::floatingPoint && (bytes == 4 || bytes == 8))
        return bytes == 4 ? SF_FORMAT_FLOAT : SF_FORMAT_DOUBLE;
    if (layout.encoding == PcmLayout::Encoding::signedInteger && bytes >= 1 && bytes <= 4)
        return std::array{SF_FORMAT_PCM_S8, SF_FORMAT_PCM_16, SF_FORMAT_PCM_24, SF_FORMAT_PCM_32}[bytes - 1];
    throw Error("its samples have {} bits, which Stretto cannot read", 8 * bytes);
}

std::optional<PlainPcm> plainEncodingOf(const PcmLayout& layout) {
    const int encoding = sndfileEncoding(layout);
    const bool isPlain =
        (encoding == SF_FORMAT_PCM_16 || encoding == SF_FORMAT_PCM_24 || encoding == SF_FORMAT_FLOAT) &&
        !layout.bigEndian && layout.channels <= 2;
    return isPlain ? std::optional(PlainPcm{layout.bytesPerSample, layout.channels}) : std::nullopt;
}

} // namespace

EncodedAudio examinePcm(const InputFile& samples, const PcmLayout& layout) {
    SF_INFO format{};
    format.samplerate = layout.sampleRate;
    format.channels = layout.channels;
    format.format =
        sndfileEncoding(layout) | SF_FORMAT_RAW | (layout.bigEndian ? SF_ENDIAN_BIG : SF_ENDIAN_LITTLE);
    const Frames frames{samples.size() / layout.channels / layout.bytesPerSample};
    return {.info = {layout.sampleRate, layout.channels, frames},
            .bytes = samples.range(),
            .makeDecoder =
                [format, padding = layout.unusedHighBits](const InputFile& file) {
                    return std::make_unique<SndfileDecoder>(file, format, padding);
                },
            .plain = plainEncodingOf(layout)};
}

EncodedAudio examineWithSndfile(const InputFile& file) {
    const SndfileDecoder decoder(file);
    const SF_INFO format = decoder.format();
    checkRateAndChannels(format.samplerate, format.channels);
    EncodedAudio audio{
        .info = {format.samplerate, format.channels, Frames{format.frames}},
        .bytes = file.range(),
        .makeDecoder = [](const InputFile& part) { return std::make_unique<SndfileDecoder>(part); },
        .decodesExactly = !decoder.isOpus()};
    if (decoder.isOpus())
        audio.foldDown = foldDownInVorbisOrder(format.channels);
    audio.info.frames = confirmedLength(audio, file);
    return audio;
}

} // namespace stretto::media
