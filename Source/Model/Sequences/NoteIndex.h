#pragma once

#include "Model/Sequences/NoteEdits.h"

namespace stretto {

/// Finds notes by time and key without looking at the rest, so that a view of a million costs about what its
/// pixels do. A note with no length counts as lying at its start.
class NoteIndex {
public:
    explicit NoteIndex(const Shared<MidiSequence>& sequence);
    /// Of some of its notes.
    NoteIndex(const Shared<MidiSequence>& sequence, const ItemIndices& notes);

    const Note& operator[](std::size_t index) const { return sequence_->notes[index]; }

    /// The notes that touch `area`, by key and then by time. Nothing if there are more than `most`.
    std::optional<std::vector<std::size_t>> findUpTo(std::size_t most, const NoteArea& area) const;
    ItemIndices find(const NoteArea& area) const;
    /// The smallest area that holds what sounds in `span`, if anything does.
    std::optional<NoteArea> areaOf(Interval<Beats> span) const;
    /// In order of time.
    std::span<const std::uint32_t> startingIn(Interval<Beats> span) const;

    /// Cuts time from `start` into slices of `length`, and sets those in which `key` sounds to 1 and the rest
    /// to 0. Each note is taken to last `extension` longer.
    void markSlices(int key, Beats start, Beats length, Beats extension,
                    std::span<std::uint8_t> slices) const;
    /// The highest velocity of the notes that start in `span`, or 0.
    int loudestIn(Interval<Beats> span) const;

private:
    struct Row {
        std::vector<Beats> starts;
        /// The latest end of the notes up to each, which finds the first that still sounds by bisection.
        std::vector<Beats> endsSoFar;
        std::vector<std::uint32_t> notes;
    };

    void fillRows();

    Shared<MidiSequence> sequence_;
    std::array<Row, midiKeys> rows_;
    /// Of all keys, in order of time.
    std::vector<std::uint32_t> notes_;
    std::vector<std::uint8_t> velocities_;
};

} // namespace stretto
