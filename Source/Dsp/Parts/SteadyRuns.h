#pragma once

#include "Core/Level.h"
#include "Dsp/Processor.h"

namespace stretto {

/// Some frames of a block over which no parameter changes.
struct SteadyRun {
    AudioBlock audio{};
    std::span<const ParameterSignal> parameters{};
    int start = 0;

    float operator[](std::size_t parameter) const noexcept { return parameters[parameter][start]; }

    void scale(StereoGain gain) const noexcept {
        for (int frame = 0; frame < audio.frames; ++frame) {
            audio.left[frame] *= gain.left;
            audio.right[frame] *= gain.right;
        }
    }
};

/// Hands `processRun` the whole block when nothing moves, and otherwise one frame at a time. So an effect
/// has one loop, which is quick when it can be and gives the same output either way.
template <typename ProcessRun>
void forEachSteadyRun(const ProcessBlock& block, ProcessRun&& processRun) noexcept {
    const auto& audio = block.audio();
    const int length = std::ranges::any_of(block.parameters, &ParameterSignal::isMoving) ? 1 : audio.frames;
    for (int start = 0; start < audio.frames; start += length)
        processRun(SteadyRun{audio.slice(start, length), block.parameters, start});
}

} // namespace stretto
