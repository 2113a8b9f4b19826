#include "Media/Encoding/Encoder.h"
#include "Media/Encoding/Quantiser.h"

#include <bit>
#include <cstring>

namespace stretto::media {
namespace {

static_assert(std::endian::native == std::endian::little);

std::string littleEndian(std::int64_t number, int width) {
    return {reinterpret_cast<const char*>(&number), static_cast<std::size_t>(width)};
}

std::string riffChunk(const std::string& name, const std::string& body) {
    return name + littleEndian(std::ssize(body), 4) + body;
}

/// libsndfile can choose RF64 late only at the price of an extensible header, which many readers refuse.
/// This writes the shortest header, and moves the audio in the rare case that a longer one is needed.
class WavEncoder final : public Encoder {
public:
    WavEncoder(OutputFile& file, const AudioFileSettings& settings, std::int64_t largestRiff)
        : file_(file), settings_(settings), largestRiff_(largestRiff), quantiser_(settings.depth) {
        writeHeader();
    }

    void write(std::span<const float> samples) override {
        if (settings_.depth == BitDepth::float32)
            append(samples.data(), samples.size_bytes());
        else if (settings_.depth == BitDepth::int24)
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
        dataSize_ += static_cast<std::int64_t>(count);
        if (!isRf64_ && file_.size() > largestRiff_) {
            const auto shortHeader = std::ssize(header());
            isRf64_ = true;
            file_.makeRoomAtStart(std::ssize(header()) - shortHeader);
            file_.seek(0, SEEK_END);
        }
    }

    void writeHeader() {
        const std::string bytes = header();
        file_.seek(0, SEEK_SET);
        file_.write(bytes.data(), std::ssize(bytes));
    }

    std::string header() const {
        const bool isFloat = settings_.depth == BitDepth::float32;
        const std::int64_t frameSize = bitsOf(settings_.depth) / 4;
        const std::int64_t frames = dataSize_ / frameSize;
        const std::int64_t riffSize = file_.size() - 8;
        const auto shortSize = [&](std::int64_t size) {
            return littleEndian(isRf64_ ? UINT32_MAX : size, 4);
        };

        std::string bytes = (isRf64_ ? "RF64" : "RIFF") + shortSize(riffSize) + "WAVE";
        if (isRf64_)
            bytes += riffChunk("ds64", littleEndian(riffSize, 8) + littleEndian(dataSize_, 8) +
                                           littleEndian(frames, 8) + littleEndian(0, 4));
        const std::string format = littleEndian(isFloat ? 3 : 1, 2) + littleEndian(2, 2) +
                                   littleEndian(settings_.sampleRate, 4) +
                                   littleEndian(settings_.sampleRate * frameSize, 4) +
                                   littleEndian(frameSize, 2) + littleEndian(bitsOf(settings_.depth), 2);
        if (isFloat)
            bytes += riffChunk("fmt ", format + littleEndian(0, 2)) + riffChunk("fact", shortSize(frames));
        else
            bytes += riffChunk("fmt ", format);
        return bytes + "data" + shortSize(dataSize_);
    }

    OutputFile& file_;
    AudioFileSettings settings_;
    std::int64_t largestRiff_;
    Quantiser quantiser_;
    Bytes packed_;
    std::int64_t dataSize_ = 0;
    bool isRf64_ = false;
};

} // namespace

std::unique_ptr<Encoder> makeWavEncoder(OutputFile& file, const AudioFileSettings& settings,
                                        std::int64_t largestRiff) {
    return std::make_unique<WavEncoder>(file, settings, largestRiff);
}

} // namespace stretto::media
