#pragma once

#include "Dsp/ProcessorType.h"
#include "Ui/Session.h"

namespace stretto::ui {

/// Lists the plug-ins of a role, while it scans for any that are new. `chosen` is called once it has closed.
void browsePlugins(Session& session, ProcessorRole role,
                   std::function<void(const ProcessorSettings&)> chosen);

} // namespace stretto::ui
