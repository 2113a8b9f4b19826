#pragma once

#include "Ui/Arrangement/NotePicture.h"
#include "Ui/Session.h"

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// What the ruler and the lanes share. Their left edges line up, so they also share x.
struct Timeline {
    Session& session;
    TimeAxis axis{};
    NotePictures notePictures{};
    /// The track whose row a pointer is over, or "".
    std::function<TrackId(const juce::MouseEvent&)> trackUnder{};

    /// On the grid, unless Shift is held.
    Beats snapped(Beats beat, juce::ModifierKeys keys) const {
        return std::max(Beats{0}, keys.isShiftDown() ? beat : axis.snap(*session.project().meter, beat));
    }
    Beats beatUnder(const juce::MouseEvent& event) const {
        return snapped(axis.beatAt(event.position.x), event.mods);
    }
};

} // namespace stretto::ui
