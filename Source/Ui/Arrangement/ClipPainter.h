#pragma once

#include "Ui/Arrangement/ClipBox.h"

namespace stretto::ui {

/// The clip at `pointedAt` shows its handles, as those that are selected do.
void paintClips(Canvas& canvas, Timeline& timeline, const ShownTrack& track, int laneHeight,
                std::optional<std::size_t> pointedAt);
/// A metatrack's outline: a thin line of what each track inside it plays.
void paintMetatrack(Canvas& canvas, Timeline& timeline, const ShownTrack& metatrack, int laneHeight);
/// In a Pointer's coordinates.
void paintLanding(juce::Graphics& g, const Timeline& timeline, const Landing& landing);

} // namespace stretto::ui
