#pragma once

#include "Ui/Controls/Form.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// For the inspector: what a track listens to, and whether that is heard. Nothing for one that cannot record.
void addInputRows(Form& form, Session& session, const TrackId& track);

/// For the audio settings.
void addRecordingOffsetRow(Form& form, Session& session);

} // namespace stretto::ui
