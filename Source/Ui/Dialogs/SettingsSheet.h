#pragma once

#include "Ui/Dialogs/Dialogs.h"

namespace stretto::ui {

/// The sound device, the cache and the sound font. Each change takes effect at once.
void showAudioSettings(Session& session, Dialogs& dialogs);

} // namespace stretto::ui
