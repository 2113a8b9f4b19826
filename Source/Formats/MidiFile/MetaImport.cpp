#include "Formats/MidiFile/MetaImport.h"

#include "Formats/MidiFile/Karaoke.h"
#include "Formats/MidiFile/MidiFileTiming.h"

#include <map>

namespace stretto {
namespace {

/// The number of plain text events that are syllables, as in a .kar file, or 0 if they are only remarks.
std::size_t karaokeSyllables(const MidiFileTrack& track, const MidiFile& file) {
    std::size_t syllables = 0;
    std::size_t lines = 0;
    bool hasTitleOrLanguage = false;
    for (const MidiFileEvent& event : track.events) {
        if (!event.isMeta(meta::text))
            continue;
        const std::string_view text = asText(file.payload(event));
        hasTitleOrLanguage |= isKaraokeTitle(text);
        lines += startsKaraokeLine(text) ? 1 : 0;
        syllables += text.starts_with('@') ? 0 : 1;
    }
    return hasTitleOrLanguage || lines > 1 ? syllables : 0;
}

/// The track whose text events are the song's words, or null if the lyric events are. Many files have both.
const MidiFileTrack* findKaraokeTrack(const MidiFile& file) {
    const MidiFileTrack* fullest = nullptr;
    std::size_t mostSyllables = 0;
    std::size_t lyricEvents = 0;
    for (const MidiFileTrack& track : file.tracks) {
        lyricEvents +=
            std::ranges::count_if(track.events, [](auto& event) { return event.isMeta(meta::lyric); });
        if (const std::size_t syllables = karaokeSyllables(track, file); syllables > mostSyllables) {
            mostSyllables = syllables;
            fullest = &track;
        }
    }
    return mostSyllables > lyricEvents ? fullest : nullptr;
}

struct MetaImporter {
    const MidiFile& file;
    const MidiFileText& text;
    Division division{file.division};
    const MidiFileTrack* karaokeTrack = findKaraokeTrack(file);

    bool isSyllable(const MidiFileEvent& event, const MidiFileTrack& track) const {
        if (!karaokeTrack)
            return event.isMeta(meta::lyric);
        return &track == karaokeTrack && event.isMeta(meta::text) &&
               !asText(file.payload(event)).starts_with('@');
    }

    void add(const MidiFileTrack& track, const MidiFileEvent* usedName, MidiSequence& sequence) const {
        for (const MidiFileEvent& event : track.events) {
            if (!event.isMeta() || &event == usedName || event.status == meta::tempo ||
                event.status == meta::meter || event.status == meta::port)
                continue;
            const Beats beat = division.beats(event.tick);
            std::string data = event.isText() ? text.decode(event) : std::string(asText(file.payload(event)));
            if (isSyllable(event, track))
                sequence.lyrics.push_back(
                    {beat, karaokeTrack ? fromKaraoke(std::move(data)) : std::move(data)});
            else
                sequence.metaEvents.push_back({beat, event.status, std::move(data)});
        }
    }
};

} // namespace

void addMetaEvents(std::vector<MidiFilePart>& parts, const MidiFile& file, const MidiFileText& text) {
    const auto withNotes =
        std::ranges::find_if(parts, [](auto& part) { return !part.sequence.notes.empty(); });
    MidiFilePart& host = withNotes != parts.end() ? *withNotes : parts.front();
    std::map<std::size_t, MidiFilePart*> firstParts;
    for (MidiFilePart& part : parts)
        firstParts.try_emplace(part.track, &part);

    const MetaImporter importer{file, text};
    for (std::size_t index = 0; index < file.tracks.size(); ++index) {
        const MidiFileTrack& track = file.tracks[index];
        if (const auto own = firstParts.find(index); own != firstParts.end()) {
            MidiFilePart& part = *own->second;
            importer.add(track, part.isOneOfChannels ? nullptr : text.nameEvent(track), part.sequence);
        } else {
            importer.add(track, nullptr, host.sequence);
            host.span = {std::min(host.span.start, track.start), std::max(host.span.end, track.end)};
        }
    }
    for (MidiFilePart& part : parts)
        part.sequence.sort();
}

} // namespace stretto
