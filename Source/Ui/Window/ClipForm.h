#pragma once

#include "Ui/Controls/Form.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// Adds the settings of an audio or metatrack clip. A MIDI clip has none.
void addClipRows(Form& form, Session& session, const ClipRef& clip);

} // namespace stretto::ui
