#pragma once

#include "Model/Metatracks/Outcome.h"

namespace stretto {

/// Why the track cannot be bounced, or nothing when it can.
std::optional<std::string> obstacleToBouncing(const Project& project, std::string_view track);

/// Mutes a track and puts an audio track after it, which plays `audio` through the same fader, pan,
/// automation and sends. Each of Freeze::sends gets a track too, which is heard only in its bus.
Outcome bounceTrack(const Project& project, std::string_view track, const Freeze& audio);

} // namespace stretto
