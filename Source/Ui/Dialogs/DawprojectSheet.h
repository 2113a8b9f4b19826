#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// Asks for a file, exports to it in the background, and says what had to be changed.
void showDawprojectExport(Session& session, Dialogs& dialogs);

} // namespace stretto::ui
