#include "Media/Encoding/WavHeader.h"

#include "Media/Encoding/Quantiser.h"

#include <bit>

namespace stretto::media {
namespace {

static_assert(std::endian::native == std::endian::little);

std::string littleEndian(std::int64_t number, int width) {
    return {reinterpret_cast<const char*>(&number), static_cast<std::size_t>(width)};
}

std::string riffChunk(const std::string& name, const std::string& body) {
    return name + littleEndian(std::ssize(body), 4) + body;
}

} // namespace

std::string WavHeader::bytes() const {
    const bool isFloat = depth == BitDepth::float32;
    const bool isRf64 = form == Form::rf64;
    const std::int64_t frameSize = channels * bitsOf(depth) / 8;
    const std::int64_t frames = dataSize / frameSize;
    const auto shortSize = [&](std::int64_t size) { return littleEndian(isRf64 ? UINT32_MAX : size, 4); };

    const std::string format = littleEndian(isFloat ? 3 : 1, 2) + littleEndian(channels, 2) +
                               littleEndian(sampleRate, 4) + littleEndian(sampleRate * frameSize, 4) +
                               littleEndian(frameSize, 2) + littleEndian(bitsOf(depth), 2);
    std::string chunks =
        isFloat ? riffChunk("fmt ", format + littleEndian(0, 2)) + riffChunk("fact", shortSize(frames))
                : riffChunk("fmt ", format);
    chunks += "data" + shortSize(dataSize);

    const std::string room = form == Form::shortest ? "" : riffChunk("JUNK", std::string(28, '\0'));
    const std::int64_t riffSize = 4 + std::ssize(room) + std::ssize(chunks) + dataSize;
    const std::string largeSizes =
        littleEndian(riffSize, 8) + littleEndian(dataSize, 8) + littleEndian(frames, 8) + littleEndian(0, 4);
    return (isRf64 ? "RF64" : "RIFF") + shortSize(riffSize) + "WAVE" +
           (isRf64 ? riffChunk("ds64", largeSizes) : room) + chunks;
}

} // namespace stretto::media
