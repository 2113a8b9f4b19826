#pragma once

#include "Model/ClipGroups.h"
#include "Ui/Controls/Commands.h"
#include "Ui/Session.h"

// What can be done to the selection, for the menu bar and the context menus alike.

namespace stretto::ui {

/// Cut, Copy, Paste, Duplicate, Delete and Select All: for Session::dockEditor, or else the arrangement.
std::vector<Command> editingCommands(Session& session);
std::vector<Command> selectedTrackCommands(Session& session);
std::vector<Command> selectedClipCommands(Session& session);

void duplicateSelectedTracks(Session& session);
void duplicateSelectedClips(Session& session);
void deleteSelectedClips(Session& session);
/// One undo step, or a part of the step of its `gesture`, that selects the clips it has moved or made.
void editAndSelect(Session& session, std::string name,
                   const std::function<EditedClips(const Project&)>& change, std::string_view gesture = {});
void unfreeze(Session& session, const std::vector<TrackId>& tracks);
/// Adds a clip of a metatrack to an audio track, or with none to a new one, and selects the clip.
void placeClipOf(Session& session, const TrackId& metatrack, Beats start, const TrackId& track);
/// Selects the metatrack that the selected clip plays, and expands it and those around it.
void showSourceOfSelectedClip(Session& session);

} // namespace stretto::ui
