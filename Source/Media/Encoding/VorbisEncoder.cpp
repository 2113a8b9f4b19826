#include "Media/Encoding/Encoder.h"

#include <vorbis/vorbisenc.h>

namespace stretto::media {
namespace {

/// libsndfile would number the stream at random, and then equal audio would not give equal files.
class VorbisEncoder final : public Encoder {
public:
    explicit VorbisEncoder(OutputFile& file) : file_(file) {
        constexpr int serialNumber = 0x53747265;
        vorbis_info_init(&info_);
        ogg_stream_init(&pages_, serialNumber);
    }

    ~VorbisEncoder() override {
        ogg_stream_clear(&pages_);
        vorbis_block_clear(&block_);
        vorbis_dsp_clear(&analysis_);
        vorbis_info_clear(&info_);
    }

    void start(int sampleRate) {
        constexpr float quality = 0.7f;
        if (vorbis_encode_init_vbr(&info_, 2, sampleRate, quality) != 0)
            file_.fail(fmt::format("Ogg Vorbis holds sample rates up to 200000 Hz, not {}", sampleRate));
        vorbis_analysis_init(&analysis_, &info_);
        vorbis_block_init(&analysis_, &block_);

        vorbis_comment noComments{};
        std::array<ogg_packet, 3> headers{};
        vorbis_analysis_headerout(&analysis_, &noComments, headers.data(), &headers[1], &headers[2]);
        for (ogg_packet& header : headers)
            ogg_stream_packetin(&pages_, &header);
        writePages(ogg_stream_flush);
    }

    void write(std::span<const float> samples) override {
        const auto frames = static_cast<int>(samples.size() / 2);
        float** planes = vorbis_analysis_buffer(&analysis_, frames);
        for (std::size_t index = 0; index < samples.size(); ++index)
            planes[index % 2][index / 2] = samples[index];
        encode(frames);
    }

    void finish() override {
        encode(0);
        writePages(ogg_stream_flush);
    }

private:
    /// No frames means the end.
    void encode(int frames) {
        vorbis_analysis_wrote(&analysis_, frames);
        while (vorbis_analysis_blockout(&analysis_, &block_) == 1) {
            vorbis_analysis(&block_, nullptr);
            vorbis_bitrate_addblock(&block_);
            for (ogg_packet packet{}; vorbis_bitrate_flushpacket(&analysis_, &packet) == 1;)
                ogg_stream_packetin(&pages_, &packet);
        }
        writePages(ogg_stream_pageout);
    }

    void writePages(int (*takePage)(ogg_stream_state*, ogg_page*)) {
        for (ogg_page page{}; takePage(&pages_, &page) != 0;) {
            file_.write(page.header, page.header_len);
            file_.write(page.body, page.body_len);
        }
    }

    OutputFile& file_;
    vorbis_info info_{};
    vorbis_dsp_state analysis_{};
    vorbis_block block_{};
    ogg_stream_state pages_{};
};

} // namespace

std::unique_ptr<Encoder> makeVorbisEncoder(OutputFile& file, const AudioFileSettings& settings) {
    auto encoder = std::make_unique<VorbisEncoder>(file);
    encoder->start(settings.sampleRate);
    return encoder;
}

} // namespace stretto::media
