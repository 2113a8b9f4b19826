#pragma once

#include "Ui/Commands/Commands.h"
#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// Lists every command that has a key, menu by menu.
void showKeys(Dialogs& dialogs, const Commands& commands);

} // namespace stretto::ui
