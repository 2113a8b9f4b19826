#include "Engine/EffectSlot.h"

#include "Engine/Kernels.h"

#include <utility>

namespace stretto {
namespace {

/// The effect's input was faded too, so `wet` counts twice in its output.
void blendWithDry(const AudioBlock& audio, const AudioBlock& dry, ParameterSignal wet) {
    for (int frame = 0; frame < audio.frames; ++frame) {
        const float dryGain = 1 - wet[frame] * wet[frame];
        audio.left[frame] = audio.left[frame] * wet[frame] + dry.left[frame] * dryGain;
        audio.right[frame] = audio.right[frame] * wet[frame] + dry.right[frame] * dryGain;
    }
}

} // namespace

void EffectSlot::process(const AudioBlock& audio, const BlockContext& block) const noexcept {
    Processor& processor = *state->processor;
    const ParameterSignal wet = engaged->render(block, latency, block.scratch.levels.front());
    const bool wasBypassed = std::exchange(state->isBypassed, !wet.isMoving() && wet.steady == 0);
    if (state->isBypassed) {
        if (dryDelay)
            dryDelay->process(audio);
        state->gainReductionDb.store(0, std::memory_order_relaxed);
        return;
    }
    if (wasBypassed)
        processor.reset();

    const AudioBlock dry = block.scratch.audio.first(audio.frames);
    if (wet.isMoving() || dryDelay != nullptr)
        dry.copy(audio);
    if (dryDelay)
        dryDelay->process(dry);
    // Otherwise a delay would echo the edge where its input began.
    if (wet.isMoving())
        applyGain(audio, wet, audio);

    ProcessBlock work = controls.render(block, latency);
    work.outputs = {&audio, 1};
    processor.process(work);
    if (scrub(audio))
        processor.reset();
    state->gainReductionDb.store(processor.gainReductionDb(), std::memory_order_relaxed);

    if (wet.isMoving())
        blendWithDry(audio, dry, wet);
}

} // namespace stretto
