#pragma once

#include "Model/ClipEdits.h"
#include "Notation/Score.h"

// Edits of the clips that are typed as text. They are here because Model does not know the notation.

namespace stretto {

/// Gives a MIDI clip this text. With its `score` the clip also takes on its notes, lyrics and length, and
/// keeps its controllers. With null, for a text that has an error, it keeps its notes.
Project withTypedText(Project project, const ClipRef& clip, std::string text, const notation::Score* score);

struct AddedClip {
    Project project;
    ClipRef clip;
};

/// Adds a typed clip of one empty bar: on `track` if that is a MIDI track, and otherwise on a new one beside
/// it. It starts in the bar of `beat`, or in the first after it that is free.
AddedClip addTypedClip(Project project, const TrackId& track, Beats beat);

/// Gives the song, where the clip starts, the tempo and the time signature that its text states.
Project withTypedTempo(Project project, const ClipRef& clip, const notation::Heading& heading);

} // namespace stretto
