#pragma once

#include "Ui/Arrangement/Timeline.h"

namespace stretto::ui {

/// Where files would land if they were dropped at a point of Timeline::sheet. Nothing outside it, or in a
/// song with no tracks.
std::optional<Landing> fileLandingAt(Timeline& timeline, const std::vector<Path>& files,
                                     juce::Point<int> point);

} // namespace stretto::ui
