#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// Asks what to export and where, renders it on a thread of its own, and reports the levels.
void showExport(Session& session, Dialogs& dialogs);

} // namespace stretto::ui
