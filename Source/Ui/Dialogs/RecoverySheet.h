#pragma once

#include "Ui/Dialogs/FileSheets.h"

namespace stretto::ui {

/// Lists the work that was left unsaved, to be discarded, kept for later, or have its folder passed to
/// `recover`.
void showLeftWork(Dialogs& dialogs, const Path& recoveryRoot, FileChosen recover);

} // namespace stretto::ui
