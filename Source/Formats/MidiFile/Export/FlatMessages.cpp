#include "Formats/MidiFile/Export/FlatMessages.h"

#include "Core/Changes.h"
#include "Core/ChannelState.h"
#include "Formats/MidiFile/Export/Cues.h"

namespace stretto {
namespace {

using ChannelStates = std::array<ChannelState, midiChannels>;

/// What takes a channel from one state to another.
std::vector<MidiView> changesBetween(const ChannelState& from, const ChannelState& to, int channel) {
    std::vector<MidiView> messages;
    SinkOf list([&](int, const MidiView& message) { messages.push_back(message); });
    from.sendChanges(to, channel, false, list);
    return messages;
}

class MessageFlattener {
public:
    MessageFlattener(const Performance& performance, std::span<const FlatHearing> hearings, FlatSynth& synth)
        : performance_(performance), hearings_(hearings), synth_(synth) {
        synth.drums = drums_.channels();
        for (const FlatHearing& hearing : hearings)
            synth.parts.push_back({performance.track(hearing.instance).name, hearing.instance});
    }

    std::size_t run() && {
        addEvents(cuesFor(performance_, hearings_));
        for (std::size_t part = 0; part < hearings_.size(); ++part)
            if (hearings_[part].notes)
                addNotes(synth_.parts[part]);
        return notesOutOfRange_;
    }

private:
    struct DrumChange {
        double instant;
        ChannelSet channels;
    };

    void addEvents(std::span<const Cue> cues) {
        firstParts_.fill(SIZE_MAX);
        for (const Cue& cue : cues)
            if (cue.kind != Cue::Kind::tidying && cue.message->kind() != MidiKind::system)
                firstParts_[cue.message->channel()] = std::min(firstParts_[cue.message->channel()], cue.part);

        while (!cues.empty()) {
            const Cue& cue = cues.front();
            std::size_t count = 1;
            if (cue.kind == Cue::Kind::carried) {
                while (count < cues.size() && cues[count].kind == cue.kind &&
                       instantOf(cues[count].beat) == instantOf(cue.beat))
                    ++count;
                chase(cues.first(count));
            } else if (cue.kind == Cue::Kind::tidying) {
                tidy(cue);
            } else if (const MidiView& message = cue.message.view();
                       message.kind() != MidiKind::keyPressure) {
                send(cue, partFor(cue), cue.message);
            } else if (const auto key =
                           transposed(message.data1(), message.channel(), cue.semitones, cue.beat)) {
                send(cue, cue.part,
                     MidiMessage({MidiKind::keyPressure, message.channel(), *key, message.data2()}));
            }
            cues = cues.subspan(count);
        }
    }

    /// A player takes the events of one tick track by track, so a pedal that one track lifts as its clip ends
    /// could otherwise come after another has put it down.
    std::size_t partFor(const Cue& cue) const {
        const bool comesFirst = cue.kind == Cue::Kind::closing && cue.message->kind() != MidiKind::system;
        return comesFirst ? firstParts_[cue.message->channel()] : cue.part;
    }

    /// Sends what the events before a cut have left in force.
    void chase(std::span<const Cue> carried) {
        ChannelStates states;
        for (const Cue& cue : carried) {
            const MidiView& message = cue.message.view();
            if (resetMode(message))
                states.fill({});
            if (isSetup(message))
                send(cue, message.isSysex() ? 0 : firstParts_[message.channel()], cue.message);
            else if (message.kind() != MidiKind::system)
                states[message.channel()].apply(message);
        }
        sendChanges(carried.back(), {}, states);
    }

    void tidy(const Cue& cue) {
        if (const auto left = statesOfCopy_.extract(copyOf(cue))) {
            sendChanges(cue, left.mapped(), {});
            statesOfCopy_.erase(copyOf(cue));
        }
    }

    /// They go in the first track to use the channel, so that a player sends them before all else on their
    /// tick.
    void sendChanges(const Cue& cue, const ChannelStates& from, const ChannelStates& to) {
        for (int channel = 0; channel < midiChannels; ++channel)
            for (const MidiView& message : changesBetween(from[channel], to[channel], channel))
                send(cue, firstParts_[channel], MidiMessage(message));
    }

    void send(const Cue& cue, std::size_t part, const MidiMessage& message) {
        std::vector<SequenceEvent>& events = synth_.parts[part].sequence.events;
        events.push_back({events.empty() ? cue.beat : std::max(cue.beat, events.back().beat), message});
        synth_.hasSysex = synth_.hasSysex || message->isSysex();
        if (message->kind() != MidiKind::system) {
            synth_.events.set(message->channel());
            if (copyOf(cue) > 0)
                statesOfCopy_[copyOf(cue)][message->channel()].apply(message.view());
        }
        drums_.apply(message.view());
        if (drums_.channels() != drumChanges_.back().channels) {
            drumChanges_.push_back({instantOf(cue.beat), drums_.channels()});
            synth_.drums |= drums_.channels();
        }
    }

    void addNotes(FlatPart& part) {
        for (std::size_t turn = 0; turn < performance_.turns(part.instance).size(); ++turn) {
            for (const Performance::SelectedClip& clip : performance_.clips(part.instance, turn)) {
                if (!clip.selection.hasLength())
                    continue;
                // A drum is all attack: struck late, it would be a wrong note.
                for (const Note& note : clip.selection.before(clip.sequence->notes, &Note::start))
                    if (clip.selection.isCarriedIn(note) && !isDrums(note.channel, clip.place(note.start)))
                        addNote(note, clip, part);
                for (const Note& note : clip.selection.inside(clip.sequence->notes, &Note::start))
                    addNote(note, clip, part);
                part.end = std::max(part.end, clip.place(clip.window.end));
            }
        }
        part.sequence.sort();
    }

    void addNote(Note note, const PlayedClip& clip, FlatPart& part) {
        const Interval<Beats> span{clip.place(note.start), clip.place(note.end())};
        const auto key = transposed(note.pitch, note.channel, clip.transform.semitones(), span.start);
        if (!key) {
            ++notesOutOfRange_;
            return;
        }
        note.start = span.start;
        note.length = span.length();
        note.pitch = *key;
        part.sequence.notes.push_back(note);
        synth_.notes.set(note.channel);
    }

    std::optional<std::uint8_t> transposed(int key, int channel, int semitones, Beats beat) const {
        return asKey(key + (semitones == 0 || isDrums(channel, beat) ? 0 : semitones));
    }

    bool isDrums(int channel, Beats beat) const {
        return drumChanges_[indexInForce(drumChanges_, instantOf(beat), &DrumChange::instant)]
            .channels[channel];
    }

    std::size_t copyOf(const Cue& cue) const {
        return performance_.instance(hearings_[cue.part].instance).copy;
    }

    const Performance& performance_;
    std::span<const FlatHearing> hearings_;
    FlatSynth& synth_;
    /// By channel.
    std::array<std::size_t, midiChannels> firstParts_{};
    /// What each has set in its present turn.
    std::map<std::size_t, ChannelStates> statesOfCopy_;
    DrumChannels drums_;
    std::vector<DrumChange> drumChanges_{{-1, drums_.channels()}};
    std::size_t notesOutOfRange_ = 0;
};

} // namespace

std::size_t flattenMessages(const Performance& performance, std::span<const FlatHearing> hearings,
                            FlatSynth& synth) {
    return MessageFlattener(performance, hearings, synth).run();
}

} // namespace stretto
