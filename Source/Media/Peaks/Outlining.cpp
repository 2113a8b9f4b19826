#include "Media/Peaks/Outlining.h"

#include "Media/Decoding/StereoReader.h"

#include <bit>

namespace stretto::media {
namespace {

/// Long files get coarser outlines, so that none takes more than 8 MB.
std::int64_t framesPerPeakOf(Frames length) {
    constexpr std::uint64_t finest = 32;
    constexpr std::uint64_t mostPeaks = 1 << 20;
    return static_cast<std::int64_t>(std::bit_ceil(std::max(finest, length.value / mostPeaks + 1)));
}

PeakRange rangeOf(const AudioBlock& block) {
    PeakRange range{block.left[0], block.left[0]};
    for (int frame = 0; frame < block.frames; ++frame) {
        range.low = std::min({range.low, block.left[frame], block.right[frame]});
        range.high = std::max({range.high, block.left[frame], block.right[frame]});
    }
    return range;
}

} // namespace

std::optional<Waveform::Outline> traceOutline(const InputFile& file, const EncodedAudio& audio,
                                              const std::function<bool()>& carryOn) {
    Waveform::Outline outline{audio.info.sampleRate, audio.info.frames, framesPerPeakOf(audio.info.frames)};
    const auto step = static_cast<int>(outline.framesPerPeak);
    const int chunk = std::max(step, 1 << 16);
    StereoReader reader(file, audio);
    AudioBuffer buffer(chunk);
    for (Frames left = outline.frames; left > Frames{}; left -= Frames{chunk}) {
        if (!carryOn())
            return std::nullopt;
        const AudioBlock block = buffer.first(static_cast<int>(std::min(left, Frames{chunk}).value));
        reader.readNext(block);
        for (int start = 0; start < block.frames; start += step)
            outline.peaks.push_back(rangeOf(block.slice(start, std::min(step, block.frames - start))));
    }
    outline.peaks.shrink_to_fit();
    return outline;
}

} // namespace stretto::media
