#pragma once

#include "Ui/Controls/KeyedChildren.h"
#include "Ui/PianoRoll/RollView.h"

namespace stretto::ui {

/// Ticks the lanes that are shown. It marks those that the selected track has events in.
juce::PopupMenu valueLaneMenu(Session& session);

/// The lanes under the notes, each beside its name.
class LaneStack : public juce::Component {
public:
    explicit LaneStack(RollView& view);

    /// Follows the settings, and returns the height that it would like.
    int update();

private:
    void resized() override;

    RollView& view_;
    std::vector<juce::Component*> shown_;
    KeyedChildren<juce::Component> rows_{*this};
};

} // namespace stretto::ui
