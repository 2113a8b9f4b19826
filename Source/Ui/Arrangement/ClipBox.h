#pragma once

#include "Ui/Arrangement/Timeline.h"

namespace stretto::ui {

/// Where a clip and its handles lie in a lane.
struct ClipBox : StackedClip {
    static constexpr int titleHeight = 15;

    juce::Rectangle<int> bounds{};
    /// Below the title, if there is one.
    juce::Rectangle<int> content{};
    /// Where its fade-in ends and its fade-out begins.
    juce::Range<int> unfaded{};
    /// Whether it has fades and a gain, and room to show their handles.
    bool hasHandles = false;
    /// Empty when there is no room for it.
    juce::Rectangle<int> gainHandle{};

    juce::Rectangle<int> fadeHandle(ClipEdge edge) const;
};

/// Those that reach into `columns`, from left to right, less any too small to add a pixel.
std::vector<ClipBox> clipBoxes(Timeline& timeline, const TrackId& track, juce::Range<int> columns,
                               int laneHeight);

/// What something that lasts for `span` fills of a lane.
juce::Rectangle<int> boundsInLane(const TimeAxis& axis, Interval<Beats> span, int laneHeight);

/// Its own name, or else its file's, its metatrack's or its track's.
std::string clipTitle(const Session& session, const Track& track, const Clip& clip);

} // namespace stretto::ui
