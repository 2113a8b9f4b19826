#include "Core/TextDecoding.h"
#include "Ui/Commands/Commands.h"
#include "Ui/Controls/Buttons.h"
#include "Ui/Notation/NotationEditor.h"

namespace stretto::ui {
namespace {

/// Back over one code point, so that a vowel sign can be taken off its letter.
Caret caretAfterBackspace(const notation::Text& text, Caret caret) {
    if (caret.overhang > 0 || placeOf(text, caret).column == 1)
        return previousCaret(text, caret);
    while (continuesCharacter(text.source()[--caret.offset])) {
    }
    return caret;
}

} // namespace

bool NotationEditor::keyPressed(const juce::KeyPress& key) {
    using Press = juce::KeyPress;
    session_.dockEditor = this;
    beforeInput();
    const juce::ModifierKeys keys = key.getModifiers();
    if (const std::optional<Caret> caret = caretAfterKey(key)) {
        const int column = wantedColumn_;
        moveCaret(*caret, keys.isShiftDown());
        if (key.isKeyCode(Press::upKey) || key.isKeyCode(Press::downKey))
            wantedColumn_ = column;
    } else if (key == keystroke(Press::returnKey, ctrl) || key == keystroke(Press::spaceKey, ctrl)) {
        onCommand("Play or Pause");
    } else if (key == Press::escapeKey) {
        session_.dockEditor = nullptr;
        onEscape();
    } else if (!editByKey(key)) {
        // Undo, the clipboard and the rest are the window's. No key without Ctrl is, but for Shift+Tab.
        return !keys.isCommandDown() && !key.isKeyCode(Press::tabKey);
    }
    return true;
}

std::optional<Caret> NotationEditor::caretAfterKey(const juce::KeyPress& key) const {
    using Press = juce::KeyPress;
    const bool goesFar = key.getModifiers().isCommandDown();
    const bool collapses = !selection().empty() && !key.getModifiers().isShiftDown();
    const int line = placeOf(text(), caret_).line;
    const int page = std::max(1, getParentHeight() / theme::typedLineHeight - 1);
    if (key.isKeyCode(Press::leftKey))
        return collapses ? Caret{selection().start}
                         : (goesFar ? previousWordCaret : previousCaret)(text(), caret_);
    if (key.isKeyCode(Press::rightKey))
        return collapses ? Caret{selection().end} : (goesFar ? nextWordCaret : nextCaret)(text(), caret_);
    if (key.isKeyCode(Press::homeKey))
        return Caret{goesFar ? 0 : text().extents()[line - 1].begin};
    if (key.isKeyCode(Press::endKey))
        return Caret{goesFar ? text().source().size() : text().extents()[line - 1].end};
    for (const auto& [code, lines] : {std::pair{Press::upKey, -1},
                                      {Press::downKey, 1},
                                      {Press::pageUpKey, -page},
                                      {Press::pageDownKey, page}})
        if (key.isKeyCode(code))
            return caretAt(*draft_, {line + lines, wantedColumn_});
    return std::nullopt;
}

bool NotationEditor::editByKey(const juce::KeyPress& key) {
    using Press = juce::KeyPress;
    const juce::ModifierKeys keys = key.getModifiers();
    // Some systems report AltGr, which types | and [ on many keyboards, as Ctrl with Alt.
    const bool isShortcut = keys.isCommandDown() && !keys.isAltDown();
    if (key.isKeyCode(Press::backspaceKey))
        erase((isShortcut ? previousWordCaret : caretAfterBackspace)(text(), caret_));
    else if (key.isKeyCode(Press::deleteKey))
        erase((isShortcut ? nextWordCaret : nextCaret)(text(), {caret_.offset}));
    else if (key.isKeyCode(Press::returnKey))
        insert("\n", true);
    else if (key == Press::tabKey)
        insert("\t", false);
    else if (key.getTextCharacter() >= ' ' && !isShortcut)
        insert(juce::String::charToString(key.getTextCharacter()).toStdString(), false);
    else
        return false;
    return true;
}

void NotationEditor::mouseDown(const juce::MouseEvent& event) {
    session_.dockEditor = this;
    if (event.mods.isPopupMenu()) {
        showContextMenu(contextMenu(), *this);
        return;
    }
    const Caret clicked = caretAt(*draft_, painter_.placeAt(event.getPosition()));
    if (event.getNumberOfClicks() == 1) {
        moveCaret(clicked, event.mods.isShiftDown());
    } else if (event.getNumberOfClicks() == 2) {
        const bool isInWord =
            clicked.offset > 0 && static_cast<unsigned char>(text().source()[clicked.offset - 1]) > ' ';
        anchor_ = isInWord ? previousWordCaret(text(), clicked).offset : clicked.offset;
        moveCaret(nextWordCaret(text(), {anchor_}), true);
    } else {
        const notation::Text::Extent& line = text().extents()[placeOf(text(), clicked).line - 1];
        anchor_ = line.begin;
        moveCaret({line.end}, true);
    }
}

void NotationEditor::mouseDrag(const juce::MouseEvent& event) {
    if (!event.mods.isPopupMenu() && event.mouseWasDraggedSinceMouseDown() &&
        event.getNumberOfClicks() == 1 && event.getDistanceFromDragStart() > 2)
        moveCaret(caretAt(*draft_, painter_.placeAt(event.getPosition())), true);
}

void NotationEditor::focusGained(FocusChangeType) {
    session_.dockEditor = this;
    repaint();
}

juce::PopupMenu NotationEditor::contextMenu() {
    const auto editing = [this](std::string name, char key, Action action) {
        return Command{std::move(name),
                       {keystroke(key, ctrl)},
                       [this, action] { perform(action); },
                       [this, action] { return canDo(action); }};
    };
    juce::PopupMenu menu;
    addCommands(menu, {editing("Cut", 'x', Action::cut),
                       editing("Copy", 'c', Action::copy),
                       editing("Paste", 'v', Action::paste),
                       editing("Select All", 'a', Action::selectAll),
                       {},
                       {"Play or Pause", {keystroke(juce::KeyPress::returnKey, ctrl)}, [this] {
                            onCommand("Play or Pause");
                        }}});
    return menu;
}

} // namespace stretto::ui
