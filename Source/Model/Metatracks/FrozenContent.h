#pragma once

#include "Model/Metatracks/TrackIndex.h"

// What goes into a track's frozen audio. Both its rendering and the check that it is still right start here.

namespace stretto {

/// The track less what stays live while it is frozen: its fader, pan, their automation, sends, mute and solo.
Track beforeItsFader(Track track);

bool isFaderLane(const AutomationLane& lane);

/// Whether solos inside the track leave the rest of it out, as they do unless all of it is soloed too.
bool isPartlySoloed(const TrackIndex& index, std::size_t track);

/// The tracks, inside it or not, of each device that it has a track of. From top to bottom.
std::vector<std::size_t> deviceMatesOf(const TrackIndex& index, std::size_t track);

std::optional<std::string> obstacleToFreezing(const TrackIndex& index, std::size_t track);

/// Whether a track in it, or in a source of its clips, passes `test`.
bool playsAnyTrack(const TrackIndex& index, std::size_t track, const std::function<bool(const Track&)>& test);

} // namespace stretto
