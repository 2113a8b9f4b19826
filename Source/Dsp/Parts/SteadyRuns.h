#pragma once

#include "Dsp/Vector/Kernels.h"

namespace stretto {

/// Some frames of a block over which no parameter changes.
struct SteadyRun {
    AudioBlock audio{};
    std::span<const ParameterSignal> parameters{};
    int start = 0;

    float operator[](std::size_t parameter) const noexcept { return parameters[parameter][start]; }

    void scale(StereoGain gain) const noexcept { applyGain(audio, gain, audio); }
};

inline bool isSteady(const ProcessBlock& block) noexcept {
    return std::ranges::none_of(block.parameters, &ParameterSignal::isMoving);
}

/// Hands `processRun` all the frames at once when nothing moves, and otherwise one at a time. So a
/// processor has one loop, which is quick when it can be and gives the same output either way.
template <typename ProcessRun>
void forEachSteadyRun(const ProcessBlock& block, Interval<int> frames, ProcessRun processRun) noexcept {
    const int length = isSteady(block) ? frames.length() : 1;
    for (int start = frames.start; start < frames.end; start += length)
        processRun(SteadyRun{block.audio().slice(start, length), block.parameters, start});
}

template <typename ProcessRun>
void forEachSteadyRun(const ProcessBlock& block, ProcessRun processRun) noexcept {
    forEachSteadyRun(block, {0, block.audio().frames}, processRun);
}

} // namespace stretto
