#pragma once

#include "Ui/Controls/Commands.h"
#include "Ui/Session.h"

// What can be done to the selection, for the menu bar and the context menus alike.

namespace stretto::ui {

std::vector<Command> selectedTrackCommands(Session& session);
std::vector<Command> selectedClipCommands(Session& session);

void duplicateSelectedTracks(Session& session);
void duplicateSelectedClip(Session& session);
void unfreeze(Session& session, const std::vector<TrackId>& tracks);
/// Adds a clip of a metatrack to an audio track, or with none to a new one, and selects the clip.
void placeClipOf(Session& session, const TrackId& metatrack, Beats start, const TrackId& track);
/// Selects the metatrack that the selected clip plays, and expands it and those around it.
void showSourceOfSelectedClip(Session& session);

} // namespace stretto::ui
