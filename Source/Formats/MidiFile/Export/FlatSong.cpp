#include "Formats/MidiFile/Export/FlatSong.h"

#include "Formats/MidiFile/Export/FlatMessages.h"
#include "Formats/MidiFile/Export/FlatMetaEvents.h"
#include "Formats/MidiFile/MidiFileWriter.h"
#include "Model/NodeKey.h"
#include "Model/Sequences/DeviceTracks.h"

namespace stretto {
namespace {

/// A short project can loop its way to more than memory holds, so this looks before anything is copied.
void requireRoomFor(const Performance& performance) {
    constexpr std::size_t leastForNote = 6;
    std::size_t bytes = 0;
    for (std::size_t index = 0; index < performance.size(); ++index) {
        for (std::size_t turn = 0; turn < performance.turns(index).size(); ++turn) {
            for (const Performance::SelectedClip& clip : performance.clips(index, turn)) {
                const MidiSequence& sequence = *clip.sequence;
                if (performance.isAudible(index))
                    bytes += leastForNote * clip.selection.inside(sequence.notes, &Note::start).size();
                for (const SequenceEvent& event :
                     clip.selection.inside(sequence.events, &SequenceEvent::beat))
                    bytes += event.message->bytes().size();
                bytes += clip.selection.before(sequence.events, &SequenceEvent::beat).size();
                for (const Lyric& lyric : clip.selection.inside(sequence.lyrics, &Lyric::beat))
                    bytes += 4 + lyric.text.size();
                for (const MetaEvent& event : clip.selection.inside(sequence.metaEvents, &MetaEvent::beat))
                    bytes += 4 + event.data.size();
                requireWritableSize(bytes);
            }
        }
    }
}

class Flattener {
public:
    explicit Flattener(const Performance& performance) : performance_(performance) {
        for (std::size_t index = 0; index < performance.size(); ++index) {
            if (performance.track(index).type != TrackType::midi)
                continue;
            const auto [known, isNew] = numberOfSynth_.try_emplace(synthOf(index), members_.size());
            (isNew ? members_.emplace_back() : members_[known->second]).push_back(index);
            tracksOfDevice_[deviceOf(index)].push_back(index);
        }
        std::ranges::stable_sort(members_, {}, [&](const std::vector<std::size_t>& members) {
            const std::size_t first = members.front();
            return std::pair(performance.instance(first).parent,
                             deviceOrder(performance.track(first).device));
        });
    }

    FlatSong flatten(Warnings& warnings) && {
        FlatSong song;
        FlatMetaEvents metaEvents(performance_, song.words);
        std::size_t notesOutOfRange = 0;
        for (const std::vector<std::size_t>& members : members_) {
            FlatSynth& synth = song.synths.emplace_back(emptySynth(members.front()));
            notesOutOfRange += flattenMessages(performance_, hearingsOf(members), synth);
            for (FlatPart& part : synth.parts)
                if (std::ranges::binary_search(members, part.instance))
                    metaEvents.addTo(part);
            std::erase_if(synth.parts, [this](const FlatPart& part) { return isNeedless(part); });
        }
        std::ranges::stable_sort(song.words, {}, &MetaEvent::beat);
        if (notesOutOfRange > 0)
            warnings.push_back(fmt::format(
                "notes that are transposed out of MIDI's range were left out ({} in all)", notesOutOfRange));
        return song;
    }

private:
    /// Each copy has devices of its own, and a track that names none has one to itself.
    std::string deviceOf(std::size_t index) const {
        const std::string& device = performance_.track(index).device;
        return device.empty() ? nodeKey(index) : nodeKey(performance_.instance(index).copy, device);
    }

    std::string synthOf(std::size_t index) const {
        const std::string& port = performance_.track(index).port;
        return port.empty() ? deviceOf(index) : nodeKey("port", port);
    }

    FlatSynth emptySynth(std::size_t firstMember) const {
        const Track& track = performance_.track(firstMember);
        const std::string& shared = track.port.empty() ? track.device : track.port;
        const Expansion::Instance& instance = performance_.instance(firstMember);
        return {.label = shared.empty() ? track.label() : shared,
                .port = track.port,
                .isNamed = !track.port.empty() || (!shared.empty() && instance.copy == 0),
                .isImported = performance_.track(instance.parent).midiFile.has_value()};
    }

    /// The members that are heard, and the other tracks of their devices on the channels that they play.
    std::vector<FlatHearing> hearingsOf(const std::vector<std::size_t>& members) const {
        std::map<std::size_t, FlatHearing> hearings;
        std::map<std::string, ChannelSet> channelsOfDevice;
        for (const std::size_t index : members) {
            hearings[index] = {index};
            if (performance_.isAudible(index))
                channelsOfDevice[deviceOf(index)] |= playedChannels(performance_.track(index));
        }
        for (const auto& [device, channels] : channelsOfDevice)
            for (const std::size_t index : tracksOfDevice_.at(device))
                hearings[index] = {.instance = index, .events = channels, .sysex = true};
        for (const std::size_t index : members) {
            if (!performance_.isAudible(index))
                continue;
            hearings[index].notes = true;
            // Channels are scarce, so a copy of a synth does not take those on which it plays nothing.
            if (performance_.instance(index).copy == 0 || !performance_.track(index).port.empty())
                hearings[index].events.set();
        }
        std::vector<FlatHearing> ordered;
        ordered.reserve(hearings.size());
        for (const auto& [index, hearing] : hearings)
            ordered.push_back(hearing);
        return ordered;
    }

    /// An empty track is kept for its name and its length, but only where the project itself plays it.
    bool isNeedless(const FlatPart& part) const {
        return part.sequence == MidiSequence{} &&
               (part.end == Beats{0} || performance_.instance(part.instance).copy > 0);
    }

    const Performance& performance_;
    /// The instances that each synth plays, in order.
    std::vector<std::vector<std::size_t>> members_;
    std::map<std::string, std::size_t> numberOfSynth_;
    std::map<std::string, std::vector<std::size_t>> tracksOfDevice_;
};

} // namespace

FlatSong flatten(const Performance& performance, Warnings& warnings) {
    requireRoomFor(performance);
    return Flattener(performance).flatten(warnings);
}

} // namespace stretto
