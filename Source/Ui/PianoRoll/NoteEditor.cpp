#include "Ui/PianoRoll/NoteEditor.h"

namespace stretto::ui {
namespace {

/// It outlasts the piano roll, and the song that it came from.
std::optional<Shared<MidiSequence>>& noteClipboard() {
    static std::optional<Shared<MidiSequence>> items;
    return items;
}

} // namespace

NoteEditor::~NoteEditor() {
    if (view_.session.dockEditor == this)
        view_.session.dockEditor = nullptr;
}

bool NoteEditor::canDo(Action action) const {
    view_.clip.follow();
    if (action == Action::paste)
        return view_.clip.hasTrack() && noteClipboard();
    return action == Action::selectAll ? hasNotes() : !view_.clip.selection().empty();
}

void NoteEditor::perform(Action action) {
    if (!canDo(action))
        return;
    ShownClip& clip = view_.clip;
    if (action == Action::cut || action == Action::copy)
        noteClipboard() = selectedItems(*clip.sequence(), clip.selection());

    if (action == Action::cut || action == Action::remove)
        clip.edit(action == Action::cut ? "Cut" : "Delete",
                  [selection = clip.selection()](const MidiSequence& sequence) {
                      return withItemsReplaced(sequence, selection, {});
                  });
    else if (action == Action::paste)
        paste("Paste", *noteClipboard(), pasteBeat());
    else if (action == Action::duplicate)
        duplicate();
    else if (action == Action::selectAll)
        clip.select({.notes = everyIndex(clip.sequence()->notes.size())});
    view_.changed();
}

/// The playhead's, unless that is away from the clip and out of sight.
Beats NoteEditor::pasteBeat() const {
    Beats beat = view_.playhead();
    if (view_.session.status().playing ||
        view_.pixelOf(beat) == view_.pixelOf(view_.gridAt(beat).nearest(beat)))
        beat = view_.gridAt(beat).nearest(beat);
    const bool isAtHand = view_.clip.window().contains(beat) || view_.visibleArea().span.contains(beat);
    return std::max(view_.clip.earliest(),
                    isAtHand || !view_.clip.exists() ? beat : view_.clip.window().start);
}

void NoteEditor::paste(const std::string& name, const Shared<MidiSequence>& items, Beats beat) {
    view_.clip.edit(name, [items, beat, channel = view_.clip.channel()](const MidiSequence& sequence) {
        return withItemsPasted(sequence, *items, beat, channel);
    });
    revealSelection();
}

void NoteEditor::duplicate() {
    const Shared<MidiSequence> items = selectedItems(*view_.clip.sequence(), view_.clip.selection());
    const Interval<Beats> span = spanOfItems(*items);
    paste("Duplicate", items, span.start + repeatDistance(span, view_.gridAt(span.start)));
}

ItemIndices NoteEditor::targetNotes() {
    view_.clip.follow();
    return hasSelectedNotes() ? view_.clip.selection().notes
                              : everyIndex(view_.clip.sequence()->notes.size());
}

void NoteEditor::quantise(Beats step, bool ends) {
    ShownClip& clip = view_.clip;
    const ItemIndices notes = targetNotes();
    const SequenceGrid grid{view_.session.project().meter, clip.toProject(), step};
    clip.edit("Quantise", [notes, grid, ends, window = clip.window()](const MidiSequence& sequence) {
        return withNotesChanged(
            sequence, notes, [&](Note note) { return quantisedNote(note, grid, ends); }, window);
    });
}

void NoteEditor::transpose(int semitones) {
    const ItemIndices notes = targetNotes();
    const Shared<MidiSequence> before = view_.clip.sequence();
    view_.clip.edit("Transpose", [notes, semitones](const MidiSequence& sequence) {
        return withNotesTransposed(sequence, notes, semitones);
    });
    if (!hasSelectedNotes() || view_.clip.sequence() == before)
        return;
    view_.soundChord(view_.clip.sequence()->notes[view_.clip.selection().notes.front()]);
    view_.audition.release();
    revealSelection();
}

void NoteEditor::nudge(int cells) {
    changeSelectedNotes("Move Notes", cells, cells);
}

void NoteEditor::lengthen(int cells) {
    changeSelectedNotes("Resize Notes", 0, cells);
}

void NoteEditor::changeSelectedNotes(const std::string& name, int startCells, int endCells) {
    ShownClip& clip = view_.clip;
    clip.follow();
    if (!hasSelectedNotes())
        return;
    const NoteArea area = areaOfNotes(*clip.sequence(), clip.selection().notes);
    const Beats cell = view_.snaps({}) ? view_.gridAt(area.span.start).stepInSequence() : view_.pixelLength();
    const NoteChange change =
        NoteChange{cell * startCells, cell * endCells, 0, cell}.limitedFor(area, clip.earliest());
    clip.edit(name,
              [notes = clip.selection().notes, change, window = clip.window()](const MidiSequence& sequence) {
                  return withNotesChanged(sequence, notes, change, window);
              });
    revealSelection();
}

/// Scrolls to the first selected note if none is in sight.
void NoteEditor::revealSelection() {
    const ShownClip& clip = view_.clip;
    if (hasSelectedNotes() && clip.selectedNotes().findUpTo(0, view_.visibleArea()))
        view_.reveal(clip.sequence()->notes[clip.selection().notes.front()]);
}

} // namespace stretto::ui
