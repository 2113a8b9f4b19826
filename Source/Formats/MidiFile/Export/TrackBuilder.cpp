#include "Formats/MidiFile/Export/TrackBuilder.h"

namespace stretto {
namespace {

Tick nearestTick(Beats beat, const Division& division) {
    constexpr double latest = 0x1p53;
    // From just off the middle, so that two times that differ in their last bit do not part ways there.
    constexpr double justOverHalf = 0.5000123;
    const double tick = std::floor(beat.value * division.ticksPerBeat() + justOverHalf);
    if (!(tick < latest))
        throw Error("the song is too long for a MIDI file");
    return static_cast<Tick>(std::max(tick, 0.0));
}

} // namespace

Interval<Tick> ticksOf(const Note& note, const Division& division) {
    const Tick start = nearestTick(note.start, division);
    const bool hasLength = note.length.value * division.ticksPerBeat() > 0.005;
    return {start, std::max(nearestTick(note.end(), division), start + (hasLength ? 1 : 0))};
}

void TrackBuilder::addMetaEvent(const MetaEvent& event) {
    metaEvents_.push_back({.tick = nearestTick(event.beat, division_),
                           .type = MidiFileEvent::Type::meta,
                           .status = event.type,
                           .payload = file_.store(asBytes(event.data))});
}

void TrackBuilder::addMetaEvents(std::span<const MetaEvent> events) {
    for (const MetaEvent& event : events)
        addMetaEvent(event);
}

void TrackBuilder::addPart(const FlatPart& part, const ChannelMap& channels) {
    for (MetaEvent event : part.sequence.metaEvents) {
        if (event.type == meta::channelPrefix && event.data.size() == 1 &&
            asBytes(event.data)[0] < midiChannels)
            event.data[0] = static_cast<char>(channels[asBytes(event.data)[0]]);
        addMetaEvent(event);
    }
    for (const SequenceEvent& event : part.sequence.events)
        messages_.push_back(eventOf(nearestTick(event.beat, division_), event.message.view(), channels));
    for (const Note& note : part.sequence.notes) {
        const Interval<Tick> span = ticksOf(note, division_);
        strikes_.push_back(
            eventOf(span.start, MidiView::noteOn(note.channel, note.pitch, note.velocity), channels));
        // With no length, its release has to follow it.
        (span.empty() ? strikes_ : releases_)
            .push_back(eventOf(span.end, MidiView::noteOff(note.channel, note.pitch, note.releaseVelocity),
                               channels));
    }
    end_ = std::max(end_, nearestTick(part.end, division_));
}

MidiFileEvent TrackBuilder::eventOf(Tick tick, const MidiView& message, const ChannelMap& channels) {
    if (message.isSysex())
        return {.tick = tick,
                .type = MidiFileEvent::Type::sysex,
                .status = sysexStart,
                .payload = file_.store(message.bytes())};
    const int channel = message.kind() == MidiKind::system ? message.channel() : channels[message.channel()];
    return {.tick = tick,
            .status = static_cast<std::uint8_t>(static_cast<int>(message.kind()) | channel),
            .data1 = static_cast<std::uint8_t>(message.data1()),
            .data2 = static_cast<std::uint8_t>(message.data2())};
}

void TrackBuilder::finish() && {
    std::vector<MidiFileEvent> events = std::move(releases_);
    for (const std::vector<MidiFileEvent>* later : {&metaEvents_, &messages_, &strikes_})
        events.insert(events.end(), later->begin(), later->end());
    std::ranges::stable_sort(events, {}, &MidiFileEvent::tick);
    const Tick end = events.empty() ? end_ : std::max(end_, events.back().tick);
    file_.tracks.push_back({.events = std::move(events), .end = end});
}

} // namespace stretto
