#pragma once

#include "Dsp/Plugins/PluginHost.h"

namespace stretto {

enum class FrontEnd {
    /// JUCE's message loop is running. A crash is noted for the next start.
    window,
    /// Nothing runs that loop but attend(), and what plug-ins print is hidden.
    commandLine
};

/// The plug-ins that are installed on this machine. It costs nothing until one is asked for.
std::unique_ptr<PluginHost> makeSystemPlugins(FrontEnd frontEnd);

} // namespace stretto
