#include "Engine/Kernels.h"

#include <bit>
#include <numeric>

namespace stretto {

void applyGain(const AudioBlock& from, ParameterSignal gain, const AudioBlock& to) noexcept {
    for (const int side : {0, 1}) {
        const float* input = from.channels()[side];
        float* output = to.channels()[side];
        for (int frame = 0; frame < to.frames; ++frame)
            output[frame] = input[frame] * gain[frame];
    }
}

// Magnitudes order as their bits do, and a maximum of integers vectorises where one of floats does not.
float peakOf(const float* samples, int count) noexcept {
    std::int32_t peak = 0;
    for (int index = 0; index < count; ++index)
        peak = std::max(peak, std::bit_cast<std::int32_t>(samples[index]) & INT32_MAX);
    return std::bit_cast<float>(peak);
}

float sumOfSquares(const float* samples, int count) noexcept {
    return std::transform_reduce(samples, samples + count, samples, 0.0f);
}

bool scrub(const AudioBlock& block) noexcept {
    if (std::isfinite(peakOf(block.left, block.frames)) && std::isfinite(peakOf(block.right, block.frames)))
        return false;
    for (float* side : block.channels())
        std::replace_if(side, side + block.frames, [](float sample) { return !std::isfinite(sample); }, 0.0f);
    return true;
}

} // namespace stretto
