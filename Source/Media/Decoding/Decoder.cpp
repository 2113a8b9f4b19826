#include "Media/Decoding/Decoder.h"

namespace stretto::media {

Frames skipFrames(Decoder& decoder, int channels, Frames limit) {
    constexpr std::int64_t chunk = 4096;
    std::vector<float> discarded(chunk * channels);
    Frames done;
    while (done < limit) {
        const int got =
            decoder.read(discarded.data(), static_cast<int>(std::min(chunk, (limit - done).value)));
        if (got == 0)
            break;
        done += Frames{got};
    }
    return done;
}

Frames confirmedLength(const EncodedAudio& audio, const InputFile& file) {
    // No codec packs even silence this tightly, and the libraries overflow on wilder figures.
    constexpr std::int64_t mostFramesInAByte = 8192;
    const Frames claimed = audio.info.frames;
    if (claimed > Frames{} && claimed.value / mostFramesInAByte <= file.size()) {
        const auto decoder = audio.makeDecoder(file);
        decoder->seek(claimed - Frames{1});
        if (skipFrames(*decoder, audio.info.channels, Frames{1}) == Frames{1})
            return claimed;
    }
    return skipFrames(*audio.makeDecoder(file), audio.info.channels, never);
}

} // namespace stretto::media
