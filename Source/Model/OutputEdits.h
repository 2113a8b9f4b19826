#pragma once

#include "Model/Project.h"

#include <span>

// Edits of what several MIDI tracks play. Those of one track are in Edits.h.

namespace stretto {

/// The track itself if it is one, or else all those inside it, from top to bottom.
std::vector<const Track*> midiTracksIn(const Track& track);

/// With "", each goes back to the instrument that it had.
Project withPortOfEach(Project project, std::span<const TrackId> players, const std::string& port);

/// With no `type`, General MIDI. `file` is a sound font's. A track that has an instrument of that type
/// already keeps its settings and its automation.
Project withInstrumentOfEach(Project project, std::span<const TrackId> players, std::string_view type,
                             const Path& file = {});

} // namespace stretto
