#pragma once

#include "Core/MidiSequence.h"
#include "Notation/Score.h"

namespace stretto::notation {

struct PlayedNote {
    Fraction start{};
    Fraction length{};
    int pitch = 60;
    /// Its index in the melody.
    Index note = 0;
    /// It ends in "-" when it is hyphenated, and is empty when there is none.
    std::string syllable{};
};

/// A score with its repeats played out.
struct PlayedNotes {
    /// In order. They never overlap.
    std::vector<PlayedNote> notes{};
    /// With any rests at the end.
    Beats length{};

    /// Null in a silence.
    const PlayedNote* noteAt(Beats beat) const;
};

PlayedNotes playOut(const Score& score);

/// What a MIDI clip holds: the notes, their syllables and the key signature.
MidiSequence toSequence(const PlayedNotes& played, const Heading& heading);

} // namespace stretto::notation
