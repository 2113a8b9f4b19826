#pragma once

#include "Model/ClipGroups.h"
#include "Ui/Commands/Commands.h"
#include "Ui/Session.h"

// What can be done to the selection, for the menu bar and the context menus alike.

namespace stretto::ui {

/// Cut, Copy, Paste, Duplicate, Delete and Select All: for Session::dockEditor, or else the arrangement.
std::vector<Command> editingCommands(Session& session);
std::vector<Command> selectedTrackCommands(Session& session);
std::vector<Command> selectedClipCommands(Session& session);

void duplicateSelectedTracks(Session& session);
void deleteSelectedTracks(Session& session);
/// Before the child of `parent` that is now at `index`, or last.
void moveSelectedTracks(Session& session, const TrackId& parent, std::size_t index = SIZE_MAX);
void unfreeze(Session& session, const std::vector<TrackId>& tracks);
/// Adds a clip of a metatrack to an audio track, or with none to a new one, and selects the clip.
void placeClipOf(Session& session, const TrackId& metatrack, Beats start, const TrackId& track);

/// One undo step, or a part of the step of its `gesture`, that selects the clips it has moved or made.
void editAndSelect(Session& session, std::string name,
                   const std::function<EditedClips(const Project&)>& change, std::string_view gesture = {});
/// Like "Move Clip" or "Move Clips".
std::string nameForClips(std::string_view verb, const ClipRefs& clips);
/// The playhead is on a frame. This is the round beat that it was sent to, if there is one that near.
Beats beatOfPlayhead(const Session& session);

/// The selected clips, or with none all those in the selected tracks.
void splitSelectionAt(Session& session, Beats beat);
void renameClips(Session& session, const ClipRefs& clips, const std::string& name);
/// Has a clip heard in place of those that it overlaps, and selects it.
void chooseTake(Session& session, const ClipRef& clip);
bool hasClipsToPaste(const Session& session);
/// On the selected track.
void pasteClipsAt(Session& session, Beats beat);
/// Selects the metatrack that the selected clip plays, and expands it and those around it.
void showSourceOfSelectedClip(Session& session);

} // namespace stretto::ui
