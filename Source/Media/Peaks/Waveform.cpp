#include "Media/WaveformLibrary.h"

namespace stretto {
namespace {

PeakRange spanning(PeakRange first, PeakRange second) {
    return {std::min(first.low, second.low), std::max(first.high, second.high)};
}

std::vector<PeakRange> inPairs(const std::vector<PeakRange>& finer) {
    std::vector<PeakRange> coarser(finer.size() / 2);
    for (std::size_t index = 0; index < coarser.size(); ++index)
        coarser[index] = spanning(finer[2 * index], finer[2 * index + 1]);
    return coarser;
}

} // namespace

Waveform::Waveform(Outline outline) : outline_(std::move(outline)) {
    for (const auto* finer = &outline_.peaks; finer->size() > 1; finer = &coarserLevels_.back())
        coarserLevels_.push_back(inPairs(*finer));
}

Seconds Waveform::length() const {
    return toSeconds(outline_.frames, outline_.sampleRate);
}

PeakRange Waveform::peaks(Interval<Seconds> span) const {
    const Frames start = toFrames(span.start, outline_.sampleRate);
    const Frames end = std::max(start + Frames{1}, toFrames(span.end, outline_.sampleRate));
    const auto frames = Interval<Frames>{start, end}.intersection({{}, outline_.frames});
    if (frames.empty())
        return {};

    std::int64_t first = frames.start.value / outline_.framesPerPeak;
    std::int64_t last = (frames.end.value - 1) / outline_.framesPerPeak + 1;
    PeakRange range = outline_.peaks[first];
    // Each level takes the odd peak off either end, and leaves whole pairs to the next.
    for (std::size_t depth = 0; first < last; ++depth, first /= 2, last /= 2) {
        const auto& level = depth == 0 ? outline_.peaks : coarserLevels_[depth - 1];
        if (first % 2 == 1)
            range = spanning(range, level[first++]);
        if (last % 2 == 1)
            range = spanning(range, level[--last]);
    }
    return range;
}

} // namespace stretto
