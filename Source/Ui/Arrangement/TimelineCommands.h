#pragma once

#include "Ui/Arrangement/Timeline.h"
#include "Ui/Commands/Commands.h"

// Commands that depend on how the arrangement is laid out, or that open a field in it.

namespace stretto::ui {

/// All of the Clip menu.
std::vector<Command> clipCommands(Timeline& timeline);
/// Selecting nothing, and selecting tracks with the arrow keys.
std::vector<Command> selectingCommands(Timeline& timeline);

/// What a double-click does: shows a MIDI clip's notes or a metatrack clip's source, or renames an audio
/// clip.
void openSelectedClip(Timeline& timeline);

} // namespace stretto::ui
