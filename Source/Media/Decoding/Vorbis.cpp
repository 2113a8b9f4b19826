#include "Media/Decoding/Formats.h"
#include "Media/Decoding/Speakers.h"

#define OV_EXCLUDE_STATIC_CALLBACKS
#include <vorbis/vorbisfile.h>

namespace stretto::media {
namespace {

/// libsndfile reads Vorbis too, but some of its seeks give the wrong audio.
class VorbisDecoder final : public Decoder {
public:
    explicit VorbisDecoder(InputFile file) : file_(std::move(file)) {
        const ov_callbacks callbacks{
            [](void* into, std::size_t size, std::size_t count, void* input) -> std::size_t {
                errno = 0; // The library takes a stale one for a failure.
                return static_cast<InputFile*>(input)->read(into, static_cast<std::int64_t>(size * count)) /
                       size;
            },
            [](void* input, ogg_int64_t offset, int whence) {
                static_cast<InputFile*>(input)->seek(offset, whence);
                return 0;
            },
            nullptr, [](void* input) -> long { return static_cast<InputFile*>(input)->position(); }};
        if (ov_open_callbacks(&file_, &stream_, nullptr, 0, callbacks) != 0) {
            file_.throwIfFailed();
            throw Error("its Vorbis header is damaged");
        }
        channels_ = ov_info(&stream_, 0)->channels;
    }
    ~VorbisDecoder() override { ov_clear(&stream_); }

    /// A file may chain several streams. They count for as long as they keep the first one's format.
    AudioFileInfo claimedInfo() {
        const long rate = ov_info(&stream_, 0)->rate;
        checkRateAndChannels(static_cast<double>(rate), channels_);
        AudioFileInfo info{static_cast<int>(rate), channels_};
        for (int link = 0; link < ov_streams(&stream_); ++link) {
            if (ov_info(&stream_, link)->rate != rate || ov_info(&stream_, link)->channels != channels_) {
                info.warnings.emplace_back(
                    "its format changes part of the way through, and the rest is left out");
                break;
            }
            info.frames += std::min(never - info.frames, Frames{ov_pcm_total(&stream_, link)});
        }
        return info;
    }

    void seek(Frames frame) override {
        lost_ = ov_pcm_seek(&stream_, frame.value) != 0;
        file_.throwIfFailed();
    }

    int read(float* interleaved, int frames) override {
        float** planes = nullptr;
        long got = lost_ ? 0 : OV_HOLE;
        while (got == OV_HOLE) {
            got = ov_read_float(&stream_, &planes, frames, nullptr);
            metDamage_ = metDamage_ || got < 0;
        }
        file_.throwIfFailed();
        if (got <= 0 || ov_info(&stream_, -1)->channels != channels_)
            return 0;
        for (long frame = 0; frame < got; ++frame)
            for (int channel = 0; channel < channels_; ++channel)
                *interleaved++ = planes[channel][frame];
        return static_cast<int>(got);
    }

    bool metDamage() const override { return metDamage_; }

private:
    InputFile file_;
    OggVorbis_File stream_{};
    int channels_ = 0;
    bool lost_ = false;
    bool metDamage_ = false;
};

} // namespace

EncodedAudio examineVorbis(const InputFile& file) {
    const AudioFileInfo info = VorbisDecoder(file).claimedInfo();
    EncodedAudio audio{
        .info = info,
        .foldDown = foldDownInVorbisOrder(info.channels),
        .bytes = file.range(),
        .makeDecoder = [](const InputFile& part) { return std::make_unique<VorbisDecoder>(part); },
        // Across a damaged page, reading on and seeking lose different amounts.
        .decodesExactly = false};
    audio.info.frames = confirmedLength(audio, file);
    return audio;
}

} // namespace stretto::media
