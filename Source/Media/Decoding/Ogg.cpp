#include "Media/Decoding/Formats.h"

namespace stretto::media {
namespace {

constexpr std::int64_t oggHeaderSize = 27;

struct OggPage {
    std::int64_t bodyStart = 0;
    std::int64_t end = 0;
    bool endsStream = false;
    std::string streamSerial{};
};

std::optional<OggPage> wholeOggPageAt(const InputFile& file, std::int64_t offset) {
    const std::string header = file.bytesAt(offset, oggHeaderSize);
    if (header.size() < oggHeaderSize || header[4] != 0)
        return std::nullopt;
    const auto segments = static_cast<std::uint8_t>(header.back());
    OggPage page{.bodyStart = offset + oggHeaderSize + segments,
                 .endsStream = (header[5] & 4) != 0,
                 .streamSerial = header.substr(14, 4)};
    page.end = page.bodyStart;
    for (const char size : file.bytesAt(offset + oggHeaderSize, segments))
        page.end += static_cast<std::uint8_t>(size);
    return page.end <= file.size() ? std::optional(page) : std::nullopt;
}

std::optional<OggPage> lastWholeOggPage(const InputFile& file) {
    constexpr std::string_view mark = "OggS";
    constexpr std::int64_t stride = 1 << 16;
    for (std::int64_t start = file.size() / stride * stride; start >= 0; start -= stride) {
        const std::string bytes = file.bytesAt(start, stride + std::ssize(mark) - 1);
        std::string_view unsearched = bytes;
        for (auto at = unsearched.rfind(mark); at != std::string_view::npos; at = unsearched.rfind(mark)) {
            if (const auto page = wholeOggPageAt(file, start + static_cast<std::int64_t>(at)))
                return page;
            unsearched = unsearched.substr(0, at);
        }
    }
    return std::nullopt;
}

} // namespace

EncodedAudio examineOgg(const InputFile& file) {
    const auto first = wholeOggPageAt(file, 0);
    const auto last = lastWholeOggPage(file);
    if (!first || !last)
        throw Error("it ends before its audio begins");

    // The decoders take the length from the last page, and are lost if anything follows it.
    const InputFile pages = file.part({0, last->end});
    const std::string codec = file.bytesAt(first->bodyStart, 8);
    const bool isVorbis = codec.starts_with("\x01vorbis");
    EncodedAudio audio;
    if (isVorbis)
        audio = examineVorbis(pages);
    else if (codec == "OpusHead")
        audio = examineWithSndfile(pages);
    else if (codec.starts_with("\177FLAC"))
        audio = examineFlac(pages);
    else
        throw Error("it is an Ogg file, but not of Vorbis, Opus or FLAC audio");

    if (!last->endsStream)
        audio.info.warnings = {cutOffWarning};
    else if (last->end < file.size())
        audio.info.warnings.emplace_back("it has stray data after its audio");
    if (!isVorbis && last->streamSerial != first->streamSerial)
        audio.info.warnings.emplace_back("it holds several streams, and only the first is read");
    return audio;
}

} // namespace stretto::media
