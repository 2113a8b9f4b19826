#include "Model/Sequences/PartSound.h"

#include "Model/Edits.h"
#include "Model/Sequences/SequenceEdit.h"

#include <limits>
#include <utility>

namespace stretto {
namespace {

using SequenceEvents = std::vector<SequenceEvent>;

/// The meta event that says which channel a track is for. It is all that a part with no notes has to go by.
constexpr std::uint8_t channelPrefixType = 0x20;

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

/// Calls `visit` with each other track of the part's device, and the channels that it plays on.
template <typename Visit>
void forEachDeviceMate(const Project& project, const Track& part, const Visit& visit) {
    for (const PlacedTrack& placed : placeTracks(project))
        if (placed->id != part.id && isInDeviceOf(part, *placed.track))
            visit(*placed.track, playedChannels(*placed.track));
}

ChannelSet channelsOfMates(const Project& project, const Track& part) {
    ChannelSet all;
    forEachDeviceMate(project, part, [&](const Track&, ChannelSet channels) { all |= channels; });
    return all;
}

/// The project's beat at which a clip plays a beat of its sequence. What is before the clip waits for it.
Beats heardAt(const PlacedTrack& placed, const Clip& clip, Beats beat) {
    return placed.transform.toOuter(clip.start + std::max(Beats{0}, beat - clip.midi()->offset));
}

Beats firstNoteHeard(const PlacedTrack& placed) {
    Beats first{std::numeric_limits<double>::infinity()};
    for (const Clip& clip : placed->clips) {
        if (!clip.midi() || clip.mute)
            continue;
        const std::vector<Note>& notes = clip.midi()->sequence->notes;
        if (const auto note = std::ranges::lower_bound(notes, clip.midi()->offset, {}, &Note::start);
            note != notes.end())
            first = std::min(first, heardAt(placed, clip, note->start));
    }
    return first;
}

/// An event that has a say in which sound a channel plays.
struct SoundChoice {
    Beats heard{};
    const SequenceEvent* event = nullptr;
    ClipRef clip{};
};

void addSoundChoices(const PlacedTrack& placed, Beats until, std::vector<SoundChoice>& choices) {
    for (std::size_t index = 0; index < placed->clips.size(); ++index) {
        const Clip& clip = placed->clips[index];
        if (!clip.midi() || clip.mute)
            continue;
        for (const SequenceEvent& event : clip.midi()->sequence->events) {
            const Beats heard = heardAt(placed, clip, event.beat);
            if (heard > until || event.beat >= clip.midi()->offset + clip.midi()->length)
                break;
            if (event.message->isSysex() || event.message->kind() == MidiKind::program ||
                event.message->isController(cc::bankMsb))
                choices.push_back({heard, &event, {placed->id, index}});
        }
    }
}

/// In order, up to the part's first note.
std::vector<SoundChoice> soundChoicesFor(const Project& project, const Track& part) {
    const std::vector<PlacedTrack> tracks = placeTracks(project);
    const Beats until = firstNoteHeard(*std::ranges::find(tracks, &part, &PlacedTrack::track));
    std::vector<SoundChoice> choices;
    for (const PlacedTrack& placed : tracks)
        if (isInDeviceOf(part, *placed.track))
            addSoundChoices(placed, until, choices);
    std::ranges::stable_sort(choices, {}, &SoundChoice::heard);
    return choices;
}

/// A sequence whose events stay the same is still shared.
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

/// A track with no clip gets one of a bar, to keep its settings in.
Project withSomeClip(const Project& project, const Track& part) {
    if (!part.clips.empty())
        return project;
    return withSequenceEdited(project, {part.id}, {.reach = Interval{Beats{0}, Beats{1e-3}}}).project;
}

void replaceSound(SequenceEvents& events, ChannelSet channels, int program, bool isDrums) {
    constexpr int gm2MelodicBank = 121;
    for (SequenceEvent& event : events) {
        const MidiView message = event.message.view();
        if (message.kind() == MidiKind::system || !channels[message.channel()])
            continue;
        // A variation of the old instrument is rarely one of the new. Drums, and an instrument on their
        // channel, are what they are by their bank.
        const bool isVariation = message.isController(cc::bankLsb) ||
                                 (message.isController(cc::bankMsb) && message.data2() != gm2MelodicBank);
        if (message.kind() == MidiKind::program)
            event.message = MidiMessage({MidiKind::program, message.channel(), program});
        else if (isVariation && !isDrums && message.channel() != drumChannel)
            event.message = MidiMessage(MidiView::controller(message.channel(), message.data1(), 0));
    }
}

/// Last in its instant.
void insertProgram(SequenceEvents& events, Beats beat, int channel, int program) {
    events.insert(std::ranges::upper_bound(events, beat, {}, &SequenceEvent::beat),
                  {beat, MidiMessage({MidiKind::program, channel, program})});
}

/// Has a clip choose its sound before its first note, so that it keeps it wherever it is moved.
void openWithProgram(Clip& clip, ChannelSet channels, int program) {
    if (!clip.midi())
        return;
    const Shared<MidiSequence> sequence = clip.midi()->sequence;
    const Beats firstNote = sequence->notes.empty() ? clip.midi()->offset : sequence->notes.front().start;
    const Beats opening = std::min({Beats{0}, clip.midi()->offset, firstNote});
    editClipEvents(clip, [&](SequenceEvents& events) {
        for (const SequenceEvent& event : events)
            if (event.beat <= firstNote && event.message->kind() == MidiKind::program)
                channels.reset(event.message->channel());
        for (int channel = 0; channel < midiChannels; ++channel)
            if (channels[channel])
                insertProgram(events, opening, channel, program);
    });
}

/// Repeats the program after a reset that would wipe it out before the first note.
Project withProgramAfterReset(Project project, const TrackId& track, ChannelSet channels, int program) {
    if (partSound(project, track).program)
        return project;
    const std::vector<SoundChoice> choices = soundChoicesFor(project, requirePart(project, track));
    const auto reset = std::find_if(choices.rbegin(), choices.rend(), [](const SoundChoice& choice) {
        return resetMode(choice.event->message.view()).has_value();
    });
    if (reset == choices.rend())
        return project;
    return withClip(project, reset->clip, [&](Clip& clip) {
        editClipEvents(clip, [&](SequenceEvents& events) {
            for (int channel = 0; channel < midiChannels; ++channel)
                if (channels[channel])
                    insertProgram(events, reset->event->beat, channel, program);
        });
    });
}

int channelForKind(const Project& project, const Track& part, ChannelSet drums, bool isDrums) {
    if (isDrums)
        return drumChannel;
    const ChannelSet taken = channelsOfMates(project, part) | drums;
    for (int channel = 0; channel < midiChannels; ++channel)
        if (!taken[channel])
            return channel;
    throw Error(R"(every channel of "{}" is taken: choose one for "{}" first)", part.device, part.label());
}

void moveNotesTo(Clip& clip, int channel) {
    auto* midi = std::get_if<MidiClip>(&clip.content);
    if (!midi)
        return;
    MidiSequence sequence = *midi->sequence;
    for (Note& note : sequence.notes)
        note.channel = static_cast<std::uint8_t>(channel);
    const std::string prefix(1, static_cast<char>(channel));
    for (MetaEvent& event : sequence.metaEvents)
        if (event.type == channelPrefixType)
            event.data = prefix;
    if (!channelOf(sequence)) {
        sequence.metaEvents.push_back({Beats{0}, channelPrefixType, prefix});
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
        if (event.type == channelPrefixType && event.data.size() == 1)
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

PartSound partSound(const Project& project, std::string_view track) {
    const Track& part = requirePart(project, track);
    PartSound sound{channelOf(part).value_or(0)};
    DrumChannels drums;
    for (const SoundChoice& choice : soundChoicesFor(project, part)) {
        const MidiView& message = choice.event->message.view();
        drums.apply(message);
        if (resetMode(message))
            sound.program.reset();
        else if (message.kind() == MidiKind::program && message.channel() == sound.channel)
            sound.program = message.data1();
    }
    sound.drums = drums.channels();
    return sound;
}

Outcome withPartSound(const Project& project, const TrackId& track, int program, bool isDrums) {
    Outcome outcome{.project = withSomeClip(project, requirePart(project, track)), .track = track};
    PartSound sound = partSound(outcome.project, track);
    if (sound.isDrums() != isDrums) {
        sound.channel = channelForKind(project, requirePart(project, track), sound.drums, isDrums);
        outcome.project = withPartChannel(outcome.project, track, sound.channel).project;
    }

    const Track part = requirePart(outcome.project, track);
    const ChannelSet channels =
        (playedChannels(part) & (isDrums ? sound.drums : ~sound.drums)).set(sound.channel);
    forEachDeviceMate(outcome.project, part, [&](const Track& mate, ChannelSet played) {
        if ((played & channels).any())
            outcome.losses.push_back(
                fmt::format(R"("{}" plays on the same channel, so its sound changes too)", mate.label()));
    });
    Project changed = withDeviceEvents(outcome.project, part, [&](const Track&, SequenceEvents& events) {
        replaceSound(events, channels, program, isDrums);
    });
    changed = withTrack(std::move(changed), track, [&](Track& each) {
        for (Clip& clip : each.clips)
            openWithProgram(clip, channels, program);
    });
    outcome.project = withProgramAfterReset(std::move(changed), track, channels, program);
    return outcome;
}

Outcome withPartChannel(const Project& project, const TrackId& track, int channel) {
    const Track& part = requirePart(project, track);
    const ChannelSet left = playedChannels(part).set(channelOf(part).value_or(0)).reset(channel);
    Outcome outcome{.project = project, .track = track};
    if (left.none())
        return outcome;
    forEachDeviceMate(project, part, [&](const Track& mate, ChannelSet played) {
        if (played[channel])
            outcome.losses.push_back(fmt::format(
                R"("{}" plays on channel {} too, so the two will share one instrument and its controllers)",
                mate.label(), channel + 1));
    });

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
