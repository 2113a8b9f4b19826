#pragma once

#include "Ui/PianoRoll/RollView.h"

namespace stretto::ui {

/// What menus and keys do to the piano roll's selection. Quantising and transposing act on all the notes when
/// none is selected.
class NoteEditor final : public Editor {
public:
    explicit NoteEditor(RollView& view) : view_(view) {}
    ~NoteEditor();
    NoteEditor(const NoteEditor&) = delete;
    NoteEditor& operator=(const NoteEditor&) = delete;

    bool canDo(Action action) const override;
    void perform(Action action) override;

    bool hasNotes() const { return !view_.clip.sequence()->notes.empty(); }
    bool hasSelectedNotes() const { return !view_.clip.selection().notes.empty(); }

    /// `step` is in the project's beats.
    void quantise(Beats step, bool ends);
    void transpose(int semitones);
    /// These two go by cells of the grid.
    void nudge(int cells);
    void lengthen(int cells);

private:
    ItemIndices targetNotes();
    void changeSelectedNotes(const std::string& name, int startCells, int endCells);
    void paste(const std::string& name, const Shared<MidiSequence>& items, Beats beat);
    void duplicate();
    Beats pasteBeat() const;
    void revealSelection();

    RollView& view_;
};

} // namespace stretto::ui
