#pragma once

#include "Ui/Look/Theme.h"

#include <map>
#include <string>

namespace stretto::ui {

/// Keeps pictures of lines of text, so that a line is shaped and drawn once and not in every frame.
class Lettering {
public:
    /// A mask with `scale` pixels to each of the window's. It lasts until the next call.
    const juce::Image& of(const std::string& text, theme::TextStyle style, float scale);

private:
    std::map<std::tuple<std::string, float, bool, float>, juce::Image, std::less<>> masks_;
};

} // namespace stretto::ui
