#pragma once

#include "Ui/Arrangement/Timeline.h"

// The punch range, along the bottom of the ruler.

namespace stretto::ui {

void paintPunchBar(Canvas& canvas, const Timeline& timeline);

/// When `point`, in the ruler, is on one end of the bar: the other end.
std::optional<Beats> punchEndOpposite(const Timeline& timeline, juce::Point<int> point);

/// For a press on the ruler that takes an end of the bar, or that with Alt draws a new one. Otherwise null.
std::unique_ptr<Drag> dragPunchBar(Timeline& timeline, const Pointer& pointer, juce::Point<int> point);

void addPunchItems(juce::PopupMenu& menu, Session& session, Beats beat);

} // namespace stretto::ui
