#pragma once

#include "Ui/Look/Theme.h"

#include <string_view>

namespace stretto::ui {

/// Takes UTF-8, and whatever else a file's name may hold.
juce::String toJuce(std::string_view text);

/// One line, cut short with an ellipsis.
void drawText(juce::Graphics& g, std::string_view text, juce::Rectangle<int> area, theme::TextStyle style,
              juce::Colour colour, juce::Justification justification = juce::Justification::centredLeft);

/// As many lines as there is room for.
void drawParagraph(juce::Graphics& g, std::string_view text, juce::Rectangle<int> area, juce::Colour colour,
                   juce::Justification justification = juce::Justification::topLeft);

/// A key like "Ctrl+S" on its cap, at the right of `area`. Returns the width that it took.
int drawKey(juce::Graphics& g, std::string_view key, juce::Rectangle<int> area);

int paragraphHeight(std::string_view text, int width);
int textWidth(std::string_view text, theme::TextStyle style);

void fillBox(juce::Graphics& g, juce::Rectangle<int> area, juce::Colour colour);
void fillRounded(juce::Graphics& g, juce::Rectangle<int> area, juce::Colour colour,
                 float corner = theme::corner);
void outlineRounded(juce::Graphics& g, juce::Rectangle<int> area, juce::Colour colour,
                    float corner = theme::corner);

/// A stretto: one subject, entering three times before it has ended.
void drawEmblem(juce::Graphics& g, juce::Rectangle<int> area);

enum class Icon {
    toStart,
    play,
    pause,
    stop,
    loop,
    metronome,
    down,
    up,
    left,
    right,
    plus,
    close,
    tick,
    power,
    automation,
    warning,
    frozen,
    audio,
    midi,
    metatrack,
    bus,
    folder,
    file
};

/// In the middle of `area`.
void drawIcon(juce::Graphics& g, Icon icon, juce::Rectangle<int> area, juce::Colour colour, float size = 16);

} // namespace stretto::ui
