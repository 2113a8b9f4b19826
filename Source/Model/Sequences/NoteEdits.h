#pragma once

#include "Model/Sequences/SequenceEdit.h"

// Edits of a sequence's notes. Beats are the sequence's own.

namespace stretto {

/// A stretch of time, and the keys from `lowest` to `highest`.
struct NoteArea {
    Interval<Beats> span{};
    int lowest = 0;
    int highest = midiKeys - 1;
};

/// The smallest area that holds some notes. There must be one.
NoteArea areaOfNotes(const MidiSequence& sequence, const ItemIndices& notes);

/// How far each end of a note moves, and its pitch.
struct NoteChange {
    Beats start{};
    Beats end{};
    int semitones = 0;
    /// No note is cut shorter than this.
    Beats shortest{};

    Note operator()(Note note) const;
    /// As much of it as keeps the notes of `area` on the keyboard, and from starting before `earliest`.
    NoteChange limitedFor(const NoteArea& area, Beats earliest) const;
    bool changesNothing() const { return start == Beats{0} && end == Beats{0} && semitones == 0; }
};

/// The lines of the project's grid, which starts afresh in each bar, as a sequence sees them.
struct SequenceGrid {
    Shared<MeterMap> meter{};
    Transform toProject{};
    /// In the project's beats.
    Beats step{};

    /// From the line at or before `beat` to the next.
    Interval<Beats> cellAt(Beats beat) const;
    Beats nearest(Beats beat) const;
    Beats stepInSequence() const { return step * toProject.speed; }
};

enum class Originals { replaced, kept };

/// Changes some notes, or copies of them. If they were all inside the clip's `window`, it grows to keep them
/// so.
SequenceEdit withNotesChanged(const MidiSequence& sequence, const ItemIndices& notes,
                              const std::function<Note(Note)>& change, Interval<Beats> window,
                              Originals originals = Originals::replaced);

/// Throws an Error if a note would leave the keyboard.
SequenceEdit withNotesTransposed(const MidiSequence& sequence, const ItemIndices& notes, int semitones);

/// Moves a note's start to the nearest line. With `ends`, its end too, but at least a cell later.
Note quantisedNote(Note note, const SequenceGrid& grid, bool ends);

/// How much later a repeat of `span` begins: its length, made up to whole bars, beats or cells.
Beats repeatDistance(Interval<Beats> span, const SequenceGrid& grid);

} // namespace stretto
