#include "Ui/Arrangement/TypingBox.h"

#include "Ui/Look/Drawing.h"

namespace stretto::ui {

TypingBox::TypingBox() {
    setFont(theme::caption.font());
    setJustification(juce::Justification::centredLeft);
    setIndents(theme::halfGap, 0);
    setTooltip("Return accepts, and Escape cancels");
}

void TypingBox::open(std::string_view title, juce::Rectangle<int> area, std::string_view text,
                     std::function<void(const std::string&)> onEntered) {
    constexpr int leastWidth = 128;
    setTitle(toJuce(title));
    setText(toJuce(text), false);
    setBounds(area.withSize(std::max(leastWidth, textWidth(text, theme::caption) + 3 * theme::gap),
                            theme::smallControlHeight)
                  .constrainedWithin(getParentComponent()->getLocalBounds()));
    setVisible(true);
    grabKeyboardFocus();
    selectAll();
    onEntered_ = std::move(onEntered);
}

void TypingBox::enter() {
    const auto onEntered = std::exchange(onEntered_, nullptr);
    setVisible(false);
    if (onEntered)
        onEntered(getText().trim().toStdString());
}

void TypingBox::dismiss() {
    onEntered_ = nullptr;
    setVisible(false);
}

void TypingBox::focusLost(FocusChangeType cause) {
    TextEditor::focusLost(cause);
    enter();
}

} // namespace stretto::ui
