#pragma once

#include "Model/ClipEdits.h"

// Edits of several clips at once, on any tracks. As in ClipEdits.h, their beats are the project's.

namespace stretto {

/// A project, and where the clips that an edit moved or made are in it.
struct EditedClips {
    Project project{};
    ClipRefs clips{};
};

/// Where the clips of each track go. Those of a track that it leaves out stay on that track.
using TrackChanges = std::map<TrackId, TrackId>;

/// From the top track to the bottom one.
ClipRefs allClips(const Project& project);

/// From the start of the first to the end of the last. There must be a clip.
Interval<Beats> spanOfClips(const Project& project, const ClipRefs& clips, const AudioLengths& audioLengths);

/// Applies `change` to a copy of each.
Project withClips(Project project, const ClipRefs& clips, const std::function<void(Clip&)>& change);

/// Moves the same edge of each by `distance`, as far as its own material allows.
Project withClipsTrimmed(const Project& project, const ClipRefs& clips, ClipEdge edge, Beats distance,
                         const AudioLengths& audioLengths);

/// These pass over the clips that have no gain, or are not audio.
Project withClipsAmplified(Project project, const ClipRefs& clips, double decibels);
inline constexpr double maxClipGainDb = 24;
Project withClipsReversed(Project project, const ClipRefs& clips);

Project withClipsRemoved(Project project, const ClipRefs& clips);

/// They all move by one distance, which is cut short if one would start before its track does. A clip
/// that goes to another track is put after the clips there.
EditedClips moveClips(const Project& project, const ClipRefs& clips, Beats distance,
                      const TrackChanges& tracks = {});

/// Adds copies where moveClips() would put them. `source` has the clips, and may be an earlier state of
/// `project` or another song.
EditedClips copyClips(const Project& project, const Project& source, const ClipRefs& clips, Beats distance,
                      const TrackChanges& tracks = {});

/// Adds copies that begin where the last of the clips ends.
EditedClips duplicateClips(const Project& project, const ClipRefs& clips, const AudioLengths& audioLengths);

} // namespace stretto
