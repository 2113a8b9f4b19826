#include "Engine/Strip.h"

#include "Core/Prefetch.h"

namespace stretto {
namespace {

// Controls are rendered even for silence, or a glide would wait for the next sound.
void addInput(const Connection& input, SignalBuffer& sum, const BlockContext& block) {
    const ParameterSignal gain =
        input.gain ? input.gain->render(block, 0, block.scratch.levels.front()) : ParameterSignal{1};
    const bool isSilent = input.source->isSilent() || (!gain.isMoving() && gain.steady == 0);
    if (!gain.isMoving() && input.clipGains.empty() && !input.delay) {
        if (!isSilent)
            sum.add(input.source->sound(block.frames), gain.steady);
        return;
    }
    SignalBuffer& scaled = block.scratch.audio;
    scaled.silence();
    if (!isSilent)
        applyGain(input.source->sound(block.frames), gain, scaled.overwrite(block.frames));
    for (Control* control : input.clipGains)
        if (const ParameterSignal clipGain =
                control->render(block, input.latency, block.scratch.levels.front());
            !isSilent)
            applyGain(scaled.sound(block.frames), clipGain, scaled.sound(block.frames));
    if (input.delay)
        input.delay->process(scaled, block.frames);
    if (!scaled.isSilent())
        sum.add(scaled.sound(block.frames), 1);
}

/// Between callbacks the caches go cold. Asked for together, a strip's many small nodes arrive together.
void prefetchNodes(const Strip& strip) {
    constexpr int linesOfProcessor = 4;
    for (const void* node :
         std::initializer_list<const void*>{strip.beforeFader, &strip.state->output, strip.declicker,
                                            strip.volume, strip.pan, strip.audible, strip.meter})
        prefetch(node);
    for (const EffectSlot& effect : strip.effects) {
        prefetch(effect.state);
        for (int line = 0; line < linesOfProcessor; ++line)
            prefetch(effect.processor, line * cacheLineBytes);
    }
}

/// It lasts until the scratch audio is next used.
AudioBlock readInput(const StripInput& input, const BlockContext& block) {
    const AudioBlock audio = block.scratch.audio.overwrite(block.frames);
    audio.clear();
    for (std::size_t side = 0; side < 2; ++side)
        if (input.channels[side] < block.inputs.size())
            std::copy_n(block.inputs[input.channels[side]] + block.inputOffset, block.frames,
                        audio.channels()[side]);
    scrub(audio);
    return audio;
}

/// Returns false if the disk was late.
bool gatherInputs(const Strip& strip, const BlockContext& block) {
    SignalBuffer& sum = *strip.beforeFader;
    sum.silence();
    const bool wasReady = !block.playing || strip.clips.addTo(sum, block.span(), block.scratch.audio);
    if (strip.declicker)
        strip.declicker->addTo(sum, block.frames);
    if (strip.clipsAudible)
        if (const ParameterSignal gain = strip.clipsAudible->render(block, 0, block.scratch.levels.front());
            !sum.isSilent())
            applyGain(sum.sound(block.frames), gain, sum.sound(block.frames));
    if (strip.clipDelay)
        strip.clipDelay->process(sum, block.frames);
    for (const Connection& connection : strip.inputs)
        addInput(connection, sum, block);
    if (strip.input && strip.input->monitor) {
        const AudioBlock heard = readInput(*strip.input, block);
        applyGain(heard, strip.input->monitor->render(block, 0, block.scratch.levels.front()), heard);
        sum.add(heard, 1);
    }
    if (!block.takesShortCuts)
        sum.samples(block.frames);
    return wasReady;
}

void applyFader(const Strip& strip, const BlockContext& block) {
    auto& storage = block.scratch.levels;
    const ParameterSignal volume = strip.volume->render(block, strip.latency, storage[0]);
    const ParameterSignal pan = strip.pan->render(block, strip.latency, storage[1]);
    const ParameterSignal audible = strip.audible->render(block, strip.latency, storage[2]);
    const auto gainAt = [&](int frame) {
        const float level = volume[frame] * audible[frame];
        const StereoGain sides = balance(pan[frame]);
        return StereoGain{level * sides.left, level * sides.right};
    };
    const bool isSteady = !volume.isMoving() && !pan.isMoving() && !audible.isMoving();
    if (strip.beforeFader->isSilent() || (isSteady && gainAt(0) == StereoGain{0, 0})) {
        strip.state->output.silence();
        return;
    }

    const AudioBlock input = strip.beforeFader->sound(block.frames);
    const AudioBlock output = strip.state->output.overwrite(block.frames);
    if (isSteady && (output.left != input.left || gainAt(0) != StereoGain{1, 1}))
        applyGain(input, gainAt(0), output);
    for (int frame = 0; !isSteady && frame < block.frames; ++frame) {
        const StereoGain gain = gainAt(frame);
        output.left[frame] = input.left[frame] * gain.left;
        output.right[frame] = input.right[frame] * gain.right;
    }
}

void measure(const Strip& strip, const BlockContext& block) {
    if (strip.input && !strip.input->monitor)
        strip.meter->measure(readInput(*strip.input, block));
    else if (strip.state->output.isSilent())
        strip.meter->measureSilence(block.frames);
    else
        strip.meter->measure(strip.state->output.sound(block.frames));
}

} // namespace

void Submix::render(const BlockContext& block) const noexcept {
    sum->silence();
    for (const Connection& input : inputs)
        addInput(input, *sum, block);
}

bool renderStrips(std::span<const Strip* const> strips, const BlockContext& block) noexcept {
    bool wasReady = true;
    std::size_t longestChain = 0;
    for (const Strip* strip : strips)
        prefetchNodes(*strip);
    for (const Strip* strip : strips) {
        wasReady = gatherInputs(*strip, block) && wasReady;
        longestChain = std::max(longestChain, strip->effects.size());
    }
    for (std::size_t place = 0; place < longestChain; ++place) {
        FilterQueue filters;
        for (const Strip* strip : strips)
            if (place < strip->effects.size())
                strip->effects[place].process(*strip->beforeFader, block, filters);
        filters.run();
    }
    for (const Strip* strip : strips) {
        applyFader(*strip, block);
        if (strip->meter)
            measure(*strip, block);
    }
    return wasReady;
}

} // namespace stretto
