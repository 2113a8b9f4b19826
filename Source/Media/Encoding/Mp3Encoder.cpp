#include "Media/Encoding/Encoder.h"
#include "Media/SndfileHandle.h"

#include <fmt/format.h>

namespace stretto::media {
namespace {

class Mp3Encoder final : public Encoder {
public:
    Mp3Encoder(OutputFile& file, int sampleRate) : file_(file) {
        SF_INFO format{};
        format.samplerate = sampleRate;
        format.channels = 2;
        format.format = SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III;
        handle_ = openSndfile<SFM_WRITE>(file_, format);
        if (!handle_)
            file_.fail("this system's libsndfile cannot encode MP3");

        int mode = SF_BITRATE_MODE_VARIABLE;
        double leastCompression = 0;
        sf_command(handle_.get(), SFC_SET_BITRATE_MODE, &mode, sizeof mode);
        sf_command(handle_.get(), SFC_SET_COMPRESSION_LEVEL, &leastCompression, sizeof leastCompression);
        // Otherwise the encoder starts at the first frame, and a file of none would have no header.
        sf_command(handle_.get(), SFC_UPDATE_HEADER_NOW, nullptr, 0);
    }

    void write(std::span<const float> samples) override {
        if (sf_write_float(handle_.get(), samples.data(), std::ssize(samples)) != std::ssize(samples))
            file_.fail("the MP3 encoder failed");
    }

    void finish() override { handle_.reset(); }

private:
    OutputFile& file_;
    SndfileHandle handle_{nullptr, sf_close};
};

} // namespace

std::unique_ptr<Encoder> makeMp3Encoder(OutputFile& file, const AudioFileSettings& settings) {
    constexpr std::array rates{8'000, 11'025, 12'000, 16'000, 22'050, 24'000, 32'000, 44'100, 48'000};
    if (std::ranges::find(rates, settings.sampleRate) == rates.end())
        file.fail(fmt::format("MP3 holds sample rates of {} Hz, not {}", fmt::join(rates, ", "),
                              settings.sampleRate));
    return std::make_unique<Mp3Encoder>(file, settings.sampleRate);
}

} // namespace stretto::media
