#include "Media/Decoding/Chunks.h"
#include "Media/Decoding/Formats.h"
#include "Media/Decoding/Speakers.h"

namespace stretto::media {
namespace {

enum WavTag : std::uint16_t {
    pcmTag = 1,
    floatTag = 3,
    mp2Tag = 0x50,
    mp3Tag = 0x55,
    extensibleTag = 0xFFFE
};

struct WavFormat {
    std::uint64_t tag = 0;
    bool extensible = false;
    int bits = 0;
    std::uint32_t speakerMask = 0;
    PcmLayout layout{};
};

WavFormat parseWavFormat(std::string_view chunk, bool bigEndian) {
    const auto field = [&](int offset, int width) { return numberAt(chunk, offset, width, bigEndian); };
    checkRateAndChannels(static_cast<double>(field(4, 4)), static_cast<std::int64_t>(field(2, 2)));

    WavFormat format{.tag = field(0, 2), .bits = static_cast<int>(field(14, 2))};
    if (format.tag == extensibleTag) {
        format.extensible = true;
        format.speakerMask = static_cast<std::uint32_t>(field(20, 4));
        format.tag = field(24, 4);
    }

    PcmLayout& layout = format.layout;
    layout.sampleRate = static_cast<int>(field(4, 4));
    layout.channels = static_cast<int>(field(2, 2));
    layout.bigEndian = bigEndian;
    // The block size is often nonsense. It is believed only where it gives each sample a slot of 4 bytes.
    const bool hasWideSlots = format.bits > 16 && format.bits < 32 && field(12, 2) == 4 * field(2, 2);
    layout.bytesPerSample = hasWideSlots ? 4 : (format.bits + 7) / 8;
    if (format.tag == floatTag)
        layout.encoding = PcmLayout::Encoding::floatingPoint;
    else if (layout.bytesPerSample == 1)
        layout.encoding = PcmLayout::Encoding::unsignedInteger;
    return format;
}

/// A plain header cannot say which end of a wide slot holds the sample. The low byte is in use only where
/// the padding is at the top. Silence decides nothing, so this reads on until there is sound.
bool isPaddedAtTheTop(const InputFile& samples, bool bigEndian) {
    constexpr std::int64_t stride = 1 << 16;
    for (std::int64_t offset = 0; offset < samples.size(); offset += stride) {
        const std::string bytes = samples.bytesAt(offset, stride);
        for (std::size_t slot = 0; slot + 4 <= bytes.size(); slot += 4) {
            const std::uint64_t value = numberAt(bytes, slot, 4, bigEndian);
            if ((value & 0xFF) != 0)
                return true;
            if (value >> 24 != 0 && value >> 24 != 0xFF)
                return false;
        }
    }
    return false;
}

} // namespace

EncodedAudio examineWav(const InputFile& file) {
    const bool bigEndian = file.bytesAt(0, 4) == "RIFX";
    const Chunks chunks(file, bigEndian);
    const auto formatChunk = chunks.find("fmt ");
    auto data = chunks.find("data");
    if (!data)
        throw Error("it ends before its audio begins");
    if (!formatChunk || formatChunk->size < 16)
        throw Error("its WAV header does not say how the audio is stored");
    if (const auto largeSizes = chunks.find("ds64"); largeSizes && data->size == UINT32_MAX) {
        const std::uint64_t size = numberAt(file.bytesAt(largeSizes->start + 8, 8), 0, 8, false);
        data->size = static_cast<std::int64_t>(std::min<std::uint64_t>(size, INT64_MAX));
    }

    WavFormat format = parseWavFormat(file.part(*formatChunk).bytesAt(0, 40), bigEndian);
    Warnings warnings;
    const InputFile samples = chunks.audioAt(*data, warnings);
    if (format.tag == pcmTag && !format.extensible && format.bits <= 24 &&
        format.layout.bytesPerSample == 4) {
        warnings.push_back(
            fmt::format("its {}-bit samples are padded in a way that WAV does not allow", format.bits));
        format.layout.unusedHighBits = isPaddedAtTheTop(samples, bigEndian) ? 32 - format.bits : 0;
    }

    EncodedAudio audio;
    if (format.tag == pcmTag || format.tag == floatTag)
        audio = examinePcm(samples, format.layout);
    else if (format.tag == mp2Tag || format.tag == mp3Tag)
        audio = examineMp3(samples);
    else
        audio = examineWithSndfile(file);
    audio.foldDown = foldDownInWavOrder(audio.info.channels, format.speakerMask);
    audio.info.warnings = std::move(warnings);
    return audio;
}

} // namespace stretto::media
