#include "Formats/MidiFile/Export/Conductor.h"

#include "Formats/MidiFile/Karaoke.h"
#include "Formats/MidiFile/MidiFile.h"
#include "Model/Lyrics.h"

#include <bit>
#include <utility>

namespace stretto {
namespace {

std::string metaData(std::initializer_list<long> bytes) {
    std::string data;
    for (const long byte : bytes)
        data += static_cast<char>(byte & 0xFF);
    return data;
}

void addMaps(const Project& project, std::vector<MetaEvent>& events, Warnings& warnings) {
    constexpr long clocksInBeat = 24;
    constexpr long thirtySecondsInBeat = 8;
    for (const MeterChange& meter : project.meter->changes())
        events.push_back(
            {meter.beat, meta::meter,
             metaData({meter.numerator, std::countr_zero(static_cast<unsigned>(meter.denominator)),
                       clocksInBeat, thirtySecondsInBeat})});

    constexpr long longestBeat = 0xFF'FFFF;
    bool isTooSlow = false;
    for (const TempoChange& tempo : project.tempo->changes()) {
        const long wanted = std::lround(60e6 / tempo.bpm);
        const long microseconds = std::clamp(wanted, 1L, longestBeat);
        isTooSlow = isTooSlow || wanted > longestBeat;
        events.push_back(
            {tempo.beat, meta::tempo, metaData({microseconds >> 16, microseconds >> 8, microseconds})});
    }
    if (isTooSlow)
        warnings.emplace_back(
            "a MIDI file cannot hold a tempo below 3.58 bpm, so slower ones were raised to that");
}

/// An import leaves the keys of a file's first track with its first part, while the others keep their own.
bool isOfWholeSong(const MetaEvent& event, bool isInFirstPart) {
    return event.type == meta::sequenceNumber || event.type == meta::copyright ||
           event.type == meta::marker || event.type == meta::smpteOffset ||
           (event.type == meta::key && isInFirstPart);
}

std::vector<FlatPart*> partsInOrder(FlatSong& song) {
    std::vector<FlatPart*> parts;
    for (FlatSynth& synth : song.synths)
        for (FlatPart& part : synth.parts)
            parts.push_back(&part);
    std::ranges::stable_sort(parts, {}, &FlatPart::instance);
    return parts;
}

} // namespace

Conductor takeConductor(FlatSong& song, const Project& project, int format, Warnings& warnings) {
    const std::vector<FlatPart*> parts = partsInOrder(song);
    Conductor conductor;
    std::vector<std::string>& names = conductor.spareNames;
    std::vector<MetaEvent> taken;
    for (FlatPart* part : parts) {
        std::vector<MetaEvent> kept;
        for (MetaEvent& event : part->sequence.metaEvents) {
            if (event.type == meta::trackName)
                names.push_back(std::move(event.data));
            else
                (isOfWholeSong(event, part == parts.front()) ? taken : kept).push_back(std::move(event));
        }
        part->sequence.metaEvents = std::move(kept);
    }

    std::erase(names, "");
    const bool isOneNamedTrack = format == 0 && parts.size() == 1 && !parts.front()->name.empty();
    std::string title = isOneNamedTrack ? parts.front()->name : project.name;
    if (!names.empty()) {
        title = names.front();
        names.erase(names.begin());
    }
    if (!title.empty())
        conductor.events.push_back({{}, meta::trackName, title});
    std::ranges::move(taken, std::back_inserter(conductor.events));
    addMaps(project, conductor.events, warnings);
    for (const Marker& marker : project.markers)
        conductor.events.push_back({marker.beat, meta::marker, marker.name});
    return conductor;
}

void addKaraokeWords(FlatSong& song, const Project& project) {
    const auto isMarked = [](const MetaEvent& event) {
        return event.type == meta::text && startsKaraokeLine(event.data);
    };
    if (!song.words.empty() || std::ranges::any_of(partsInOrder(song), [&](const FlatPart* part) {
            return std::ranges::any_of(part->sequence.metaEvents, isMarked);
        }))
        return;
    for (const LyricLine& line : lyricsOf(project)) {
        std::string mark = line.startsVerse || song.words.empty() ? "\\" : "/";
        if (song.words.empty())
            song.words = {{{}, meta::text, "@KMIDI KARAOKE FILE"}, {{}, meta::text, "@T" + project.name}};
        for (const Lyric& syllable : line.syllables)
            song.words.push_back({syllable.beat, meta::text, std::exchange(mark, "") + syllable.text});
    }
}

} // namespace stretto
