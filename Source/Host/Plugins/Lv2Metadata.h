#pragma once

#include "Dsp/Plugins/PluginType.h"

// What an LV2 bundle says of itself in Turtle and JUCE does not pass on. None of its code is run.

namespace stretto {

/// With their ids, names, control ports and needs. One that JUCE could not run has failed.
std::vector<PluginInfo> readLv2Bundle(const Path& bundle);

} // namespace stretto
