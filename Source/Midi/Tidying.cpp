#include "Midi/Tidying.h"

#include "Midi/Score.h"

namespace stretto {

Placement tidyingAfter(const std::vector<Placement>& passage, Beats beat) {
    const Timeline anyTimeline;
    Score score(passage);
    SynthState left;
    for (const MidiView& message : score.history({anyTimeline, never}))
        left.apply(message);

    MidiSequence defaults;
    SinkOf list([&](int, const MidiView& message) { defaults.events.push_back({{}, MidiMessage(message)}); });
    left.chase({}, {}, Chase::differences, list);
    return {.index = std::make_shared<SequenceIndex>(defaults),
            .origin = beat,
            .eventChannels = ~ChannelSet(),
            .isTidying = true};
}

} // namespace stretto
