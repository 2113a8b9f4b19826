#include "Model/Sequences/PartSound.h"

#include "Core/GeneralMidiNames.h"
#include "Model/ClipEdits.h"
#include "Model/Edits.h"
#include "Model/PlayedClip.h"
#include "Model/Sequences/DeviceTracks.h"
#include "Model/Sequences/PartChannel.h"

#include <limits>

namespace stretto {
namespace {

Beats firstNoteHeard(const PlacedTrack& placed) {
    Beats first{std::numeric_limits<double>::infinity()};
    for (const Clip& clip : placed->clips) {
        if (!clip.midi() || clip.mute)
            continue;
        const std::vector<Note>& notes = clip.midi()->sequence->notes;
        if (const auto note = std::ranges::lower_bound(notes, clip.midi()->offset, {}, &Note::start);
            note != notes.end())
            first = std::min(first, projectBeatOf(note->start, clip, placed.transform));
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
            const Beats heard = projectBeatOf(event.beat, clip, placed.transform);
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
    const auto reset = std::ranges::find_if(choices.rbegin(), choices.rend(), [](const SoundChoice& choice) {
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

std::string_view nameForSound(const PartSound& sound) {
    return nameForPart(sound.program.value_or(0), sound.isDrums());
}

/// A track that was named after its sound stays so. Any other name is the user's.
Project withNameKeptTrue(Project after, const Project& before, const TrackId& track) {
    if (requirePart(before, track).name != nameForSound(partSound(before, track)))
        return after;
    const std::string_view name = nameForSound(partSound(after, track));
    return withTrack(std::move(after), track, [name](Track& part) { part.name = name; });
}

} // namespace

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
    std::vector<TrackId> affected{track};
    for (const Track* mate : deviceMatesOn(outcome.project, part, channels)) {
        affected.push_back(mate->id);
        outcome.losses.push_back(
            fmt::format(R"("{}" plays on the same channel, so its sound changes too)", mate->label()));
    }
    Project changed = withDeviceEvents(outcome.project, part, [&](const Track&, SequenceEvents& events) {
        replaceSound(events, channels, program, isDrums);
    });
    changed = withTrack(std::move(changed), track, [&](Track& each) {
        for (Clip& clip : each.clips)
            openWithProgram(clip, channels, program);
    });
    outcome.project = withProgramAfterReset(std::move(changed), track, channels, program);
    for (const TrackId& each : affected)
        outcome.project = withNameKeptTrue(std::move(outcome.project), project, each);
    return outcome;
}

} // namespace stretto
