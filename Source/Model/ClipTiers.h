#pragma once

#include "Model/ClipTiming.h"

// Clips that lie on top of one another, as the takes of a recording do.

namespace stretto {

/// Where a clip is shown in its track's lane.
struct StackedClip {
    std::size_t index = 0;
    Interval<Beats> span{};
    /// 0 for the top. Below it are the muted clips that overlap others, and any that would be hidden.
    int tier = 0;
    /// How many tiers lie below the top, among the clips that overlap it directly or by way of others.
    int lowerTiers = 0;
};

/// In the order of their starts. Every clip has a part that no later one on its tier covers.
std::vector<StackedClip> stackClips(const PlacedTrack& track, const ClipTiming& timing);

} // namespace stretto
