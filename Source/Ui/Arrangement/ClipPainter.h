#pragma once

#include "Ui/Arrangement/Timeline.h"

namespace stretto::ui {

/// Where a clip and its handles lie in a lane.
struct ClipBox {
    static constexpr int handleSize = 7;

    Interval<Beats> span{};
    juce::Rectangle<int> bounds{};
    /// Below the title, if there is one.
    juce::Rectangle<int> content{};
    /// Where its fade-in ends and its fade-out begins.
    juce::Range<int> unfaded{};

    juce::Rectangle<int> fadeHandle(ClipEdge edge) const;
};

ClipBox boxOf(const Timeline& timeline, const ShownTrack& track, const Clip& clip, int laneHeight);

/// These draw only what `g` is clipped to.
void paintClips(juce::Graphics& g, Timeline& timeline, const ShownTrack& track, int laneHeight);
/// A metatrack's outline: a thin line of what each track inside it plays.
void paintMetatrack(juce::Graphics& g, Timeline& timeline, const ShownTrack& metatrack, int laneHeight);
/// The clip that a metatrack which is being dragged would become.
void paintLanding(juce::Graphics& g, const Timeline& timeline, const Landing& landing, int laneHeight);

} // namespace stretto::ui
