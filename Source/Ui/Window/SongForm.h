#pragma once

#include "Ui/Controls/Form.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// The inspector's rows for what belongs to the whole project.
void addSongRows(Form& form, Session& session);

} // namespace stretto::ui
