#pragma once

#include "Ui/Commands/Commands.h"
#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// Finds any command of the menus by a few of its letters, and runs it.
void showCommandPalette(Session& session, Dialogs& dialogs, const Commands& commands);

} // namespace stretto::ui
