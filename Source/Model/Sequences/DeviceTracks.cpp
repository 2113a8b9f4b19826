#include "Model/Sequences/DeviceTracks.h"

#include "Model/Edits.h"
#include "Model/Sequences/PartChannel.h"
#include "Model/Sequences/SequenceEdit.h"

namespace stretto {

const Track& requirePart(const Project& project, std::string_view id) {
    const Track* track = findTrack(project, id);
    if (!track || track->type != TrackType::midi)
        throw Error(R"(there is no MIDI track "{}")", id);
    return *track;
}

bool isInDeviceOf(const Track& part, const Track& track) {
    return track.id == part.id || (!part.device.empty() && track.device == part.device);
}

ChannelSet playedChannels(const Track& track) {
    ChannelSet channels;
    for (const Clip& clip : track.clips)
        if (clip.midi())
            channels |= noteChannelsOf(*clip.midi()->sequence);
    return channels;
}

std::vector<const Track*> deviceMatesOn(const Project& project, const Track& part, ChannelSet channels) {
    std::vector<const Track*> mates;
    for (const PlacedTrack& placed : placeTracks(project))
        if (placed->id != part.id && isInDeviceOf(part, *placed.track) &&
            (playedChannels(*placed.track) & channels).any())
            mates.push_back(placed.track);
    return mates;
}

ChannelSet channelsOfMates(const Project& project, const Track& part) {
    ChannelSet channels;
    for (const Track* mate : deviceMatesOn(project, part, ~ChannelSet()))
        channels |= playedChannels(*mate);
    return channels;
}

void editClipEvents(Clip& clip, const std::function<void(SequenceEvents&)>& change) {
    auto* midi = std::get_if<MidiClip>(&clip.content);
    if (!midi)
        return;
    SequenceEvents events = midi->sequence->events;
    change(events);
    const MidiSequence& old = *midi->sequence;
    if (events != old.events)
        midi->sequence = MidiSequence{old.notes, std::move(events), old.lyrics, old.metaEvents};
}

Project withDeviceEvents(const Project& project, const Track& part,
                         const std::function<void(const Track&, SequenceEvents&)>& change) {
    return withTracksWhere(
        project, [&](const Track& track) { return isInDeviceOf(part, track); },
        [&](Track& track) {
            for (Clip& clip : track.clips)
                editClipEvents(clip, [&](SequenceEvents& events) { change(track, events); });
        });
}

Project withSomeClip(const Project& project, const Track& part) {
    if (!part.clips.empty())
        return project;
    return withSequenceEdited(project, {part.id}, {.reach = Interval{Beats{0}, Beats{1e-3}}}).project;
}

} // namespace stretto
