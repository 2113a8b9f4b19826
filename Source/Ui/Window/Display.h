#pragma once

#include <chrono>
#include <string>

// What JUCE does not tell of the display.

namespace stretto::ui {

/// Blocks until the display has something to say, such as a key or a move of the mouse, and hands that to
/// its window. Returns whether there was anything. It runs no timers and no messages meanwhile.
bool awaitDisplayEvent(std::chrono::milliseconds patience);

/// The desktop's X resources, as `xrdb -query` prints them.
std::string displayResources();

} // namespace stretto::ui
