#pragma once

#include "Dsp/Plugins/PluginType.h"

#include <utility>

namespace stretto {

/// Marks a call into a plug-in, so that a crash can be put down to it. Safe on the audio thread.
class InsidePlugin {
public:
    explicit InsidePlugin(const PluginInfo& plugin) noexcept : outer_(std::exchange(innermost, &plugin)) {}
    ~InsidePlugin() { innermost = outer_; }
    InsidePlugin(const InsidePlugin&) = delete;
    InsidePlugin& operator=(const InsidePlugin&) = delete;

    /// The one that the calling thread is in, or null. A signal handler may ask.
    static const PluginInfo* current() noexcept { return innermost; }

private:
    static constinit inline thread_local const PluginInfo* innermost = nullptr;
    const PluginInfo* outer_;
};

} // namespace stretto
