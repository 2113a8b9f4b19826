#include "Ui/Notation/NotationEditor.h"

#include "Core/TextDecoding.h"
#include "Notation/Decoding.h"

#include <utility>

namespace stretto::ui {

NotationEditor::NotationEditor(Session& session) : session_(session) {
    setTitle("Melody text");
    setOpaque(true);
    setWantsKeyboardFocus(true);
    setMouseCursor(juce::MouseCursor::IBeamCursor);
}

NotationEditor::~NotationEditor() {
    if (session_.dockEditor == this)
        session_.dockEditor = nullptr;
}

void NotationEditor::show(const Shared<notation::Draft>& draft, bool isAnotherText) {
    caret_ = isAnotherText ? Caret{} : caretAfterChange(text().source(), draft->text.source());
    anchor_ = caret_.offset;
    draft_ = draft;
    sounding_.clear();
    painter_.forgetLines();
    if (isAnotherText)
        gesture_.clear();
    wantedColumn_ = placeOf(text(), caret_).column;
    fit();
    bringIntoView(boxOf(placeOf(text(), caret_)));
    repaint();
}

void NotationEditor::showSounding(std::vector<notation::Index> notes) {
    if (notes == sounding_)
        return;
    for (const auto* changed : {&sounding_, &notes})
        for (const notation::Index note : *changed)
            repaint(boxOfNote(note));
    sounding_ = std::move(notes);
    // The text stays put under someone who is typing.
    if (!sounding_.empty() && !hasKeyboardFocus(false))
        bringIntoView(boxOfNote(sounding_.front()));
}

void NotationEditor::goTo(notation::Place place) {
    moveCaret(caretAt(*draft_, place), false);
    grabKeyboardFocus();
}

void NotationEditor::fit() {
    const auto* view = findParentComponentOfClass<juce::Viewport>();
    const int longest = std::ranges::max(text().extents(), {}, &notation::Text::Extent::endColumn).endColumn;
    const juce::Rectangle<int> last = boxOf({static_cast<int>(text().lineCount()), longest + 2});
    setSize(std::max(last.getRight(), view ? view->getWidth() - theme::scrollBarSize : 0),
            std::max(last.getBottom() + theme::gap, view ? view->getHeight() - theme::scrollBarSize : 0));
}

bool NotationEditor::canDo(Action action) const {
    if (!isShowing() || action == Action::duplicate)
        return false;
    return action == Action::paste || action == Action::selectAll || !selection().empty();
}

void NotationEditor::perform(Action action) {
    if (action == Action::cut || action == Action::copy)
        juce::SystemClipboard::copyTextToClipboard(
            toJuce(std::string_view(text().source()).substr(selection().start, selection().length())));
    if (action == Action::cut || action == Action::remove)
        insert({}, true);
    if (action == Action::paste) {
        const std::string pasted = juce::SystemClipboard::getTextFromClipboard().toStdString();
        if (!pasted.empty())
            insert(notation::withPlainLineEndings(toUtf8(pasted, "UTF-8")), true);
    }
    if (action == Action::selectAll) {
        anchor_ = 0;
        moveCaret({text().source().size()}, true);
    }
}

Interval<std::size_t> NotationEditor::selection() const {
    return {std::min(anchor_, caret_.offset), std::max(anchor_, caret_.offset)};
}

juce::Rectangle<int> NotationEditor::boxOfNote(notation::Index note) const {
    const notation::TypedNote& typed = draft_->score->melody.notes[note];
    return painter_.boxOf(typed.place, typed.lastColumn + 1 - typed.place.column).expanded(2, 0);
}

void NotationEditor::moveCaret(Caret caret, bool extendsSelection) {
    caret_ = extendsSelection ? Caret{caret.offset} : caret;
    if (!extendsSelection)
        anchor_ = caret.offset;
    gesture_.clear();
    wantedColumn_ = placeOf(text(), caret_).column;
    bringIntoView(boxOf(placeOf(text(), caret_)));
    repaint();
}

void NotationEditor::insert(std::string typed, bool isOwnStep) {
    if (!typed.empty() && typed.front() != '\n')
        typed.insert(0, caret_.overhang, ' ');
    if (std::exchange(wasErasing_, false) || isOwnStep)
        gesture_.clear();
    replace(selection(), typed);
    if (isOwnStep)
        gesture_.clear();
}

void NotationEditor::erase(Caret other) {
    if (selection().empty() && other.offset == caret_.offset) {
        moveCaret(other, false);
        return;
    }
    if (!std::exchange(wasErasing_, true))
        gesture_.clear();
    if (selection().empty())
        anchor_ = other.offset;
    replace(selection(), {});
}

void NotationEditor::replace(Interval<std::size_t> bytes, std::string_view typed) {
    std::string changed = text().source();
    changed.replace(bytes.start, bytes.length(), typed);
    const std::string gesture = gesture_.empty() ? session_.newGesture() : gesture_;
    onEdit(changed, gesture);
    // The change may have been refused.
    moveCaret({text().source() == changed ? bytes.start + typed.size()
                                          : std::min(bytes.start, text().source().size())},
              false);
    gesture_ = gesture;
}

void NotationEditor::bringIntoView(juce::Rectangle<int> box) {
    if (auto* view = findParentComponentOfClass<juce::Viewport>()) {
        const juce::Rectangle<int> wanted = box.expanded(theme::lineNumberWidth, theme::gap);
        const juce::Rectangle<int> seen = view->getViewArea();
        view->setViewPosition(
            std::min(std::max(seen.getX(), wanted.getRight() - seen.getWidth()), wanted.getX()),
            std::min(std::max(seen.getY(), wanted.getBottom() - seen.getHeight()), wanted.getY()));
    }
}

void NotationEditor::paint(juce::Graphics& g) {
    g.fillAll(theme::well);
    const juce::Rectangle<int> caret = boxOf(placeOf(text(), caret_));
    // Marks go by column, so the caret's column shows through all the lines.
    if (hasKeyboardFocus(false) && selection().empty())
        fillBox(g, caret.withY(0).withHeight(getHeight()), theme::beatLine);
    paintSelection(g);
    for (const notation::Index note : sounding_)
        fillRounded(g, boxOfNote(note), theme::soundingNote, 3);
    painter_.paintLines(g, *draft_);
    if (text().source().empty())
        paintInvitation(g);
    if (hasKeyboardFocus(false))
        fillBox(g, caret.withWidth(2).translated(-1, 0), theme::accent);
}

void NotationEditor::paintSelection(juce::Graphics& g) const {
    if (selection().empty())
        return;
    const notation::Place first = placeOf(text(), {selection().start});
    const notation::Place last = placeOf(text(), {selection().end});
    const int lastInView = std::min(last.line, painter_.placeAt(g.getClipBounds().getBottomLeft()).line);
    for (int line = std::max(first.line, painter_.placeAt(g.getClipBounds().getTopLeft()).line);
         line <= lastInView; ++line) {
        const int from = line == first.line ? first.column : 1;
        const int to = line == last.line ? last.column : text().extents()[line - 1].endColumn + 1;
        fillBox(g, painter_.boxOf({line, from}, to - from), theme::outline);
    }
}

void NotationEditor::paintInvitation(juce::Graphics& g) const {
    drawText(g, "Type a melody, like  1 2 3 - 5  or  S R G - P  or  C D E - G",
             boxOf({}).translated(theme::halfGap, 0).withRight(getWidth()), theme::body, theme::dimText);
}

} // namespace stretto::ui
