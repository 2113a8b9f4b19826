#pragma once

#include "Core/Time.h"
#include "Formats/MidiFile/MidiFile.h"

namespace stretto {

struct MidiFileSummary {
    /// As the header has them.
    int format = 0;
    int division = 0;
    /// One for each track in the file, in UTF-8, and "" for a track with none.
    std::vector<std::string> trackNames{};
    std::size_t noteCount = 0;
    std::optional<Seconds> lastNoteOn{};
    /// To the last end-of-track.
    Seconds duration{};
};

MidiFileSummary summarise(const MidiFile& file);

} // namespace stretto
