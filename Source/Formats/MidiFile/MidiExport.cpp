#include "Formats/MidiFile/MidiExport.h"

#include "Formats/MidiFile/Export/Conductor.h"
#include "Formats/MidiFile/Export/DivisionChoice.h"
#include "Formats/MidiFile/Export/Omissions.h"
#include "Formats/MidiFile/Export/Seating.h"
#include "Formats/MidiFile/Export/TrackBuilder.h"

namespace stretto {
namespace {

struct SeatedPart {
    FlatPart* part;
    const FlatSynth* synth;
    const Seat* seat;
};

/// In the order of the project's tracks.
std::vector<SeatedPart> seatedParts(FlatSong& song, const std::vector<Seat>& seats) {
    std::vector<SeatedPart> parts;
    for (std::size_t index = 0; index < song.synths.size(); ++index)
        for (FlatPart& part : song.synths[index].parts)
            parts.push_back({&part, &song.synths[index], &seats[index]});
    std::ranges::stable_sort(parts, {}, [](const SeatedPart& each) { return each.part->instance; });
    return parts;
}

void addOneTrack(MidiFile& file, const Conductor& conductor, std::span<const SeatedPart> parts,
                 std::span<const MetaEvent> words) {
    TrackBuilder track(file);
    track.addMetaEvents(conductor.events);
    for (const std::string& name : conductor.spareNames)
        track.addMetaEvent({{}, meta::trackName, name});
    track.addMetaEvents(words);
    for (const auto& [part, synth, seat] : parts)
        track.addPart(*part, seat->channels);
    std::move(track).finish();
}

/// A reader gives each release to the oldest note on its key, so a note that lies inside another on the same
/// key comes back as it was only from a track of its own. Takes those out of `notes`.
std::vector<Note> takeNestedNotes(std::vector<Note>& notes, const Division& division) {
    std::vector<Tick> latestEnds(std::size_t{midiChannels} * midiKeys);
    std::vector<Note> outer;
    std::vector<Note> nested;
    for (const Note& note : notes) {
        Tick& latest = latestEnds[note.channel * midiKeys + note.pitch];
        const Tick end = ticksOf(note, division).end;
        (end < latest ? nested : outer).push_back(note);
        latest = std::max(latest, end);
    }
    notes = std::move(outer);
    return nested;
}

void addTracksOfPart(MidiFile& file, const SeatedPart& seated, bool namesPort) {
    constexpr int mostTracks = 4;
    FlatPart part = std::move(*seated.part);
    const std::string nameOfOverlaps = part.name + " (overlaps)";
    for (int number = 1; number == 1 || !part.sequence.notes.empty(); ++number) {
        std::vector<Note> nested;
        if (number < mostTracks)
            nested = takeNestedNotes(part.sequence.notes, Division(file.division));
        TrackBuilder track(file);
        if (!part.name.empty())
            track.addMetaEvent({{}, meta::trackName, part.name});
        if (!seated.synth->port.empty())
            track.addMetaEvent({{}, meta::deviceName, seated.synth->port});
        if (namesPort)
            track.addMetaEvent({{}, meta::port, std::string(1, static_cast<char>(seated.seat->port))});
        track.addPart(part, seated.seat->channels);
        std::move(track).finish();
        part = {.name = nameOfOverlaps, .sequence = {.notes = std::move(nested)}};
    }
}

void addTrackOfText(MidiFile& file, std::string_view name, std::span<const MetaEvent> events) {
    TrackBuilder track(file);
    if (!name.empty())
        track.addMetaEvent({{}, meta::trackName, std::string(name)});
    track.addMetaEvents(events);
    std::move(track).finish();
}

void addManyTracks(MidiFile& file, const Conductor& conductor, std::span<const SeatedPart> parts,
                   std::span<const MetaEvent> words) {
    constexpr std::string_view nameOfWords = "Words";
    constexpr std::size_t mostTracks = 0xFFFF;
    addTrackOfText(file, "", conductor.events);
    if (!words.empty())
        addTrackOfText(file, nameOfWords, words);
    const bool namesPorts =
        std::ranges::any_of(parts, [](const SeatedPart& each) { return each.seat->port > 0; });
    for (const SeatedPart& part : parts)
        addTracksOfPart(file, part, namesPorts);
    for (const std::string& name : conductor.spareNames)
        if (file.tracks.size() < mostTracks && (words.empty() || name != nameOfWords))
            addTrackOfText(file, name, {});
}

} // namespace

MidiFile exportMidiFile(const Project& project, const MidiExportOptions& options) {
    const Performance performance(project);
    MidiFile file;
    file.format = options.format;
    file.warnings = omissionsFrom(performance);

    FlatSong song = flatten(performance, file.warnings);
    if (options.isKaraoke)
        addKaraokeWords(song, project);
    file.division = chooseDivision(project, song);
    const Conductor conductor = takeConductor(song, project, options.format, file.warnings);

    const std::vector<Seat> seats =
        seatSynths(song.synths, options.format == 0 ? 1 : mostPortsInFile, file.warnings);
    (options.format == 0 ? addOneTrack : addManyTracks)(file, conductor, seatedParts(song, seats),
                                                        song.words);
    return file;
}

} // namespace stretto
