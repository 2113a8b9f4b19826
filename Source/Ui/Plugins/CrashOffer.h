#pragma once

#include "Ui/Session.h"

namespace stretto::ui {

/// Names the workspace's shunned plug-ins, whose crashes `noteFolder` tells of, and asks whether to go on
/// without them. If not, `reopen` is called.
void offerToShunPlugins(Session& session, const Path& noteFolder, const std::function<void()>& reopen);

} // namespace stretto::ui
