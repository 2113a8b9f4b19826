#pragma once

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// A viewport that leaves Home and the arrow keys to the window's commands.
class Scroller : public juce::Viewport {
public:
    enum class Direction { across, down };

    Scroller(juce::Component& content, Direction direction) {
        setViewedComponent(&content, false);
        setScrollBarsShown(direction == Direction::down, direction == Direction::across);
        setWantsKeyboardFocus(false);
    }

    bool keyPressed(const juce::KeyPress&) override { return false; }
};

} // namespace stretto::ui
