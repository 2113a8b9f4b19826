#include "Ui/PianoRoll/NoteGestures.h"

#include "Core/MidiNames.h"
#include "Ui/Controls/Quantity.h"
#include "Ui/Look/Drawing.h"
#include "Ui/PianoRoll/RollPainting.h"

#include <set>

namespace stretto::ui {
namespace {

Beats shortestNoteAt(const RollView& view, Beats beat, juce::ModifierKeys held) {
    constexpr Beats shortestFree{1.0 / 64};
    return view.snaps(held) ? view.gridAt(beat).stepInSequence() : shortestFree;
}

class DrawNote : public RollGesture {
public:
    DrawNote(RollView& view, const RollPointer& pointer) : RollGesture(view) {
        const Interval<Beats> cell = view.gridAt(pointer.beat).cellAt(pointer.beat);
        note_ = {.start =
                     std::max(view.clip.earliest(), view.snaps(pointer.held) ? cell.start : pointer.beat),
                 .length = view.clip.isDrums() ? cell.length() : view.drawnLength.value_or(cell.length()),
                 .pitch = static_cast<std::uint8_t>(pointer.key),
                 .channel = static_cast<std::uint8_t>(view.clip.channel())};
        view.clip.select({});
        view.soundChord(note_);
    }

    void drag(const RollPointer& pointer) override {
        note_.length = std::max(view().snapped(pointer.beat, pointer.held) - note_.start,
                                shortestNoteAt(view(), note_.start, pointer.held));
    }

    void finish(const RollPointer& pointer) override {
        if (pointer.hasMoved)
            view().drawnLength = note_.length;
        view().clip.edit("Draw Note", [note = note_](const MidiSequence& sequence) {
            return withItemsPasted(sequence, {{note}}, note.start, note.channel);
        });
    }

    void paint(juce::Graphics& g) const override { paintNote(g, view(), note_, NoteLook::selected); }

private:
    Note note_;
};

class DragNotes : public RollGesture {
public:
    DragNotes(RollView& view, const RollPointer& pointer, NoteGrip grip)
        : RollGesture(view), grip_(grip), note_(view.clip.sequence()->notes[grip.note]), pressed_(pointer) {
        const ItemIndices& selected = view.clip.selection().notes;
        const bool wasSelected = std::ranges::binary_search(selected, grip.note);
        if (pointer.held.isShiftDown() || pointer.held.isCommandDown())
            std::ranges::set_symmetric_difference(selected, std::array{grip.note},
                                                  std::back_inserter(afterClick_));
        else
            afterClick_ = {grip.note};
        // Shift also frees a drag from the grid, so it adds to the selection only in a click.
        if (!wasSelected)
            view.clip.select({.notes = pointer.held.isCommandDown() ? afterClick_ : ItemIndices{grip.note}});
        area_ = areaOfNotes(*view.clip.sequence(), view.clip.selection().notes);
        view.soundChord(note_);
    }

    void drag(const RollPointer& pointer) override {
        const Beats from = grip_.edge == ClipEdge::end ? note_.end() : note_.start;
        const Beats free = pointer.beat - pressed_.beat;
        const Beats toLine = view().snapped(from + free, pointer.held) - from;
        // Where it was counts as a line, so a note that is off the grid can change just its pitch.
        const Beats distance = std::abs(free.value) <= std::abs((toLine - free).value) ? Beats{0} : toLine;
        const NoteChange wanted{grip_.edge == ClipEdge::end ? Beats{0} : distance,
                                grip_.edge == ClipEdge::start ? Beats{0} : distance,
                                grip_.edge ? 0 : pointer.key - pressed_.key,
                                shortestNoteAt(view(), from, pointer.held)};
        const NoteChange before = std::exchange(change_, wanted.limitedFor(area_, view().clip.earliest()));
        if (change_.semitones != before.semitones)
            view().soundChord(note_, change_.semitones);
        latest_ = pointer;
    }

    void finish(const RollPointer& pointer) override {
        ShownClip& clip = view().clip;
        if (!pointer.hasMoved)
            clip.select({.notes = afterClick_});
        if (change_.changesNothing())
            return;
        std::string name = copies() ? "Copy Notes" : "Move Notes";
        if (grip_.edge) {
            name = "Resize Notes";
            view().drawnLength = change_(note_).length;
        }
        clip.edit(name, [notes = clip.selection().notes, change = change_, window = clip.window(),
                         originals =
                             copies() ? Originals::kept : Originals::replaced](const MidiSequence& sequence) {
            return withNotesChanged(sequence, notes, change, window, originals);
        });
    }

