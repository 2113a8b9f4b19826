#pragma once

#include "Ui/Arrangement/NotePicture.h"
#include "Ui/Session.h"

#include <juce_gui_basics/juce_gui_basics.h>

namespace stretto::ui {

/// Where a metatrack whose header is being dragged would be placed.
struct Landing {
    TrackId metatrack{};
    /// Empty for a new track.
    TrackId track{};
    Beats start{};
    /// The pointer's, in the list of rows.
    int y = 0;
};

/// What the ruler and the lanes share. Their left edges line up, so they also share x.
struct Timeline {
    Session& session;
    TimeAxis axis{};
    NotePictures notePictures{};
    /// The track whose row a pointer is over, or "".
    std::function<TrackId(const juce::MouseEvent&)> trackUnder{};
    std::optional<Landing> landing{};

    /// On the grid, unless Shift is held.
    Beats snapped(Beats beat, juce::ModifierKeys keys) const {
        return std::max(Beats{0}, keys.isShiftDown() ? beat
                                                     : session.snap().nearest(*session.project().meter, beat,
                                                                              axis.pixelsPerBeat));
    }
    Beats beatUnder(const juce::MouseEvent& event) const {
        return snapped(axis.beatAt(event.position.x), event.mods);
    }
};

} // namespace stretto::ui
