#include "Engine/Strip.h"

#include "Core/Level.h"
#include "Engine/Kernels.h"

namespace stretto {
namespace {

void addInput(const Connection& input, const AudioBlock& sum, const BlockContext& block) {
    const AudioBlock source = input.source->first(block.frames);
    const ParameterSignal gain = input.gain->render(block, 0, block.scratch.levels.front());
    if (!gain.isMoving() && input.clipGains.empty() && !input.delay) {
        sum.add(source, gain.steady);
        return;
    }
    const AudioBlock scaled = block.scratch.audio.first(block.frames);
    applyGain(source, gain, scaled);
    for (Control* clipGain : input.clipGains)
        applyGain(scaled, clipGain->render(block, input.latency, block.scratch.levels.front()), scaled);
    if (input.delay)
        input.delay->process(scaled);
    sum.add(scaled);
}

/// It lasts until the scratch audio is next used.
AudioBlock readInput(const StripInput& input, const BlockContext& block) {
    const AudioBlock audio = block.scratch.audio.first(block.frames);
    audio.clear();
    for (std::size_t side = 0; side < 2; ++side)
        if (input.channels[side] < block.inputs.size())
            std::copy_n(block.inputs[input.channels[side]] + block.inputOffset, block.frames,
                        audio.channels()[side]);
    scrub(audio);
    return audio;
}

void applyFader(const Strip& strip, const AudioBlock& input, const AudioBlock& output,
                const BlockContext& block) {
    auto& storage = block.scratch.levels;
    const ParameterSignal volume = strip.volume->render(block, strip.latency, storage[0]);
    const ParameterSignal pan = strip.pan->render(block, strip.latency, storage[1]);
    const ParameterSignal audible = strip.audible->render(block, strip.latency, storage[2]);
    const auto gainAt = [&](int frame) {
        const float level = volume[frame] * audible[frame];
        const StereoGain sides = balance(pan[frame]);
        return StereoGain{level * sides.left, level * sides.right};
    };
    const auto apply = [&](const auto& gains) {
        for (int frame = 0; frame < block.frames; ++frame) {
            const StereoGain gain = gains(frame);
            output.left[frame] = input.left[frame] * gain.left;
            output.right[frame] = input.right[frame] * gain.right;
        }
    };

    if (volume.isMoving() || pan.isMoving() || audible.isMoving())
        apply(gainAt);
    else
        apply([steady = gainAt(0)](int) { return steady; });
}

} // namespace

bool Strip::render(const BlockContext& block) const noexcept {
    const AudioBlock sum = state->beforeFader.first(block.frames);
    sum.clear();

    const bool wasReady = !block.playing || clips.addTo(sum, block.position, block.scratch.audio);
    if (declicker)
        declicker->addTo(sum);
    if (clipDelay)
        clipDelay->process(sum);
    for (const Connection& connection : inputs)
        addInput(connection, sum, block);
    if (input && input->monitor) {
        const AudioBlock heard = readInput(*input, block);
        applyGain(heard, input->monitor->render(block, 0, block.scratch.levels.front()), heard);
        sum.add(heard);
    }

    for (const EffectSlot& effect : effects)
        effect.process(sum, block);

    const AudioBlock output = state->output.first(block.frames);
    applyFader(*this, sum, output, block);
    if (meter)
        meter->measure(input && !input->monitor ? readInput(*input, block) : output);
    return wasReady;
}

} // namespace stretto
