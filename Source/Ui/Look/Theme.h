#pragma once

#include <juce_gui_basics/juce_gui_basics.h>

#include <array>

/// Every colour, shared size and font of the window.
namespace stretto::ui::theme {

// Surfaces, from the deepest to the nearest.
inline const juce::Colour well{0xff141518};
inline const juce::Colour panel{0xff1e2024};
inline const juce::Colour raised{0xff2c2f36};
/// Between surfaces, and for text on a bright colour.
inline const juce::Colour seam{0xff0b0c0e};
inline const juce::Colour outline{0xff41454e};
inline const juce::Colour scrim{0xa0000000};
/// These three go over another colour.
inline const juce::Colour hover{0x14ffffff};
inline const juce::Colour barLine{0x10ffffff};
inline const juce::Colour beatLine{0x08ffffff};

inline const juce::Colour text{0xffe9ebee};
inline const juce::Colour dimText{0xffb0b6c0};
inline const juce::Colour disabledText{0xff646a74};

inline const juce::Colour accent{0xffffb454};
inline const juce::Colour mute{0xff7fb8ff};
inline const juce::Colour danger{0xffff7272};
inline const juce::Colour signal{0xff5fd99a};
inline const juce::Colour hotSignal{0xffe9d75c};
inline const juce::Colour marker{0xff7fd6c8};
inline const juce::Colour frost{0xffa8dcff};
inline const juce::Colour typedCaption{0xffc9a2f2};
inline const juce::Colour soundingNote{0xff9a5f14};
/// The master's colour, and that of whatever is not heard.
inline const juce::Colour neutral{0xff9aa1ad};

// The piano roll's.
inline const juce::Colour whiteKey{0xffc9cdd4};
inline const juce::Colour blackKeyRow{0xff181a1d};
/// Over what lies outside a clip.
inline const juce::Colour shade{0x900b0c0e};

struct TrackColour {
    const char* name;
    juce::Colour colour;
};

inline const std::array<TrackColour, 10> trackColours{{{"Coral", juce::Colour{0xfff2837a}},
                                                       {"Apricot", juce::Colour{0xfff2a566}},
                                                       {"Gold", juce::Colour{0xffe3c765}},
                                                       {"Lime", juce::Colour{0xffa9d16f}},
                                                       {"Jade", juce::Colour{0xff66cf9c}},
                                                       {"Lagoon", juce::Colour{0xff5cc8d1}},
                                                       {"Sky", juce::Colour{0xff6fb0f2}},
                                                       {"Iris", juce::Colour{0xff979bf5}},
                                                       {"Lilac", juce::Colour{0xffc392ee}},
                                                       {"Rose", juce::Colour{0xffee8bbd}}}};

inline constexpr int gap = 8;
inline constexpr int halfGap = 4;
inline constexpr float corner = 4;
inline constexpr int controlHeight = 24;
inline constexpr int smallControlHeight = 18;
inline constexpr int scrollBarSize = 10;

inline constexpr int minWindowWidth = 1024;
inline constexpr int minWindowHeight = 600;
inline constexpr int menuBarHeight = 28;
inline constexpr int transportHeight = 48;
inline constexpr int inspectorWidth = 224;
inline constexpr int headerWidth = 248;
inline constexpr int rulerHeight = 32;
inline constexpr int flagLaneHeight = 16;
inline constexpr int minRowHeight = 44;
inline constexpr int maxFittedRowHeight = 88;
inline constexpr int maxRowHeight = 240;
inline constexpr int automationRowHeight = 64;
inline constexpr int dockTabHeight = 32;
inline constexpr int minDockHeight = 256;
inline constexpr int stripWidth = 104;
inline constexpr int typedLineHeight = 20;
inline constexpr int lineNumberWidth = 48;
inline constexpr int referenceWidth = 340;
/// Of a page of sheet music.
inline constexpr int pageWidth = 794;

inline constexpr int keyboardWidth = 120;
inline constexpr int keyLength = 64;
inline constexpr int minKeyHeight = 4;
/// The least that has room for a name.
inline constexpr int namedKeyHeight = 12;
inline constexpr int keyHeight = 18;
inline constexpr int maxKeyHeight = 40;
inline constexpr int minNoteWidth = 4;
inline constexpr int valueLaneHeight = 56;
inline constexpr int eventListWidth = 496;
inline constexpr int eventRowHeight = 20;

inline constexpr const char* fontFamily = "Inter";
inline constexpr const char* fixedFontFamily = "DejaVu Sans Mono";
/// A line's height, in ems.
inline constexpr float lineHeight = 1.21f;

/// Its size is the em, in pixels.
struct TextStyle {
    float size = 0;
    bool strong = false;

    juce::Font font() const { return {size * lineHeight, strong ? juce::Font::bold : juce::Font::plain}; }
};

inline constexpr TextStyle scaleMark{9.5f};
inline constexpr TextStyle caption{11};
inline constexpr TextStyle strongCaption{11, true};
inline constexpr TextStyle body{12.5f};
inline constexpr TextStyle strongBody{12.5f, true};
inline constexpr TextStyle readout{15};
inline constexpr TextStyle typed{16.5f};
inline constexpr TextStyle heading{18, true};
/// The smallest and the largest that lyrics are, by the height of the dock.
inline constexpr TextStyle smallLyrics{26, true};
inline constexpr TextStyle largeLyrics{56, true};

} // namespace stretto::ui::theme
