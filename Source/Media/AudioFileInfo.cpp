#include "Media/AudioFileInfo.h"

#include "Media/Decoding/Decoder.h"

namespace stretto {

AudioFileInfo probeAudioFile(const Path& file) {
    return media::examine(media::InputFile(file)).info;
}

AudioFileScan scanAudioFile(const Path& file) {
    const media::InputFile input(file);
    const media::EncodedAudio audio = media::examine(input);
    const auto decoder = audio.makeDecoder(input.part(audio.bytes));

    constexpr std::int64_t chunk = 4096;
    std::vector<float> samples(chunk * audio.info.channels);
    AudioFileScan scan{audio.info};
    bool allFinite = true;
    Frames left = audio.info.frames;
    while (left > Frames{}) {
        const std::int64_t got = decoder->read(samples.data(), static_cast<int>(std::min(chunk, left.value)));
        if (got == 0)
            break;
        left -= Frames{got};
        for (const float sample : std::span(samples).first(got * audio.info.channels)) {
            if (std::isfinite(sample))
                scan.peak = std::max(scan.peak, std::abs(sample));
            else
                allFinite = false;
        }
    }

    if (left > Frames{} || decoder->metDamage())
        scan.info.warnings.emplace_back("part of its audio is damaged");
    if (!allFinite)
        scan.info.warnings.emplace_back("some of its samples are not numbers, and play as silence");
    return scan;
}

const std::optional<AudioFileInfo>& ProbedFiles::infoOf(const Path& file) {
    const auto [known, isNew] = known_.try_emplace(file);
    try {
        if (isNew)
            known->second = probeAudioFile(file);
    } catch (const Error&) { // NOLINT(bugprone-empty-catch): whoever plays or writes the file tells why.
    }
    return known->second;
}

std::optional<Seconds> ProbedFiles::lengthOf(const Path& file) {
    const std::optional<AudioFileInfo>& info = infoOf(file);
    return info ? std::optional(info->length()) : std::nullopt;
}

} // namespace stretto
