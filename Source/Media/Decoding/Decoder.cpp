#include "Media/Decoding/Decoder.h"

namespace stretto::media {
namespace {

Frames discardUpTo(Decoder& decoder, int channels, Frames limit) {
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

} // namespace

Frames countFrames(Decoder& decoder, int channels) {
    return discardUpTo(decoder, channels, never);
}

void skipFrames(Decoder& decoder, int channels, Frames count) {
    discardUpTo(decoder, channels, count);
}

bool endsAt(Decoder& decoder, const AudioFileInfo& claimed, const InputFile& file) {
    // No codec packs even silence this tightly, and the libraries overflow on wilder figures.
    constexpr std::int64_t mostFramesInAByte = 8192;
    if (claimed.frames <= Frames{} || claimed.frames.value / mostFramesInAByte > file.size())
        return false;
    decoder.seek(claimed.frames - Frames{1});
    return discardUpTo(decoder, claimed.channels, Frames{1}) == Frames{1};
}

} // namespace stretto::media
