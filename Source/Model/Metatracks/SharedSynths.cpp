#include "Model/Metatracks/SharedSynths.h"

#include "Core/DrumChannels.h"
#include "Core/Text.h"
#include "Model/Metatracks/Folding.h"
#include "Model/PlayedClip.h"

namespace stretto {
namespace {

constexpr Beats sameInstant{1e-9};

struct HeardEvent {
    /// The project's.
    Beats beat;
    const MidiView* message = nullptr;
    const Track* track = nullptr;
};

bool shareASynth(const Track& first, const Track& second) {
    return &first == &second || (!first.device.empty() && first.device == second.device) ||
           (!first.port.empty() && first.port == second.port);
}

std::vector<HeardEvent> eventsHeardBy(const Track& listener, const TrackIndex& index) {
    std::vector<HeardEvent> heard;
    for (const PlacedTrack& mate : index.all()) {
        if (!shareASynth(listener, *mate.track))
            continue;
        for (const Clip& clip : mate->clips)
            if (const MidiClip* midi = clip.midi(); midi && !clip.mute)
                for (const SequenceEvent& event : midi->sequence->events)
                    if (event.beat <= midi->offset + midi->length + sameInstant)
                        heard.push_back({projectBeatOf(event.beat, clip, mate.transform),
                                         &event.message.view(), mate.track});
    }
    std::ranges::stable_sort(heard, {}, &HeardEvent::beat);
    return heard;
}

/// Which channels are drums at each time.
class DrumHistory {
public:
    explicit DrumHistory(const std::vector<HeardEvent>& events) {
        DrumChannels drums;
        for (const HeardEvent& event : events) {
            drums.apply(*event.message);
            if (drums.channels() != changes_.back().drums)
                changes_.push_back({event.beat, drums.channels()});
        }
    }

    bool isDrums(int channel, Beats beat) const {
        return std::prev(std::ranges::upper_bound(changes_, beat + sameInstant, {}, &Change::beat))
            ->drums[channel];
    }

private:
    struct Change {
        Beats beat{std::numeric_limits<double>::lowest()};
        ChannelSet drums = DrumChannels().channels();
    };

    std::vector<Change> changes_{1};
};

bool orderMatters(const MidiView& first, const MidiView& second) {
    if (first == second)
        return false;
    if (resetMode(first) || resetMode(second))
        return true;
    if (first.kind() == MidiKind::system || second.kind() == MidiKind::system)
        return drumAssignment(first) || drumAssignment(second);
    // Banks, programs and parameter numbers are set by several messages in a row.
    const auto standsAlone = [](const MidiView& message) {
        const int number = message.data1();
        return message.kind() == MidiKind::controller
                   ? number != cc::bankMsb && number != cc::bankLsb && number != cc::dataMsb &&
                         number != cc::dataLsb && number < cc::dataIncrement
                   : message.kind() != MidiKind::program;
    };
    const bool setTheSame = first.kind() == second.kind() &&
                            (first.kind() != MidiKind::controller || first.data1() == second.data1());
    return first.channel() == second.channel() &&
           (setTheSame || (!standsAlone(first) && !standsAlone(second)));
}

} // namespace

void transposeNotes(Track& copy, int semitones, const TrackIndex& index, std::size_t track, Losses& losses) {
    const DrumHistory drums(eventsHeardBy(*index[track].track, index));
    std::size_t notesLost = 0;
    for (Clip& clip : copy.clips) {
        if (!clip.midi())
            continue;
        const auto keyOf = [&](int key, int channel, Beats beat) {
            const bool isDrums = drums.isDrums(channel, projectBeatOf(beat, clip, index[track].transform));
            return asKey(key + (isDrums ? 0 : semitones));
        };
        const MidiSequence& written = *clip.midi()->sequence;
        MidiSequence moved{.lyrics = written.lyrics, .metaEvents = written.metaEvents};
        for (const Note& note : written.notes)
            if (const auto key = keyOf(note.pitch, note.channel, note.start))
                moved.notes.emplace_back(note).pitch = *key;
        for (const auto& [beat, message] : written.events) {
            if (message->kind() != MidiKind::keyPressure)
                moved.events.push_back({beat, message});
            else if (const auto key = keyOf(message->data1(), message->channel(), beat))
                moved.events.push_back(
                    {beat, MidiMessage({MidiKind::keyPressure, message->channel(), *key, message->data2()})});
        }
        notesLost += written.notes.size() - moved.notes.size();
        if (moved.notes != written.notes)
            dropTypedText(std::get<MidiClip>(clip.content), copy, losses);
        std::get<MidiClip>(clip.content).sequence = std::move(moved);
    }
    if (notesLost > 0)
        losses.add(R"("{}" would lose {} pushed outside MIDI's range of pitches)", copy.label(),
                   amountOf(notesLost, "note"));
}

void compareEventOrder(const TrackIndex& before, const TrackIndex& after, Losses& losses) {
    const auto haveSwapped = [&](const Track& first, const Track& second) {
        return (before.find(first.id) < before.find(second.id)) !=
               (after.find(first.id) < after.find(second.id));
    };
    std::set<std::pair<std::string, std::string>> compared{{}};
    for (const PlacedTrack& listener : before.all()) {
        if (!compared.emplace(listener->device, listener->port).second)
            continue;
        const std::vector<HeardEvent> heard = eventsHeardBy(*listener.track, before);
        for (auto first = heard.begin(); first != heard.end(); ++first)
            for (auto second = first + 1; second != heard.end() && second->beat - first->beat < sameInstant;
                 ++second)
                if (first->track != second->track && orderMatters(*first->message, *second->message) &&
                    haveSwapped(*first->track, *second->track)) {
                    losses.add(
                        R"("{}" and "{}" set up one synth at the same moment, and would do so in the other order)",
                        first->track->label(), second->track->label());
                    return;
                }
    }
}

} // namespace stretto
