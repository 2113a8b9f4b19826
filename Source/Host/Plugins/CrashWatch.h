#pragma once

#include "Dsp/Plugins/PluginType.h"

namespace stretto {

/// Main thread. From now on, a crash inside this plug-in is reported as an error that names it, and noted in
/// `noteFolder` unless that is empty. The program then ends with status 1, leaving no file half written.
void watchForCrashes(const PluginInfo& plugin, const Path& noteFolder);

} // namespace stretto
