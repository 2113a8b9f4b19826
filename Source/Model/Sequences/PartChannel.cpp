#include "Model/Sequences/PartChannel.h"

#include "Model/Edits.h"
#include "Model/Sequences/DeviceTracks.h"

#include <utility>

namespace stretto {
namespace {

void moveNotesTo(Clip& clip, int channel) {
    auto* midi = std::get_if<MidiClip>(&clip.content);
    if (!midi)
        return;
    MidiSequence sequence = *midi->sequence;
    for (Note& note : sequence.notes)
        note.channel = static_cast<std::uint8_t>(channel);
    const std::string prefix(1, static_cast<char>(channel));
    for (MetaEvent& event : sequence.metaEvents)
        if (event.type == meta::channelPrefix)
            event.data = prefix;
    if (!channelOf(sequence)) {
        sequence.metaEvents.push_back({Beats{0}, meta::channelPrefix, prefix});
        sequence.sort();
    }
    midi->sequence = std::move(sequence);
}

} // namespace

std::optional<int> channelOf(const MidiSequence& sequence) {
    if (!sequence.notes.empty())
        return sequence.notes.front().channel;
    for (const SequenceEvent& event : sequence.events)
        if (event.message->kind() != MidiKind::system)
            return event.message->channel();
    for (const MetaEvent& event : sequence.metaEvents)
        if (event.type == meta::channelPrefix && event.data.size() == 1)
            return event.data.front() & 0x0F;
    return std::nullopt;
}

std::optional<int> channelOf(const Track& track) {
    std::optional<int> found;
    for (const Clip& clip : track.clips) {
        if (clip.midi() && !clip.midi()->sequence->notes.empty())
            return channelOf(*clip.midi()->sequence);
        if (clip.midi() && !found)
            found = channelOf(*clip.midi()->sequence);
    }
    return found;
}

ChannelSet noteChannelsOf(const MidiSequence& sequence) {
    unsigned channels = 0;
    for (const Note& note : sequence.notes)
        channels |= 1U << note.channel;
    return channels;
}

MidiMessage onChannel(const MidiMessage& message, int channel) {
    if (message->kind() == MidiKind::system)
        return message;
    return MidiMessage({message->kind(), channel, message->data1(), message->data2()});
}

Outcome withPartChannel(const Project& project, const TrackId& track, int channel) {
    const Track& part = requirePart(project, track);
    const ChannelSet left = playedChannels(part).set(channelOf(part).value_or(0)).reset(channel);
    Outcome outcome{.project = project, .track = track};
    if (left.none())
        return outcome;
    for (const Track* mate : deviceMatesOn(project, part, ChannelSet().set(channel)))
        outcome.losses.push_back(fmt::format(
            R"("{}" plays on channel {} too, so the two will share one instrument and its controllers)",
            mate->label(), channel + 1));

    const ChannelSet stillPlayed = channelsOfMates(project, part);
    const auto moveEvents = [&](const Track& holder, SequenceEvents& events) {
        for (const SequenceEvent& event : std::exchange(events, {})) {
            const MidiKind kind = event.message->kind();
            const bool followsNotes = kind == MidiKind::keyPressure;
            const bool moves = kind != MidiKind::system && left[event.message->channel()] &&
                               (!followsNotes || holder.id == track);
            if (!moves || (stillPlayed[event.message->channel()] && !followsNotes))
                events.push_back(event);
            if (moves)
                events.push_back({event.beat, onChannel(event.message, channel)});
        }
    };
    outcome.project =
        withTrack(withDeviceEvents(withSomeClip(project, part), part, moveEvents), track, [&](Track& each) {
            for (Clip& clip : each.clips)
                moveNotesTo(clip, channel);
        });
    return outcome;
}

} // namespace stretto
