#pragma once

#include "Ui/Commands/Commands.h"
#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// The MIDI ports as they come and go, with their options, above a monitor of what passes them.
void showMidiPorts(Session& session, Dialogs& dialogs, const Commands& commands);

} // namespace stretto::ui
