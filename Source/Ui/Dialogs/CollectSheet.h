#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// Collects the files of a project that has been saved, behind a progress bar, as one undo step. Calls
/// `changed` if there were any.
void showCollecting(Session& session, Dialogs& dialogs, std::function<void()> changed);

} // namespace stretto::ui
