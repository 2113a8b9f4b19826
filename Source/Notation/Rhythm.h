#pragma once

#include "Notation/Fraction.h"
#include "Notation/Melody.h"

namespace stretto::notation {

inline constexpr Index mostSlotsInBeat = 63;
/// In place of a note's index.
inline constexpr Index silence = UINT32_MAX;

/// In beats from the beginning, as it is written: with no repeat played out.
struct TimedNote {
    Fraction start{};
    Fraction end{};
    Spelling pitch{};
};

struct Rhythm {
    /// The slots of each beat.
    std::vector<Span> beats{};
    /// The note that sounds in each slot, or `silence`.
    std::vector<Index> sounding{};
    /// These match the melody's lists.
    std::vector<TimedNote> notes{};
    std::vector<Spelling> graceNotes{};
};

/// Gives each note its time and its pitch. Throws a NotationError for a beat of too many slots, and for a
/// pitch that MIDI does not have.
Rhythm timeMelody(const Melody& melody, Spelling tonic);

} // namespace stretto::notation
