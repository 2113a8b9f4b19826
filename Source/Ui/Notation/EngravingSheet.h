#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// Engraves a text in the background, then shows the pages and offers to save them as a PDF.
void showEngraving(Session& session, Dialogs& dialogs, std::string text);

} // namespace stretto::ui
