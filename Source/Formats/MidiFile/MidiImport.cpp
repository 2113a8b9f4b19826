#include "Formats/MidiFile/MidiImport.h"

#include "Core/Limits.h"
#include "Formats/MidiFile/InstrumentNames.h"
#include "Formats/MidiFile/MetaImport.h"
#include "Formats/MidiFile/MidiFileTiming.h"
#include "Model/Edits.h"
#include "Model/Sequences/SequenceEdit.h"

#include <map>

namespace stretto {
namespace {

std::map<int, std::string> devicesByPort(std::span<const MidiFilePart> parts, std::string_view name) {
    // Tracks with no device would share nothing.
    const std::string_view base = name.empty() ? "MIDI file" : name;
    std::map<int, std::string> devices;
    for (const MidiFilePart& part : parts)
        devices.try_emplace(part.port);
    int number = 0;
    for (auto& [port, device] : devices)
        device = ++number == 1 ? std::string(base) : fmt::format("{} (port {})", base, number);
    return devices;
}

/// A clip does not play what lies on its very end, so it runs on a little when something does.
Beats clipEnd(const MidiFilePart& part, const Division& division, Tick songEnd) {
    const MidiSequence& sequence = part.sequence;
    const Beats end = division.beats(part.span.end);
    const auto isOnEnd = [&](const auto& items) { return !items.empty() && items.back().beat == end; };
    const bool hasNoteOnEnd = !sequence.notes.empty() && sequence.notes.back().start == end;
    if (!hasNoteOnEnd && !part.span.empty() && !isOnEnd(sequence.events) && !isOnEnd(sequence.lyrics))
        return end;
    constexpr Beats tooShortToLengthenSong{1e-7};
    const bool needsWholeTick = hasNoteOnEnd || part.span.empty() || part.span.end < songEnd;
    return needsWholeTick ? division.beats(part.span.end + 1) : end + tooShortToLengthenSong;
}

Clip clipOf(MidiFilePart part, const Division& division, Tick songEnd) {
    const Beats start = division.beats(part.span.start);
    const Beats length = clipEnd(part, division, songEnd) - start;
    if (part.span.start > 0)
        shiftItems(part.sequence, -start);
    return {.start = start, .content = MidiClip{.length = length, .sequence = std::move(part.sequence)}};
}

} // namespace

Project importMidiFile(const MidiFile& file, std::string_view name) {
    std::vector<MidiFilePart> parts = splitIntoParts(file, limits::tracks - 1);
    // Silence has a length, and may have words.
    if (parts.empty())
        parts.push_back({.span = {0, file.end()}});
    const MidiFileText text(file);
    addMetaEvents(parts, file, text);

    const std::vector<std::string_view> instruments = instrumentNames(parts);
    const std::map<int, std::string> devices = devicesByPort(parts, name);
    const Division division(file.division);
    const Tick songEnd = file.end();
    Track song{.type = TrackType::metatrack,
               .name = std::string(name),
               .midiFile = MidiOrigin{file.format, file.division, static_cast<int>(file.tracks.size())}};
    for (std::size_t index = 0; index < parts.size(); ++index) {
        MidiFilePart& part = parts[index];
        Track track{.type = TrackType::midi, .device = devices.at(part.port)};
        if (!part.isOneOfChannels && part.track < file.tracks.size())
            track.name = text.name(file.tracks[part.track]);
        if (track.name.empty())
            track.name = instruments[index];
        track.clips.push_back(clipOf(std::move(part), division, songEnd));
        song.children.emplace_back(std::move(track));
    }

    Project project{.name = std::string(name), .tempo = tempoMapOf(file), .meter = meterMapOf(file)};
    return withTrackAdded(std::move(project), std::move(song));
}

} // namespace stretto
