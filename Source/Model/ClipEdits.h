#pragma once

#include "Model/ClipTiming.h"

// Edits of clips. Their beats are the project's: where the clip sounds, after every transform.

namespace stretto {

struct ClipRef {
    TrackId track{};
    std::size_t index = 0;

    auto operator<=>(const ClipRef&) const = default;
};

using ClipRefs = std::vector<ClipRef>;

enum class ClipEdge { start, end };

/// Null when there is none.
const Clip* findClip(const Project& project, const ClipRef& clip);

/// Throws an Error when there is none.
const Clip& requireClip(const Track& track, std::size_t index);

/// Whether clips of this kind can lie on the track.
bool canHold(const Track& track, const Clip& clip);

/// How early, in the project's beats, an edit may have a clip start on a track with that transform: where the
/// track begins or, for a take that was recorded before that, where the song does.
Beats earliestStart(const Clip& clip, const Transform& transform);

/// Null for a MIDI clip.
const ClipShape* shapeOf(const Clip& clip);
ClipShape* shapeOf(Clip& clip);

/// Applies `change` to a copy of one clip.
Project withClip(Project project, const ClipRef& clip, const std::function<void(Clip&)>& change);

/// Adds an empty MIDI clip that sounds over `span`, as the last clip of a MIDI track.
Project withEmptyClip(Project project, std::string_view track, Interval<Beats> span);

/// Moves one edge as near to `beat` as the material allows. What the clip keeps sounds when it did, so
/// the start of a loop moves by whole passes.
Project withClipTrimmed(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                        const AudioLengths& audioLengths);

/// Has the fade at one edge of an audio or metatrack clip reach to `beat`, or as far as the other fade.
Project withClipFaded(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                      const AudioLengths& audioLengths);

/// Has an audio or metatrack clip play the same material at another speed, from the same start.
Project withClipSpeed(Project project, const ClipRef& clip, double speed);

/// Changes that speed to bring one edge as near to `beat` as its range allows. The other edge stays.
Project withClipStretched(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                          const AudioLengths& audioLengths);

/// Has a metatrack clip repeat what it plays now for as long as it is made, or no longer repeat.
Project withClipLooped(Project project, const ClipRef& clip, bool loops, const AudioLengths& audioLengths);

/// An audio clip that begins to follow is taken to be in the tempo at its start, so it keeps its pace there.
Project withClipFollowingTempo(Project project, const ClipRef& clip, bool follows);

} // namespace stretto
