#include "Midi/Tidying.h"

#include "Midi/Score.h"

namespace stretto {
namespace {

class EventList final : public MidiSink {
public:
    // NOLINTNEXTLINE(bugprone-exception-escape): this sink is never on the audio thread
    void send(int, const MidiView& message) noexcept override {
        sequence_.events.push_back({Beats{0}, MidiMessage(message)});
    }

    void placeAt(Beats beat, std::vector<Placement>& placements) const {
        if (!sequence_.events.empty())
            placements.push_back({.index = std::make_shared<SequenceIndex>(sequence_),
                                  .origin = beat,
                                  .eventChannels = ~ChannelSet()});
    }

private:
    MidiSequence sequence_;
};

} // namespace

std::vector<Placement> tidyingAfter(const std::vector<Placement>& passage, Beats end,
                                    std::optional<Beats> reuse) {
    const Timeline anyTimeline;
    Score score(passage);
    SynthState left;
    for (const MidiView& message : score.history({anyTimeline, never}))
        left.apply(message);

    std::vector<Placement> tidying;
    EventList lifts;
    for (int channel = 0; channel < midiChannels; ++channel)
        for (const int pedal : pedals)
            if (left.channel(channel).isDown(pedal))
                lifts.send(0, MidiView::controller(channel, pedal, 0));
    lifts.placeAt(end, tidying);

    if (reuse) {
        EventList defaults;
        left.forgetPedals(~ChannelSet());
        left.chase({}, {}, Chase::differences, defaults);
        defaults.placeAt(*reuse, tidying);
    }
    return tidying;
}

} // namespace stretto
