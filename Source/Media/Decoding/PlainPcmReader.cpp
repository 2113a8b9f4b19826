#include "Media/Decoding/PlainPcmReader.h"

#include <cstdio>

namespace stretto::media {

void readPlainPcm(InputFile& samples, PlainPcm encoding, int channels, Frames start,
                  const AudioBlock& block) {
    // Enough to make a call to the system worth while, and few enough to stay in the processor's cache.
    constexpr int framesInRead = 16'384;
    constexpr std::size_t mostBytesInFrame = 8;
    static thread_local Bytes bytes(framesInRead * mostBytesInFrame + pcmSlackBytes);

    const std::int64_t bytesInFrame = std::int64_t{channels} * (2 + static_cast<int>(encoding));
    samples.seek(start.value * bytesInFrame, SEEK_SET);
    for (int done = 0; done < block.frames; done += framesInRead) {
        const int count = std::min(framesInRead, block.frames - done);
        const int whole = count - count % pcmFramesInStep;
        samples.read(bytes.data(), count * bytesInFrame);
        samples.throwIfFailed();
        unpackPcm(bytes.data(), encoding, channels, block.slice(done, whole));
        if (whole < count) {
            std::array<std::array<float, pcmFramesInStep>, 2> sides{};
            const AudioBlock last{sides[0].data(), sides[1].data(), pcmFramesInStep};
            unpackPcm(bytes.data() + whole * bytesInFrame, encoding, channels, last);
            block.slice(done + whole, count - whole).copy(last);
        }
    }
}

} // namespace stretto::media
