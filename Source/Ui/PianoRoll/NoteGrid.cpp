#include "Ui/PianoRoll/NoteGrid.h"

#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/PianoRoll/NoteCommands.h"
#include "Ui/PianoRoll/RollPainting.h"
#include "Ui/PianoRoll/RollSettings.h"

namespace stretto::ui {

NoteGrid::NoteGrid(RollView& view) : RollPane(view, "Notes", Extent::both) {}

/// Of notes that overlap, a selected one is on top, and then the one that starts last.
std::optional<NoteGrip> NoteGrid::gripAt(const RollPointer& pointer) const {
    constexpr int edgeReach = 6;
    const Beats reach = view().pixelLength() * (theme::minNoteWidth + 1);
    const NoteArea near{{pointer.beat - reach, pointer.beat + reach}, pointer.key, pointer.key};
    const int x = juce::roundToInt(pointer.position.x);
    for (const NoteIndex* notes : {&view().clip.selectedNotes(), &view().clip.notes()}) {
        const ItemIndices found = notes->find(near);
        const auto top = std::ranges::find_if(found.rbegin(), found.rend(), [&](std::size_t index) {
            return view().boxOf((*notes)[index]).getHorizontalRange().contains(x);
        });
        if (top == found.rend())
            continue;
        const juce::Rectangle<int> box = view().boxOf((*notes)[*top]);
        const int edge = box.getWidth() < theme::gap ? 0 : std::min(edgeReach, box.getWidth() / 4);
        if (x >= box.getRight() - edge)
            return NoteGrip{*top, ClipEdge::end};
        return x < box.getX() + edge ? NoteGrip{*top, ClipEdge::start} : NoteGrip{*top};
    }
    return std::nullopt;
}

std::unique_ptr<RollGesture> NoteGrid::begin(const RollPointer& pointer, int clicks) {
    const RollTool tool = rollTool(view().session);
    const std::optional<NoteGrip> grip = gripAt(pointer);
    const bool selects = pointer.held.isCommandDown() || (grip && pointer.held.isShiftDown());
    if (clicks == 1)
        firstClickWasOnNote_ = grip.has_value();

    if (pointer.held.isPopupMenu())
        return eraseNotesGesture(view(), pointer, [this] { showMenu(); });
    if (tool == RollTool::erase || (clicks == 2 && firstClickWasOnNote_ && !selects))
        return eraseNotesGesture(view(), pointer, {});
    if (grip)
        return dragNotesGesture(view(), pointer, *grip);
    if (!selects && (tool == RollTool::draw || clicks == 2))
        return drawNoteGesture(view(), pointer);
    return selectNotesGesture(view(), pointer);
}

void NoteGrid::showMenu() {
    juce::PopupMenu menu;
    addCommands(menu, editingCommands(view().session));
    menu.addSeparator();
    addCommands(menu, noteEditCommands(view().session));
    showContextMenu(menu, *this);
}

void NoteGrid::mouseMove(const juce::MouseEvent& event) {
    using Cursor = juce::MouseCursor;
    const std::optional<NoteGrip> grip = gripAt(pointerAt(event.position, event.mods));
    const RollTool tool = rollTool(view().session);
    if (tool == RollTool::erase)
        setMouseCursor(grip ? Cursor::PointingHandCursor : Cursor::NormalCursor);
    else if (!grip || !grip->edge)
        setMouseCursor(!grip && tool == RollTool::draw ? Cursor::CrosshairCursor : Cursor::NormalCursor);
    else
        setMouseCursor(grip->edge == ClipEdge::start ? Cursor::LeftEdgeResizeCursor
                                                     : Cursor::RightEdgeResizeCursor);
}

void NoteGrid::paintRows(juce::Graphics& g) const {
    const juce::Rectangle<int> clip = g.getClipBounds();
    const KeyAxis& keys = view().keys();
    const bool isDrums = view().clip.isDrums();
    g.fillAll(theme::panel);
    for (int key = keys.keyAt(clip.getBottom()); key <= keys.keyAt(clip.getY()); ++key) {
        const auto row = clip.withY(keys.topOf(key)).withHeight(keys.rowHeight());
        if (isDrums ? key % 2 == 1 : isBlackKey(key))
            fillBox(g, row, theme::blackKeyRow);
        if (!isDrums && (key % 12 == 0 || key % 12 == 5))
            fillBox(g, row.withTop(row.getBottom() - 1), key % 12 == 0 ? theme::seam : theme::blackKeyRow);
    }
}

void NoteGrid::paint(juce::Graphics& g) {
    const ShownClip& clip = view().clip;
    paintRows(g);
    paintTimeLines(g, view());
    if (clip.selection().notes.size() < clip.sequence()->notes.size())
        paintNotes(g, view(), clip.notes(), NoteLook::plain);
    paintNotes(g, view(), clip.selectedNotes(), NoteLook::selected);
    shadeOutsideClip(g, view());
    paintGesture(g);
    if (clip.sequence()->notes.empty() && !view().cancelDrag)
        drawText(g,
                 rollTool(view().session) == RollTool::draw
                     ? "Click to draw a note, and drag to set its length"
                     : "Choose Draw, and click to add a note",
                 getLocalBounds(), theme::body, theme::dimText, juce::Justification::centred);
}

} // namespace stretto::ui
