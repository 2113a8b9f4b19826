#pragma once

#include "Ui/Arrangement/ClipStacks.h"
#include "Ui/Arrangement/Dragging.h"
#include "Ui/Arrangement/NotePicture.h"
#include "Ui/Arrangement/RowLayout.h"
#include "Ui/Arrangement/TypingBox.h"

namespace stretto::ui {

/// The clip that a drop would make.
struct Landing {
    std::string title{};
    juce::Colour colour{};
    /// Empty for a new track.
    TrackId track{};
    /// Empty while its length is not known.
    Interval<Beats> span{};
    /// The pointer's, as in RowLayout.
    int y = 0;
};

/// What the ruler and the lanes share. Their left edges line up, so they also share x.
struct Timeline {
    /// The lanes of tempo and of markers, and the ruler.
    static constexpr int headHeight = 2 * theme::flagLaneHeight + theme::rulerHeight;

    explicit Timeline(Session& shared);

    /// The part of `sheet` that is over the rows.
    juce::Rectangle<int> lanes() const { return sheet.getLocalBounds().withTrimmedTop(headHeight); }
    Pointer pointerAt(juce::Point<float> onSheet, juce::ModifierKeys keys) const;
    Pointer pointerOf(const juce::MouseEvent& event);
    void repaint() const { sheet.getParentComponent()->repaint(); }

    /// On the grid, unless Shift is held.
    Beats snapped(Beats beat, juce::ModifierKeys keys) const;
    Interval<Beats> cellAt(Beats beat) const;
    std::vector<GridLine> grid(int left, int right) const;

    /// What lies behind a lane's content: the loop and the grid.
    void paintBackdrop(Canvas& canvas) const;
    /// What shows through its content: the numbered bars, the loop's ends and the markers.
    void paintGuides(Canvas& canvas) const;

    Session& session;
    TimeAxis axis;
    RowLayout rows;
    /// The pixels of the rows that are out of sight above.
    int rowScroll = 0;
    ClipStacks stacks{session};
    NotePictures notePictures;
    Lettering lettering;
    std::optional<Landing> landing;
    Dragging dragging{*this};
    /// Lies over the ruler and the lanes, and lets the mouse through. It is a child of the arrangement.
    juce::Component sheet;
    /// A child of `sheet`.
    TypingBox typing;
};

} // namespace stretto::ui
