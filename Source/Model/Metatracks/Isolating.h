#pragma once

#include "Model/Project.h"

namespace stretto {

/// A project made only to render a Freeze from.
struct Isolation {
    /// In it, the track's output is what comes before its fader.
    Project project{};
    /// For each bus outside the track that is sent sound from inside, the plain bus that gathers it.
    std::map<TrackId, TrackId> taps{};
};

/// Keeps the track where it stands in time and pitch, with the events of its device mates and the sources of
/// its clips. Nothing else is heard, and no mute or solo outside it applies.
Isolation isolateTrack(const Project& project, std::string_view track);

} // namespace stretto
