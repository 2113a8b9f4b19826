#pragma once

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// A field that appears over a name or a value. Return or a click elsewhere enters the text, and Escape does
/// not.
class TypingBox : public juce::TextEditor {
public:
    TypingBox();

    /// `area` is in its parent, within which it is kept. `title` is its accessible name.
    void open(std::string_view title, juce::Rectangle<int> area, std::string_view text,
              std::function<void(const std::string&)> onEntered);
    void enter();
    void dismiss();

private:
    void returnPressed() override { enter(); }
    void escapePressed() override { dismiss(); }
    void focusLost(FocusChangeType cause) override;

    std::function<void(const std::string&)> onEntered_;
};

} // namespace stretto::ui
