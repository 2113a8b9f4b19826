#pragma once

#include "Notation/Spatial/Columns.h"

// What the parts of the spatial analysis share.

namespace stretto::notation {

struct OctaveMark {
    Place place{};
    /// Negative in a lower line.
    int octaves = 0;
};

/// One stave, while its marks are being applied.
struct StaveMarks {
    Melody& melody;
    const Stave& stave;
    Problems& warnings;

    Columns<TypedNote> notes{melody.notes, stave.notes};
    Columns<Slot> slots{melody.slots, stave.slots};
    /// Where this stave's begin in the melody's list.
    std::size_t firstGraceNote = melody.graceNotes.size();

    // These wait until all of the stave's lines have been read.
    std::vector<OctaveMark> octaveMarks{};
    /// Of notes.
    std::vector<Span> slurs{};
    /// Of slots.
    std::vector<Span> beatGroups{};
};

void readUpperLine(const Run& line, StaveMarks& marks);
/// Throws a NotationError for a beat group across a barline.
void readLowerLine(const Run& line, StaveMarks& marks);
void placeOctaveMarks(StaveMarks& marks);
/// Each line is a verse. The slurs must be in place.
void dealLyrics(std::span<const Run> lines, StaveMarks& marks);

} // namespace stretto::notation
