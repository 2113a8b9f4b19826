#pragma once

#include "Ui/Commands/Commands.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// Record, the count-in and the punch range, for the Transport menu.
std::vector<Command> recordCommands(Session& session);

/// For the selected tracks.
Command armCommand(Session& session);

/// Those that cannot be armed are left out.
void setArmed(Session& session, const std::vector<TrackId>& tracks, bool armed);

/// Sets one end of the punch range.
void punchAt(Session& session, ClipEdge edge, Beats beat);
void togglePunch(Session& session, Beats beat);

} // namespace stretto::ui
