#pragma once

#include "Model/Metatracks/Losses.h"
#include "Model/Metatracks/TrackIndex.h"

namespace stretto {

/// Moves `tracks`, none of which holds another, into `parent` before the child that is now at `place`, and
/// folds the difference into them. `index` is that of `project`.
Project withTracksRelocated(const Project& project, const TrackIndex& index,
                            const std::vector<std::size_t>& tracks, std::size_t parent, std::size_t place,
                            Losses& losses);

/// Tells `losses` of tracks that solos would treat differently, and of events that would change places.
void compareArrangements(const Project& before, const Project& after, Losses& losses);

} // namespace stretto
