#pragma once

#include "Dsp/Plugins/PluginType.h"
#include "Model/ProcessorSettings.h"

namespace stretto {

/// One of our own, or a plug-in that has been scanned and works. Null when there is none. It is never slow.
const ProcessorType* knownTypeOf(const ProcessorSettings& processor);

/// Whether it is one of our own or can be loaded, which may take a scan to tell.
bool isAvailable(const ProcessorSettings& processor);

/// A new processor of that type, with no id yet.
ProcessorSettings settingsFor(const PluginInfo& plugin);

} // namespace stretto
