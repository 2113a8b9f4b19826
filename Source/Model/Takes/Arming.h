#pragma once

#include "Model/ClipEdits.h"

// Making a project ready to record. Arming a track thaws it and all around it, as any edit of its sound does.

namespace stretto {

/// Audio and MIDI tracks can.
bool canBeArmed(const Track& track);

/// From the top one to the bottom one. The project must outlive them.
std::vector<PlacedTrack> armedTracks(const Project& project);

/// Disarms a track and all that it holds.
Project withTrackDisarmed(Project project, std::string_view track);

/// A punch range that has no span yet takes the loop's, or else four bars from the one that `beat` is in.
Project withPunchToggled(Project project, Beats beat);

/// Moves one edge of the punch range and switches it on. If the other is in the way, it goes a bar further.
Project withPunchEdge(Project project, ClipEdge edge, Beats beat);

/// What to play while recording: armed audio tracks leave out what they have inside `punch`, or with none,
/// all that they have.
Project withRoomForTakes(Project project, const std::optional<Interval<Beats>>& punch,
                         const AudioLengths& audioLengths);

} // namespace stretto
