#pragma once

#include <memory>
#include <string>

namespace stretto {

class Plugin;

/// A plug-in that a plan plays.
struct LoadedPlugin {
    std::string processorId{};
    /// Otherwise it plays in a copy, for a metatrack clip.
    bool isOriginal = true;
    std::shared_ptr<Plugin> plugin{};
    /// What the plan makes up for.
    int latency = 0;
};

} // namespace stretto
