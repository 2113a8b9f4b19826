#pragma once

#include "Model/Project.h"

// Edits that give a track its place among the others.

namespace stretto {

/// Adds an empty track with a name of its own, like "Audio 2": last in `beside` if that is a metatrack,
/// and otherwise just after it.
Project withNewTrack(Project project, TrackType type, std::string_view beside = masterId);

/// Makes a track the child of `parent` at `index`, or its last. Sends to it are kept.
Project withTrackMoved(Project project, std::string_view id, std::string_view parent,
                       std::size_t index = SIZE_MAX);

/// Moves a track by some places among its siblings, as far as there is room.
Project withTrackShifted(const Project& project, std::string_view id, int places);

/// The first track that `after` has and `before` has not, or "".
TrackId trackAddedTo(const Project& before, const Project& after);

} // namespace stretto
