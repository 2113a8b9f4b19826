#pragma once

#include <algorithm>

/// Where things lie in a window of 1280 by 720 that has no stored layout. No task holds a pixel of its own.
namespace stretto::test::layout {

struct Spot {
    int x = 0;
    int y = 0;
};

inline constexpr Spot fileMenu{8, 14};
inline constexpr Spot blankMenuBar{900, 14};

// In the margins of two sheets. No narrower or shorter sheet reaches them.
inline constexpr Spot fileSheet{290, 270};
inline constexpr Spot exportReport{430, 270};

// In the inspector, with a metatrack clip selected and the dock closed.
inline constexpr Spot clipSpeedField{140, 204};
inline constexpr Spot clipPitchField{140, 232};

/// In the Effects tab, with an EQ first in the chain.
inline constexpr Spot eqMidHandle{534, 622};
inline constexpr Spot eqMidHandleLowered{534, 646};

/// Zoomed to fit, with so few tracks that all have their full height.
struct Arrangement {
    static constexpr int left = 472;
    static constexpr int width = 798;
    static constexpr int top = 140;
    static constexpr int rowHeight = 88;

    double songBeats = 0;

    int x(double beat) const { return left + static_cast<int>(beat * width / (1.02 * songBeats)); }
    static int y(int row) { return top + row * rowHeight; }

    Spot ruler(double beat) const { return {x(beat), top - 8}; }
    static Spot header(int row) { return {330, y(row) + 64}; }
    static Spot soloButton(int row) { return {441, y(row) + 15}; }

    Spot lane(int row, double beat) const { return {x(beat), y(row) + 64}; }
    Spot clipTitle(int row, double beat) const { return {x(beat), y(row) + 3}; }
    Spot clipEnd(int row, double beat) const { return {x(beat) - 3, y(row) + 64}; }
    Spot fadeOutHandle(int row, double beat) const { return {x(beat) - 4, y(row) + 21}; }

    // In the volume lane under a track.
    Spot fullVolume(int row, double beat) const { return {x(beat), y(row + 1) + 21}; }
    Spot lowVolume(int row, double beat) const { return {x(beat), y(row + 1) + 46}; }
};

/// Fitted to four bars, and to the keys of its notes.
struct PianoRoll {
    static constexpr int left = 120;
    static constexpr int pixelsInFourBars = 1134;
    static constexpr int top = 423;
    static constexpr int height = 231;

    // What it shows while there are no notes.
    int lowestKey = 59;
    int highestKey = 74;

    Spot at(double beat, int key) const {
        const int keyHeight = std::min(18, height / (highestKey - lowestKey + 3));
        return {left + static_cast<int>(beat * pixelsInFourBars / 16),
                top + (height + (lowestKey + highestKey - 2 * key) * keyHeight) / 2};
    }
};

} // namespace stretto::test::layout
