#pragma once

#include "Ui/PianoRoll/RollPane.h"

namespace stretto::ui {

/// A note under the pointer, and the end of it that is there, if either is.
struct NoteGrip {
    std::size_t note = 0;
    std::optional<ClipEdge> edge{};
};

/// Adds a note, whose length a drag sets.
std::unique_ptr<RollGesture> drawNoteGesture(RollView& view, const RollPointer& pointer);

/// Selects a note, and moves, copies or resizes the selection by it.
std::unique_ptr<RollGesture> dragNotesGesture(RollView& view, const RollPointer& pointer, NoteGrip grip);

/// Erases the notes that it sweeps over. A click that meets none calls `onMiss`.
std::unique_ptr<RollGesture> eraseNotesGesture(RollView& view, const RollPointer& pointer,
                                               std::function<void()> onMiss);

/// Selects the notes that a box touches. Shift adds them to the selection.
std::unique_ptr<RollGesture> selectNotesGesture(RollView& view, const RollPointer& pointer);

} // namespace stretto::ui
