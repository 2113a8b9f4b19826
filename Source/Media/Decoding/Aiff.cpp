#include "Media/Decoding/Chunks.h"
#include "Media/Decoding/Formats.h"

namespace stretto::media {
namespace {

/// AIFF gives the rate as an 80-bit float.
double extendedFloatAt(std::string_view bytes, std::size_t offset) {
    const int exponent = static_cast<int>(numberAt(bytes, offset, 2, true)) - 16383 - 63;
    return std::ldexp(static_cast<double>(numberAt(bytes, offset + 2, 8, true)), exponent);
}

/// Nothing if the audio is compressed.
std::optional<PcmLayout> parseAiffLayout(std::string_view common, std::string_view compression) {
    const double sampleRate = extendedFloatAt(common, 8);
    const auto channels = static_cast<int>(numberAt(common, 0, 2, true));
    checkRateAndChannels(sampleRate, channels);
    PcmLayout layout{.sampleRate = static_cast<int>(std::lround(sampleRate)),
                     .channels = channels,
                     .bytesPerSample = (static_cast<int>(numberAt(common, 6, 2, true)) + 7) / 8,
                     .bigEndian = compression != "sowt"};
    if (compression == "NONE" || compression == "twos" || compression == "sowt")
        return layout;
    if (compression != "fl32" && compression != "FL32" && compression != "fl64" && compression != "FL64")
        return std::nullopt;
    layout.encoding = PcmLayout::Encoding::floatingPoint;
    layout.bytesPerSample = compression.ends_with("32") ? 4 : 8;
    return layout;
}

} // namespace

EncodedAudio examineAiff(const InputFile& file) {
    const Chunks chunks(file, true);
    const auto commonChunk = chunks.find("COMM");
    const auto sound = chunks.find("SSND");
    if (!sound)
        throw Error("it ends before its audio begins");
    const std::string common = commonChunk ? file.part(*commonChunk).bytesAt(0, 22) : "";
    if (common.size() < 18)
        throw Error("its AIFF header does not say how the audio is stored");

    const auto layout = parseAiffLayout(common, file.bytesAt(8, 4) == "AIFC" ? common.substr(18) : "NONE");
    if (!layout)
        return examineWithSndfile(file);

    const auto preamble = static_cast<std::int64_t>(8 + numberAt(file.bytesAt(sound->start, 4), 0, 4, true));
    Warnings warnings;
    const ByteRange claimed{sound->start + preamble, std::max<std::int64_t>(0, sound->size - preamble)};
    EncodedAudio audio = examinePcm(chunks.audioAt(claimed, warnings), *layout);
    // The chunk may be padded beyond the last frame.
    if (const Frames stated{static_cast<std::int64_t>(numberAt(common, 2, 4, true))};
        warnings.empty() && stated > Frames{})
        audio.info.frames = std::min(audio.info.frames, stated);
    audio.info.warnings = std::move(warnings);
    return audio;
}

} // namespace stretto::media
