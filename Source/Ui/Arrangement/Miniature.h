#pragma once

#include "Ui/Arrangement/Timeline.h"

// Pictures of what clips and metatracks play. They cost only what is in the canvas's view.

namespace stretto::ui {

/// A track's colour, which is grey if nothing of it is heard, and faded if it is heard only through clips.
juce::Colour inkOf(const ShownTrack& track);

/// The notes, the waveform, or all that is played of the metatrack, for a clip that sounds over `span`.
void paintMaterial(Canvas& canvas, Timeline& timeline, const Clip& clip, const Transform& transform,
                   Interval<Beats> span, juce::Rectangle<int> area, Ink ink);

/// A thin line for each track inside a metatrack, in that track's colour.
void paintContents(Canvas& canvas, Timeline& timeline, const ShownTrack& metatrack,
                   juce::Rectangle<int> area);

} // namespace stretto::ui
