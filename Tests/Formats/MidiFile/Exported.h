#pragma once

#include "Formats/MidiFile/MidiExport.h"
#include "Formats/MidiFile/MidiFileWriter.h"
#include "Formats/MidiFile/SmallMidiFiles.h"

namespace stretto::test::smf {

/// As it is read back, with the warnings of the export.
inline MidiFile exported(const Project& project, const MidiExportOptions& options = {}) {
    const MidiFile made = exportMidiFile(project, options);
    MidiFile file = readMidiFile(writeMidiFile(made));
    if (!file.warnings.empty())
        throw Error("the export is damaged: {}", file.warnings.front());
    file.warnings = made.warnings;
    return file;
}

/// The listing() of the events that `keeps` picks, and of the tracks that have any.
template <typename Keeps>
std::string listingOf(MidiFile file, const Keeps& keeps) {
    for (MidiFileTrack& each : file.tracks)
        std::erase_if(each.events, [&](const MidiFileEvent& event) { return !keeps(event); });
    std::erase_if(file.tracks, [](const MidiFileTrack& each) { return each.events.empty(); });
    return listing(file);
}

/// With the port events.
inline std::string messagesOf(const MidiFile& file) {
    return listingOf(file,
                     [](const MidiFileEvent& event) { return !event.isMeta() || event.isMeta(meta::port); });
}

inline std::string strikesOf(const MidiFile& file) {
    return listingOf(file,
                     [](const MidiFileEvent& event) { return event.isNoteOn() || event.isMeta(meta::port); });
}

/// Like "0: Row , 96: your".
inline std::string textsOf(const MidiFile& file, std::uint8_t type) {
    std::vector<std::string> texts;
    for (const auto& [event, index] : file.merged())
        if (event.isMeta(type))
            texts.push_back(fmt::format("{}: {}", event.tick, asText(file.payload(event))));
    return fmt::format("{}", fmt::join(texts, ", "));
}

} // namespace stretto::test::smf
