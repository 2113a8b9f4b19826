#pragma once

#include "Model/ClipTiming.h"

// Edits of clips. Their beats are the project's: where the clip sounds, after every transform.

namespace stretto {

struct ClipRef {
    TrackId track{};
    std::size_t index = 0;

    bool operator==(const ClipRef&) const = default;
};

enum class ClipEdge { start, end };

/// Null when there is none.
const Clip* findClip(const Project& project, const ClipRef& clip);

/// Whether clips of this kind can lie on the track.
bool canHold(const Track& track, const Clip& clip);

/// Applies `change` to a copy of one clip.
Project withClip(Project project, const ClipRef& clip, const std::function<void(Clip&)>& change);

Project withClipRemoved(Project project, const ClipRef& clip);

/// Has the clip sound from `start` on `track`, but not before that track begins. On another track it
/// becomes the last clip.
Project withClipMoved(Project project, const ClipRef& clip, std::string_view track, Beats start);

/// Moves one edge as near to `beat` as the material allows. What the clip keeps sounds when it did.
Project withClipTrimmed(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                        const AudioLengths& audioLengths);

/// Has the fade at one edge of an audio clip reach to `beat`, or as far as the other fade.
Project withClipFaded(Project project, const ClipRef& clip, ClipEdge edge, Beats beat,
                      const AudioLengths& audioLengths);

} // namespace stretto
