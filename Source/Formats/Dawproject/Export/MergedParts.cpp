#include "Formats/Dawproject/Export/PlainClips.h"
#include "Formats/MidiFile/Export/FlatMessages.h"
#include "Model/Edits.h"
#include "Model/Sequences/DeviceTracks.h"

namespace stretto::dawproject {
namespace {

ChannelSet channelsWithEvents(const Track& track) {
    ChannelSet channels;
    for (const Clip& clip : track.clips)
        for (const SequenceEvent& event : clip.midi()->sequence->events)
            if (!clip.mute && event.message->kind() != MidiKind::system)
                channels.set(event.message->channel());
    return channels;
}

/// Other programs let a clip hide those under it, and have no use for one of no length.
bool hasAwkwardClips(const Track& track) {
    std::vector<Interval<Beats>> spans;
    for (const Clip& clip : track.clips)
        if (!clip.mute)
            spans.push_back({clip.start, clip.start + clip.midi()->length});
    return spans.size() > 1 && (std::ranges::any_of(spans, &Interval<Beats>::empty) || anyOverlap(spans));
}

Clip mergedClip(const Performance& performance, std::span<const FlatHearing> hearings) {
    FlatSynth synth;
    flattenMessages(performance, hearings, synth);
    MidiSequence all;
    Beats end;
    for (const FlatPart& part : synth.parts) {
        std::ranges::copy(part.sequence.notes, std::back_inserter(all.notes));
        std::ranges::copy(part.sequence.events, std::back_inserter(all.events));
        end = std::max(end, part.end);
    }
    all.sort();
    return {.content = MidiClip{.length = std::max(end, all.end()), .sequence = std::move(all)}};
}

} // namespace

Project withPartsMerged(const Project& song, Remarks& remarks) {
    const Performance performance(song);
    std::map<std::string, std::map<std::size_t, ChannelSet>> eventsOfDevice;
    for (std::size_t index = 0; index < performance.size(); ++index)
        if (const Track& track = performance.track(index); !track.device.empty())
            eventsOfDevice[track.device][index] = channelsWithEvents(track);

    std::map<TrackId, Clip> merged;
    for (std::size_t index = 0; index < performance.size(); ++index) {
        const Track& track = performance.track(index);
        if (track.type != TrackType::midi)
            continue;
        const ChannelSet played = playedChannels(track);
        std::vector<FlatHearing> hearings{{index, true, ~ChannelSet(), true}};
        for (const auto& [mate, channels] : eventsOfDevice[track.device])
            if (mate != index && (channels & played).any())
                hearings.push_back({.instance = mate, .events = played});
        if (hearings.size() > 1)
            remarks.add("controllers that come from other tracks are merged into one clip with the notes",
                        track.label());
        else if (hasAwkwardClips(track))
            remarks.add("MIDI clips that overlap are merged into one", track.label());
        else
            continue;
        std::ranges::sort(hearings, {}, &FlatHearing::instance);
        merged.emplace(track.id, mergedClip(performance, hearings));
    }

    return withTracksWhere(
        song, [](const Track& track) { return track.type == TrackType::midi; },
        [&](Track& track) {
            track.device.clear();
            if (const auto found = merged.find(track.id); found != merged.end()) {
                std::erase_if(track.clips, [](const Clip& clip) { return !clip.mute; });
                track.clips.push_back(found->second);
            }
        });
}

} // namespace stretto::dawproject
