#include "Midi/Tidying.h"

#include "Midi/Score.h"

namespace stretto {
namespace {

struct EventList final : MidiSink {
    // NOLINTNEXTLINE(bugprone-exception-escape): this sink is never on the audio thread
    void send(int, const MidiView& message) noexcept override {
        sequence.events.push_back({Beats{0}, MidiMessage(message)});
    }

    MidiSequence sequence;
};

} // namespace

Placement tidyingAfter(const std::vector<Placement>& passage, Beats beat) {
    const Timeline anyTimeline;
    Score score(passage);
    SynthState left;
    for (const MidiView& message : score.history({anyTimeline, never}))
        left.apply(message);

    EventList defaults;
    left.chase({}, {}, Chase::differences, defaults);
    return {.index = std::make_shared<SequenceIndex>(defaults.sequence),
            .origin = beat,
            .eventChannels = ~ChannelSet(),
            .isTidying = true};
}

} // namespace stretto
