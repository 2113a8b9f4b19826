#include "Model/Sequences/LaneEdits.h"

#include "Core/MidiNames.h"

#include <utility>

namespace stretto {
namespace {

/// The end of `span` is included.
SequenceSelection laneEventsIn(const MidiSequence& sequence, LaneKind lane, int channel,
                               Interval<Beats> span) {
    ItemIndices events = eventsInLane(sequence, lane, channel);
    std::erase_if(events, [&](std::size_t index) {
        return sequence.events[index].beat < span.start || sequence.events[index].beat > span.end;
    });
    return {.events = std::move(events)};
}

MidiView laneMessage(LaneKind lane, int channel, int value) {
    if (lane.kind == MidiKind::pitchBend)
        return MidiView::pitchBend(channel, value);
    return lane.kind == MidiKind::controller ? MidiView::controller(channel, lane.controller, value)
                                             : MidiView(lane.kind, channel, value);
}

} // namespace

std::string LaneKind::name() const {
    if (kind == MidiKind::controller)
        return controllerName(controller).empty() ? fmt::format("CC {}", controller)
                                                  : std::string(controllerName(controller));
    if (isVelocity())
        return "Velocity";
    return kind == MidiKind::pitchBend ? "Pitch Bend" : "Pressure";
}

int LaneKind::lowest() const {
    if (kind == MidiKind::pitchBend)
        return -8192;
    return isVelocity() ? 1 : 0;
}

std::optional<int> LaneKind::centre() const {
    if (kind == MidiKind::controller && (controller == cc::pan || controller == cc::balance))
        return 64;
    return kind == MidiKind::pitchBend ? std::optional(0) : std::nullopt;
}

int LaneKind::rounded(double value) const {
    if (kind == MidiKind::controller && controller >= cc::sustain && controller <= cc::hold2)
        return value < 64 ? 0 : 127;
    return static_cast<int>(std::lround(std::clamp<double>(value, lowest(), highest())));
}

std::optional<int> LaneKind::valueIn(const MidiView& message) const {
    if (message.kind() != kind)
        return std::nullopt;
    if (kind == MidiKind::controller)
        return message.data1() == controller ? std::optional(message.data2()) : std::nullopt;
    return kind == MidiKind::pitchBend ? message.bend() : message.data1();
}

std::vector<LaneKind> everyLaneKind() {
    std::vector<LaneKind> lanes{{MidiKind::noteOn}, {MidiKind::pitchBend}, {MidiKind::channelPressure}};
    for (int number = 0; number < cc::allSoundOff; ++number)
        lanes.push_back({MidiKind::controller, number});
    return lanes;
}

ItemIndices eventsInLane(const MidiSequence& sequence, LaneKind lane, int channel) {
    ItemIndices found;
    for (std::size_t index = 0; index < sequence.events.size(); ++index)
        if (const MidiView& message = sequence.events[index].message.view();
            lane.valueIn(message) && message.channel() == channel)
            found.push_back(index);
    return found;
}

SequenceEdit withVelocitiesDrawn(const MidiSequence& sequence, const ItemIndices& notes,
                                 const ValueStroke& stroke) {
    SequenceEdit edit{sequence};
    for (const std::size_t index : notes) {
        Note& note = edit.sequence.notes[index];
        note.velocity = static_cast<std::uint8_t>(LaneKind().rounded(stroke.valueAt(note.start)));
    }
    return edit;
}

SequenceEdit withControlDrawn(const MidiSequence& sequence, LaneKind lane, int channel,
                              const ValueStroke& stroke, Beats spacing) {
    const Interval<Beats> span = stroke.span();
    const auto steps = static_cast<std::int64_t>(std::ceil(span.length().value / spacing.value));
    MidiSequence drawn;
    std::optional<int> last;
    for (std::int64_t step = 0; step <= steps; ++step) {
        const Beats beat = step == steps ? span.end : span.start + spacing * static_cast<double>(step);
        if (const int value = lane.rounded(stroke.valueAt(beat)); std::exchange(last, value) != value)
            drawn.events.push_back({beat, MidiMessage(laneMessage(lane, channel, value))});
    }
    return {
        withItemsReplaced(sequence, laneEventsIn(sequence, lane, channel, span), std::move(drawn)).sequence};
}

SequenceEdit withControlErased(const MidiSequence& sequence, LaneKind lane, int channel,
                               Interval<Beats> span) {
    return withItemsReplaced(sequence, laneEventsIn(sequence, lane, channel, span), {});
}

} // namespace stretto
