#pragma once

#include "Model/Metatracks/Outcome.h"

// These change the tree and not the sound: what a track no longer gets from the metatracks around it, or now
// gets from others, is folded into the track. In a selection, a track that is inside another goes with that.

namespace stretto {

/// Puts the tracks in a new metatrack, inside the innermost one that holds them all.
Outcome groupTracks(const Project& project, const std::vector<TrackId>& tracks);

/// Puts the tracks in `parent`, which may be the master: before the child that is now at `index`, or last.
Outcome moveTracks(const Project& project, const std::vector<TrackId>& tracks, std::string_view parent,
                   std::size_t index = SIZE_MAX);

/// Replaces a metatrack with its children. If clips play it, a muted copy stays for them.
Outcome ungroupMetatrack(const Project& project, std::string_view metatrack);

/// Ungroups a metatrack and every one inside it.
Outcome flattenMetatrack(const Project& project, std::string_view metatrack);

} // namespace stretto
