#pragma once

#include "Ui/Arrangement/Timeline.h"

// Pictures of what clips and metatracks play. They cost only what `g` is clipped to.

namespace stretto::ui {

/// `area` cut down to a little more than is being drawn, so a clip of any length costs the same.
juce::Rectangle<int> nearView(const juce::Graphics& g, juce::Rectangle<int> area, int margin = 0);

/// A track's colour, which is grey if nothing of it is heard, and faded if it is heard only through clips.
juce::Colour inkOf(const ShownTrack& track);

/// A clip's notes, its waveform, or all that it plays of its metatrack.
void paintMaterial(juce::Graphics& g, Timeline& timeline, const Clip& clip, const Transform& transform,
                   juce::Rectangle<int> area, juce::Colour ink);

/// A thin line for each track inside a metatrack, in that track's colour.
void paintContents(juce::Graphics& g, Timeline& timeline, const ShownTrack& metatrack,
                   juce::Rectangle<int> area);

/// From the start of the first clip inside a metatrack to the end of the last. Nothing when it has none.
std::optional<Interval<Beats>> extentOf(const Session& session, const TrackId& metatrack);

} // namespace stretto::ui
