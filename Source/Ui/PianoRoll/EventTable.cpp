#include "Ui/PianoRoll/EventTable.h"

#include "Ui/Commands/SelectionCommands.h"
#include "Ui/Controls/Buttons.h"

namespace stretto::ui {

EventTable::EventTable(RollView& view) : view_(view) {
    setTitle("Events");
    setTooltip("Double-click a value to type over it");
    setOpaque(true);
    setWantsKeyboardFocus(true);
    bar_.addListener(this);
    addAndMakeVisible(bar_);
    field_.setTitle("Typed value");
    field_.setFont(theme::caption.font());
    field_.setJustification(juce::Justification::centredLeft);
    field_.setIndents(theme::halfGap, 0);
    field_.onReturnKey = field_.onFocusLost = [this] { stopTyping(true); };
    field_.onEscapeKey = [this] { stopTyping(false); };
    addChildComponent(field_);
}

void EventTable::update(const EventFilter& filter, int ticksPerQuarter) {
    const ShownClip& clip = view_.clip;
    ticksPerQuarter_ = ticksPerQuarter;
    if (sequence_.get() != clip.sequence().get() || filter_ != filter || drums_ != clip.drumChannels()) {
        stopTyping(false);
        sequence_ = clip.sequence();
        filter_ = filter;
        drums_ = clip.drumChannels();
        rows_ = listItems(*sequence_, filter_, drums_);
        anchor_ = cursor_ = std::min(cursor_, std::max<std::size_t>(1, rows_.size()) - 1);
        resized();
    }
    if (std::exchange(selectionSeen_, clip.selectionCount()) != clip.selectionCount())
        revealSelection();
}

void EventTable::resized() {
    bar_.setBounds(
        getLocalBounds().withTrimmedTop(theme::eventRowHeight).removeFromRight(theme::scrollBarSize));
    bar_.setRangeLimits(0, static_cast<double>(std::max(std::ssize(rows_), rowsInSight())),
                        juce::dontSendNotification);
    bar_.setCurrentRange(bar_.getCurrentRangeStart(), static_cast<double>(rowsInSight()),
                         juce::dontSendNotification);
}

void EventTable::scrollBarMoved(juce::ScrollBar*, double) {
    stopTyping(true);
    repaint();
}

void EventTable::mouseWheelMove(const juce::MouseEvent&, const juce::MouseWheelDetails& wheel) {
    constexpr double rowsPerTurn = 16;
    bar_.setCurrentRangeStart(bar_.getCurrentRangeStart() - wheel.deltaY * rowsPerTurn,
                              juce::sendNotificationSync);
}

std::ptrdiff_t EventTable::rowsInSight() const {
    return std::max(1, getHeight() / theme::eventRowHeight - 1);
}

std::ptrdiff_t EventTable::rowAt(int y) const {
    return static_cast<std::ptrdiff_t>(topRow()) + y / theme::eventRowHeight - 1;
}

bool EventTable::isSelected(std::size_t row) const {
    return std::ranges::binary_search(view_.clip.selection().*selectionListOf(rows_[row].list),
                                      rows_[row].index);
}

void EventTable::reveal(std::size_t row) {
    const auto place = static_cast<double>(row);
    bar_.setCurrentRangeStart(
        std::clamp(bar_.getCurrentRangeStart(), place + 1 - static_cast<double>(rowsInSight()), place),
        juce::dontSendNotification);
}

void EventTable::revealSelection() {
    const SequenceSelection& selection = view_.clip.selection();
    if (selection.empty() || (cursor_ < rows_.size() && isSelected(cursor_)))
        return;
    Beats first{std::numeric_limits<double>::infinity()};
    forEachItemList([&](auto list, auto indices) {
        if (!(selection.*indices).empty())
            first = std::min(first, itemBeat(((*sequence_).*list)[(selection.*indices).front()]));
    });
    std::size_t row = std::ranges::lower_bound(
                          rows_, first, {}, [this](ItemRef item) { return beatOfItem(*sequence_, item); }) -
                      rows_.begin();
    while (row < rows_.size() && !isSelected(row))
        ++row;
    if (row == rows_.size())
        return;
    anchor_ = cursor_ = row;
    if (!bar_.getCurrentRange().contains(static_cast<double>(row)))
        bar_.setCurrentRangeStart(static_cast<double>(row) - 1, juce::dontSendNotification);
}

void EventTable::select(SequenceSelection selection) {
    view_.clip.select(std::move(selection));
    selectionSeen_ = view_.clip.selectionCount();
    view_.changed();
}

void EventTable::selectRows(std::size_t first, std::size_t last) {
    SequenceSelection selection;
    for (std::size_t row = first; row <= last; ++row)
        (selection.*selectionListOf(rows_[row].list)).push_back(rows_[row].index);
    select(std::move(selection));
}

void EventTable::toggle(std::size_t row) {
    SequenceSelection selection = view_.clip.selection();
    ItemIndices& indices = selection.*selectionListOf(rows_[row].list);
    if (std::erase(indices, rows_[row].index) == 0)
        indices.insert(std::ranges::lower_bound(indices, rows_[row].index), rows_[row].index);
    anchor_ = cursor_ = row;
    select(std::move(selection));
}

void EventTable::moveCursor(std::ptrdiff_t row, bool extends) {
    if (rows_.empty())
        return;
    cursor_ = std::clamp<std::ptrdiff_t>(row, 0, std::ssize(rows_) - 1);
    anchor_ = extends ? anchor_ : cursor_;
    reveal(cursor_);
    selectRows(std::min(anchor_, cursor_), std::max(anchor_, cursor_));
    if (rows_[cursor_].list != ItemRef::List::notes || extends)
        return;
    const Note& note = sequence_->notes[rows_[cursor_].index];
    view_.reveal(note);
    view_.soundChord(note);
    view_.audition.release();
}

void EventTable::mouseDown(const juce::MouseEvent& event) {
    stopTyping(true);
    view_.changed();
    const std::ptrdiff_t row = rowAt(event.y);
    if (event.y < theme::eventRowHeight)
        return;
    if (row >= std::ssize(rows_))
        select({});
    else if (event.mods.isCommandDown())
        toggle(row);
    else if (!event.mods.isPopupMenu() || !isSelected(row))
        moveCursor(row, event.mods.isShiftDown());

    if (event.mods.isPopupMenu()) {
        // The menu is made before the piano roll hears of this press.
        view_.takeEditMenu();
        juce::PopupMenu menu;
        addCommands(menu, editingCommands(view_.session));
        showContextMenu(menu, *this);
    }
}

void EventTable::mouseDrag(const juce::MouseEvent& event) {
    const std::ptrdiff_t pressed = rowAt(event.getMouseDownY());
    if (!event.mods.isLeftButtonDown() || event.mods.isCommandDown() ||
        event.getMouseDownY() < theme::eventRowHeight || pressed >= std::ssize(rows_))
        return;
    view_.changed();
    moveCursor(rowAt(event.y), true);
}

void EventTable::mouseDoubleClick(const juce::MouseEvent& event) {
    const std::ptrdiff_t row = rowAt(event.y);
    if (event.y < theme::eventRowHeight || row >= std::ssize(rows_) || event.mods.isPopupMenu())
        return;
    for (const EventField field :
         {EventField::length, EventField::value, EventField::data, EventField::channel, EventField::position})
        if (event.x >= boxOf(row, field).getX() && !textOf(row, field).empty()) {
            startTyping(row, field);
            return;
        }
}

bool EventTable::keyPressed(const juce::KeyPress& key) {
    using Press = juce::KeyPress;
    view_.changed();
    if (rows_.empty())
        return false;
    const std::map<int, std::ptrdiff_t> steps{{Press::upKey, -1},
                                              {Press::downKey, 1},
                                              {Press::pageUpKey, -rowsInSight()},
                                              {Press::pageDownKey, rowsInSight()},
                                              {Press::homeKey, -std::ssize(rows_)},
                                              {Press::endKey, std::ssize(rows_)}};
    view_.takeEditMenu();
    if (const auto step = steps.find(key.getKeyCode());
        step != steps.end() && !key.getModifiers().isCommandDown())
        moveCursor(static_cast<std::ptrdiff_t>(cursor_) + step->second, key.getModifiers().isShiftDown());
    else if (key == keystroke('a', ctrl))
        selectRows(0, rows_.size() - 1);
    else if (key == Press::returnKey)
        startTyping(cursor_,
                    textOf(cursor_, EventField::value).empty() ? EventField::data : EventField::value);
    else
        return false;
    return true;
}

void EventTable::startTyping(std::size_t row, EventField field) {
    reveal(row);
    typedAt_ = {row, field};
    field_.setBounds(boxOf(row, field));
    field_.setText(toJuce(textOf(row, field)), false);
    field_.setVisible(true);
    field_.grabKeyboardFocus();
    field_.selectAll();
    repaint();
}

void EventTable::stopTyping(bool keeps) {
    const auto at = std::exchange(typedAt_, std::nullopt);
    if (!at)
        return;
    if (field_.hasKeyboardFocus(false))
        grabKeyboardFocus();
    field_.setVisible(false);
    const auto [row, field] = *at;
    const std::string text = field_.getText().toStdString();
    if (!keeps || text == textOf(row, field) || sequence_.get() != view_.clip.sequence().get())
        return;
    view_.clip.edit("Change Event",
                    [item = rows_[row], field, text, ticks = clock()](const MidiSequence& sequence) {
                        return withFieldTyped(sequence, item, field, text, ticks);
                    });
    view_.changed();
}

} // namespace stretto::ui
