#include "Formats/MidiFile/MidiFileParts.h"

#include "Formats/MidiFile/NotePairer.h"

#include <map>
#include <set>

namespace stretto {
namespace {

std::optional<int> portChosenBy(const MidiFileEvent& event, const MidiFile& file) {
    if (!event.isMeta(meta::port) || file.payload(event).empty())
        return std::nullopt;
    return file.payload(event).front();
}

/// Some programs name the port after the set-up messages that are meant for it.
std::optional<int> openingPort(const MidiFileTrack& track, const MidiFile& file) {
    std::optional<Tick> firstMessage;
    for (const MidiFileEvent& event : track.events) {
        if (event.isNoteOn() || event.tick > firstMessage.value_or(event.tick))
            break;
        if (const auto port = portChosenBy(event, file))
            return port;
        if (!event.isMeta())
            firstMessage = event.tick;
    }
    return std::nullopt;
}

template <typename Visit>
void forEachMessage(const MidiFileTrack& track, const MidiFile& file, int defaultPort, Visit visit) {
    int port = openingPort(track, file).value_or(defaultPort);
    for (const MidiFileEvent& event : track.events) {
        if (event.isMeta())
            port = portChosenBy(event, file).value_or(port);
        else
            visit(event, port);
    }
}

/// Where a file's notes are.
struct NoteSurvey {
    /// For each port, a bit for each channel.
    std::array<std::uint16_t, 256> channels{};
    std::vector<std::size_t> tracks;
    int lowestPort = 0;

    explicit NoteSurvey(const MidiFile& file) {
        for (std::size_t index = 0; index < file.tracks.size(); ++index) {
            bool hasNotes = false;
            forEachMessage(file.tracks[index], file, 0, [&](const MidiFileEvent& event, int port) {
                if (event.isNoteOn()) {
                    channels[port] |= static_cast<std::uint16_t>(1 << event.channel());
                    hasNotes = true;
                }
            });
            if (hasNotes)
                tracks.push_back(index);
        }
        while (!tracks.empty() && channels[lowestPort] == 0)
            ++lowestPort;
    }

    /// Sysex, and channels that play nothing, go with the first channel that does.
    int channelFor(const MidiFileEvent& event, int port) const {
        if (event.kind() != MidiKind::system && (channels[port] >> event.channel() & 1) != 0)
            return event.channel();
        return std::countr_zero(channels[port]) % midiChannels;
    }
};

class PartDealer {
public:
    PartDealer(const MidiFile& file, const NoteSurvey& survey, bool tracksShareParts)
        : file_(file), survey_(survey), division_(file.division), tracksShareParts_(tracksShareParts) {}

    /// Nothing if there would be more than `maxParts`.
    std::optional<std::vector<MidiFilePart>> deal(std::size_t maxParts) && {
        for (std::size_t index = 0; index < file_.tracks.size(); ++index) {
            dealTrack(index);
            if (parts_.size() > maxParts)
                return std::nullopt;
        }
        std::vector<MidiFilePart> ordered;
        for (auto& [key, part] : parts_) {
            if (tracksShareParts_)
                part.sequence.sort();
            ordered.push_back(std::move(part));
        }
        return ordered;
    }

private:
    /// What the messages of the current track to one port go to.
    struct Destination {
        int port = -1;
        NotePairer* pairer = nullptr;
        std::array<MidiFilePart*, midiChannels> parts{};
    };

    void dealTrack(std::size_t index) {
        const MidiFileTrack& track = file_.tracks[index];
        const bool hasNotes = std::ranges::binary_search(survey_.tracks, index);
        const bool byChannel = tracksShareParts_ || (hasNotes && survey_.tracks.size() == 1);
        std::set<NotePairer*> pairersUsed;
        Destination to;
        // A set-up track that names no port is meant for a synth that plays something.
        forEachMessage(track, file_, hasNotes ? 0 : survey_.lowestPort,
                       [&](const MidiFileEvent& event, int port) {
                           if (port != to.port) {
                               to = {port, &pairers_.try_emplace(port, division_).first->second};
                               pairersUsed.insert(to.pairer);
                           }
                           if (event.isNoteOff()) {
                               to.pairer->release(event);
                               return;
                           }
                           const int channel = byChannel ? survey_.channelFor(event, port) : 0;
                           MidiFilePart*& part = to.parts[channel];
                           if (!part)
                               part = &partFor(index, port, channel, byChannel);
                           if (event.isNoteOn())
                               to.pairer->strike(event, part->sequence.notes);
                           else
                               part->sequence.events.push_back(
                                   {division_.beats(event.tick), MidiMessage(file_.message(event))});
                       });
        for (NotePairer* pairer : pairersUsed)
            pairer->releaseAll(track.end);
    }

    MidiFilePart& partFor(std::size_t index, int port, int channel, bool byChannel) {
        const MidiFileTrack& track = file_.tracks[index];
        const bool isOneOfChannels =
            tracksShareParts_ || (byChannel && std::popcount(survey_.channels[port]) > 1);
        MidiFilePart& part =
            parts_
                .try_emplace({tracksShareParts_ ? 0 : index, port, channel},
                             MidiFilePart{index, port, isOneOfChannels, {track.start, track.end}})
                .first->second;
        part.span.end = std::max(part.span.end, track.end);
        return part;
    }

    const MidiFile& file_;
    const NoteSurvey& survey_;
    Division division_;
    bool tracksShareParts_;
    std::map<std::tuple<std::size_t, int, int>, MidiFilePart> parts_;
    std::map<int, NotePairer> pairers_;
};

} // namespace

std::vector<MidiFilePart> splitIntoParts(const MidiFile& file, std::size_t maxParts) {
    const NoteSurvey survey(file);
    if (auto parts = PartDealer(file, survey, false).deal(maxParts))
        return std::move(*parts);
    return PartDealer(file, survey, true).deal(SIZE_MAX).value();
}

} // namespace stretto
