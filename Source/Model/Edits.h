#pragma once

#include "Model/Project.h"

#include <functional>

// An edit is a pure function from a project to a project, which shares all that it did not change.
// One that cannot be made throws an Error.

namespace stretto {

/// Applies `change` to a copy of one track, or of the master.
Project withTrack(Project project, std::string_view id, const std::function<void(Track&)>& change);

/// Applies `change` to a copy of each track that `concerns` picks, and then looks among the copy's children.
Project withTracksWhere(Project project, const std::function<bool(const Track&)>& concerns,
                        const std::function<void(Track&)>& change);

/// Applies `change` to a copy of the instrument or effect that has this id.
Project withProcessor(Project project, std::string_view id,
                      const std::function<void(ProcessorSettings&)>& change);

/// Puts `track`, with all it holds, among the children of `parent`: before `index`, or last.
Project withTrackAdded(Project project, Track track, std::string_view parent = masterId,
                       std::size_t index = SIZE_MAX);

/// Removes a track, all it holds, and every send to those.
Project withTrackRemoved(Project project, std::string_view id);

/// Adds `effect` to the end of a track's chain.
Project withEffectAdded(Project project, std::string_view track, ProcessorSettings effect);

/// Moves an effect by some places along its chain, as far as there is room.
Project withEffectMoved(Project project, std::string_view track, std::string_view effectId, int places);

/// Removes an effect, and its automation.
Project withEffectRemoved(Project project, std::string_view track, std::string_view effectId);

/// Has a MIDI track play `instrument` (with none, General MIDI), and no longer a port. The automation of
/// the instrument that it replaces goes with it.
Project withInstrument(Project project, std::string_view track, std::optional<ProcessorSettings> instrument);

/// Gives an id to each track and processor that has none. The edits above do this for what they add.
Project withIds(Project project);

/// Nor does any track that it holds have one.
Track withoutSolos(Track track);

} // namespace stretto
