#pragma once

#include "Model/ClipGroups.h"
#include "Model/Metatracks/Outcome.h"

// `source` is the project that things were copied from, as it was then. It may be another song.

namespace stretto {

/// Takes the clips of the track `from` to the track `to`, and those of other tracks as many lanes up or down.
/// A lane is an audio or MIDI track that is not folded away. Nothing when a clip would find none of its kind.
std::optional<TrackChanges> shiftAcrossLanes(const Project& project, const Project& source,
                                             const ClipRefs& clips, const TrackId& from, const TrackId& to);

/// The first of the tracks that have the clips. There must be a clip.
TrackId topTrackOf(const Project& project, const ClipRefs& clips);

/// The earliest starts at `beat`, and the topmost is on `track`. If they do not fit there, they go on their
/// own tracks.
EditedClips pasteClips(const Project& project, const Project& source, const ClipRefs& clips, Beats beat,
                       const TrackId& track);

/// Puts copies of the tracks just after `neighbour`, or with none last. Sends and clips that lead to tracks
/// which the project does not have are left out. Outcome::track is the first copy.
Outcome pasteTracks(const Project& project, const Project& source, const std::vector<TrackId>& tracks,
                    const TrackId& neighbour);

} // namespace stretto