    void paint(juce::Graphics& g) const override {
        if (change_.changesNothing())
            return;
        paintNotes(g, view(), view().clip.selectedNotes(), copies() ? NoteLook::plain : NoteLook::ghost);
        paintNotes(g, view(), view().clip.selectedNotes(), NoteLook::selected, change_);
        const Note note = change_(note_);
        const Beats beat =
            view().clip.toProject().toOuter(grip_.edge == ClipEdge::end ? note.end() : note.start);
        paintReadout(g, midiKeyName(note.pitch) + "  " + positionText(*view().session.project().meter, beat),
                     latest_.position, view().bounds());
    }

private:
    bool copies() const { return !grip_.edge && latest_.held.isAltDown(); }

    NoteGrip grip_;
    Note note_;
    RollPointer pressed_;
    RollPointer latest_;
    ItemIndices afterClick_;
    NoteArea area_;
    NoteChange change_;
};

class EraseNotes : public RollGesture {
public:
    EraseNotes(RollView& view, const RollPointer& pointer, std::function<void()> onMiss)
        : RollGesture(view), last_(pointer), onMiss_(std::move(onMiss)) {
        EraseNotes::drag(pointer);
    }

    /// Key by key along the line from the last place, so that a quick sweep skips nothing.
    void drag(const RollPointer& pointer) override {
        const RollPointer from = std::exchange(last_, pointer);
        const int keys = std::abs(pointer.key - from.key) + 1;
        const Beats step = (pointer.beat - from.beat) / keys;
        for (int count = 0; count < keys; ++count) {
            const int key = from.key + (pointer.key > from.key ? count : -count);
            const Beats entry = from.beat + step * count;
            sweep({{std::min(entry, entry + step), std::max(entry, entry + step)}, key, key});
        }
    }

    void finish(const RollPointer& pointer) override {
        if (!erased_.empty())
            view().clip.edit("Erase Notes", [notes = ItemIndices(erased_.begin(), erased_.end())](
                                                const MidiSequence& sequence) {
                return withItemsReplaced(sequence, {.notes = notes}, {});
            });
        else if (!pointer.hasMoved && onMiss_)
            onMiss_();
    }

    void paint(juce::Graphics& g) const override {
        paintNotes(g, view(), NoteIndex(view().clip.sequence(), {erased_.begin(), erased_.end()}),
                   NoteLook::ghost);
    }

private:
    void sweep(NoteArea area) {
        const int left = view().pixelOf(area.span.start);
        area.span = {area.span.start - view().pixelLength() * theme::minNoteWidth,
                     area.span.end + view().pixelLength() / 2};
        for (const std::size_t index : view().clip.notes().find(area))
            if (view().boxOf(view().clip.notes()[index]).getRight() > left)
                erased_.insert(index);
    }

    RollPointer last_;
    std::function<void()> onMiss_;
    std::set<std::size_t> erased_;
};

class SelectNotes : public RollGesture {
public:
    SelectNotes(RollView& view, const RollPointer& pointer) : RollGesture(view), pressed_(pointer) {
        if (!pointer.held.isShiftDown())
            view.clip.select({});
    }

    void drag(const RollPointer& pointer) override {
        area_ = {{std::min(pressed_.beat, pointer.beat), std::max(pressed_.beat, pointer.beat)},
                 std::min(pressed_.key, pointer.key),
                 std::max(pressed_.key, pointer.key)};
    }

    void finish(const RollPointer&) override {
        if (!area_)
            return;
        ItemIndices notes;
        std::ranges::set_union(view().clip.selection().notes, view().clip.notes().find(*area_),
                               std::back_inserter(notes));
        view().clip.select({.notes = std::move(notes)});
    }

    void paint(juce::Graphics& g) const override {
        if (!area_)
            return;
        paintNotes(g, view(), view().clip.notes(), NoteLook::selected, {}, area_);
        const auto box = juce::Rectangle<int>::leftTopRightBottom(
            view().pixelOf(area_->span.start), view().keys().topOf(area_->highest),
            view().pixelOf(area_->span.end) + 1, view().keys().topOf(area_->lowest - 1));
        fillBox(g, box, theme::hover);
        g.setColour(theme::accent);
        g.drawRect(box);
    }

private:
    RollPointer pressed_;
    std::optional<NoteArea> area_;
};

} // namespace

std::unique_ptr<RollGesture> drawNoteGesture(RollView& view, const RollPointer& pointer) {
    return std::make_unique<DrawNote>(view, pointer);
}

std::unique_ptr<RollGesture> dragNotesGesture(RollView& view, const RollPointer& pointer, NoteGrip grip) {
    return std::make_unique<DragNotes>(view, pointer, grip);
}

std::unique_ptr<RollGesture> eraseNotesGesture(RollView& view, const RollPointer& pointer,
                                               std::function<void()> onMiss) {
    return std::make_unique<EraseNotes>(view, pointer, std::move(onMiss));
}

std::unique_ptr<RollGesture> selectNotesGesture(RollView& view, const RollPointer& pointer) {
    return std::make_unique<SelectNotes>(view, pointer);
}

} // namespace stretto::ui
