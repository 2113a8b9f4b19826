#include "Media/Encoding/Encoder.h"
#include "Media/Encoding/Quantiser.h"
#include "Media/Encoding/WavHeader.h"

#include <cstring>

namespace stretto::media {
namespace {

/// libsndfile can choose RF64 late only at the price of an extensible header, which many readers refuse.
/// This writes the shortest header, and moves the audio in the rare case that a longer one is needed.
class WavEncoder final : public Encoder {
public:
    WavEncoder(OutputFile& file, const AudioFileSettings& settings, std::int64_t largestRiff)
        : file_(file),
          header_{.sampleRate = settings.sampleRate, .depth = settings.depth},
          largestRiff_(largestRiff),
          quantiser_(settings.depth) {
        writeHeader();
    }

    void write(std::span<const float> samples) override {
        if (header_.depth == BitDepth::float32)
            append(samples.data(), samples.size_bytes());
        else if (header_.depth == BitDepth::int24)
            appendPacked<3>(quantiser_.quantise(samples));
        else
            appendPacked<2>(quantiser_.quantise(samples));
    }

    void finish() override { writeHeader(); }

private:
    template <std::size_t Width>
    void appendPacked(std::span<const std::int32_t> integers) {
        packed_.resize(integers.size() * Width);
        std::uint8_t* next = packed_.data();
        for (const std::int32_t integer : integers) {
            std::memcpy(next, &integer, Width);
            next += Width;
        }
        append(packed_.data(), packed_.size());
    }

    void append(const void* bytes, std::size_t count) {
        file_.write(bytes, static_cast<std::int64_t>(count));
        header_.dataSize += static_cast<std::int64_t>(count);
        if (header_.form != WavHeader::Form::rf64 && file_.size() > largestRiff_) {
            const auto shortHeader = std::ssize(header_.bytes());
            header_.form = WavHeader::Form::rf64;
            file_.makeRoomAtStart(std::ssize(header_.bytes()) - shortHeader);
            file_.seek(0, SEEK_END);
        }
    }

    void writeHeader() {
        const std::string bytes = header_.bytes();
        file_.seek(0, SEEK_SET);
        file_.write(bytes.data(), std::ssize(bytes));
    }

    OutputFile& file_;
    WavHeader header_;
    std::int64_t largestRiff_;
    Quantiser quantiser_;
    Bytes packed_;
};

} // namespace

std::unique_ptr<Encoder> makeWavEncoder(OutputFile& file, const AudioFileSettings& settings,
                                        std::int64_t largestRiff) {
    return std::make_unique<WavEncoder>(file, settings, largestRiff);
}

} // namespace stretto::media
