#pragma once

#include "Ui/Arrangement/PointLane.h"

namespace stretto::ui {

/// On a point it moves the selected points, and on the curve a new one. Elsewhere it is a rubber band, and a
/// click adds a point. With Alt it draws freehand, and with Ctrl a straight line.
std::unique_ptr<Drag> dragInLane(PointLane& lane, const juce::MouseEvent& press);

} // namespace stretto::ui
