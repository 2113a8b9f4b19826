#include "Engine/ProcessorControls.h"

#include "Core/Changes.h"

namespace stretto {
namespace {

SongPosition positionInside(std::span<const Envelope::Section> sections, const BlockContext& block,
                            int latency) {
    const Frames frame = block.position - Frames{latency};
    const Beats outer = block.timeline.beatAt(frame);
    const Transform& transform = sections[indexInForce(sections, outer, &Envelope::Section::start)].transform;
    const Beats beat = transform.toInner(outer);
    const Bar bar = block.meter.barAt(beat);
    return {.playing = block.playing,
            .bpm = block.timeline.tempoAt(frame).bpm * transform.speed,
            .beat = beat,
            .barStart = bar.span.start,
            .bar = bar.number - 1,
            .numerator = bar.meter.numerator,
            .denominator = bar.meter.denominator,
            .frame = frame};
}

} // namespace

ProcessBlock ProcessorControls::render(const BlockContext& block, int latency) const noexcept {
    Scratch& scratch = block.scratch;
    for (std::size_t index = 0; index < parameters.size(); ++index)
        scratch.parameters[index] = parameters[index]->render(block, latency, scratch.parameterValues[index]);
    if (plugin)
        scratch.plugin = {positionInside(plugin->sections, block, latency), plugin->rows};
    return {.parameters = std::span(scratch.parameters).first(parameters.size()),
            .bpm = block.bpm,
            .plugin = plugin ? &scratch.plugin : nullptr};
}

} // namespace stretto
