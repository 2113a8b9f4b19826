#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// Asks for a format and a file. The workspace writes it, and the banner says what it could not hold.
void showMidiExport(Session& session, Dialogs& dialogs);

} // namespace stretto::ui
