#include "Media/WaveformLibrary.h"

#include <bit>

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
    const double perSecond = outline_.sampleRate / static_cast<double>(outline_.framesPerPeak);
    const auto count = static_cast<double>(outline_.peaks.size());
    const double start = std::clamp(span.start.value * perSecond, 0.0, count);
    const double end = std::clamp(span.end.value * perSecond, start, count);
    const auto depth = std::bit_width(static_cast<std::uint32_t>((end - start) / 4));
    const auto& level = depth == 0 ? outline_.peaks : coarserLevels_[depth - 1];
    std::size_t index = static_cast<std::uint32_t>(start) >> depth;
    PeakRange range = index < level.size() && span.end > Seconds{0} ? level[index] : PeakRange{};
    while (++index < static_cast<std::uint32_t>(end) >> depth)
        range = spanning(range, level[index]);
    return range;
}

} // namespace stretto
