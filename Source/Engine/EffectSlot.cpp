#include "Engine/EffectSlot.h"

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

void EffectSlot::process(SignalBuffer& signal, const BlockContext& block,
                         FilterQueue& filters) const noexcept {
    if (!state->isSettled)
        processAfresh(signal, block, filters);
    else if (state->settledFilters != nullptr && !signal.isSilent())
        filters.add({state->settledFilters, signal.sound(block.frames)});
    else
        run({.parameters = state->settledParameters, .bpm = block.bpm}, {1}, signal, block, filters);
}

void EffectSlot::processAfresh(SignalBuffer& signal, const BlockContext& block,
                               FilterQueue& filters) const noexcept {
    const ParameterSignal wet = engaged->render(block, latency, block.scratch.levels.front());
    const bool wasBypassed = std::exchange(state->isBypassed, !wet.isMoving() && wet.steady == 0);
    if (state->isBypassed) {
        state->gainReductionDb.store(0, std::memory_order_relaxed);
        if (dryDelay)
            dryDelay->process(signal, block.frames);
        return;
    }
    if (wasBypassed)
        processor->reset();
    const ProcessBlock work = controls.render(block, latency);
    state->settledFilters = nullptr;
    state->isSettled = block.takesShortCuts && !controls.plugin && engaged->isStill() &&
                       std::ranges::all_of(controls.parameters, &Control::isStill);
    if (state->isSettled)
        std::ranges::copy(work.parameters, state->settledParameters.begin());
    run(work, wet, signal, block, filters);
}

void EffectSlot::run(ProcessBlock work, ParameterSignal wet, SignalBuffer& signal, const BlockContext& block,
                     FilterQueue& filters) const noexcept {
    if (signal.isSilent() && processor->isAtRest()) {
        state->gainReductionDb.store(0, std::memory_order_relaxed);
        return;
    }

    const AudioBlock audio = signal.samples(block.frames);
    work.outputs = {&audio, 1};
    state->settledFilters =
        wet.isMoving() || !block.takesShortCuts ? nullptr : processor->asSteadyFilters(work);
    if (state->settledFilters) {
        filters.add({state->settledFilters, audio});
        return;
    }

    const AudioBlock dry = block.scratch.audio.overwrite(audio.frames);
    if (wet.isMoving() || dryDelay != nullptr)
        dry.copy(audio);
    if (dryDelay)
        dryDelay->process(dry);
    // Otherwise a delay would echo the edge where its input began.
    if (wet.isMoving())
        applyGain(audio, wet, audio);

    processor->process(work);
    if (scrub(audio))
        processor->reset();
    state->gainReductionDb.store(processor->gainReductionDb(), std::memory_order_relaxed);

    if (wet.isMoving())
        blendWithDry(audio, dry, wet);
}

} // namespace stretto
