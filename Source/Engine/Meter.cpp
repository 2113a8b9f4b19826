#include "Engine/Meter.h"

#include "Dsp/Vector/Kernels.h"

namespace stretto {

void Meter::measure(const AudioBlock& block) noexcept {
    for (const int side : {0, 1}) {
        const float* samples = block.channels()[side];
        note(side, peakOf(samples, block.frames), sumOfSquares(samples, block.frames), block.frames);
    }
}

void Meter::measureSilence(int frames) noexcept {
    for (const int side : {0, 1})
        note(side, 0, 0, frames);
}

void Meter::note(int side, float peak, float energy, int frames) noexcept {
    constexpr auto relaxed = std::memory_order_relaxed;
    lastBlockPeak_[side].store(peak, relaxed);
    if (peak > peak_[side].load(relaxed))
        peak_[side].store(peak, relaxed);
    const float before = meanSquare_[side].load(relaxed);
    const float after = before + (energy - before * static_cast<float>(frames)) / averagingFrames_;
    meanSquare_[side].store(std::isfinite(after) ? after : 0, relaxed);
}

void Meter::clear() noexcept {
    for (const int side : {0, 1})
        meanSquare_[side] = lastBlockPeak_[side] = 0;
}

MeterReading Meter::take() noexcept {
    MeterReading reading;
    for (const int side : {0, 1}) {
        // With long buffers, two readings can fall between one callback and the next.
        reading.peak[side] = std::max(peak_[side].exchange(0), lastBlockPeak_[side].load());
        reading.rms[side] = std::sqrt(meanSquare_[side].load());
    }
    return reading;
}

} // namespace stretto
