#pragma once

#include "Host/Plugins/PluginModule.h"

namespace stretto {

/// The subcommand that a scan's child is started with. See ScannerCommand for the rest.
inline constexpr const char* probeSubcommand = "probe-plugins";

/// Does the child's work in the current folder, and ends the process.
[[noreturn]] void probePlugins(const std::string& format, const Path& path, std::size_t skipped);

/// Describes one of a module's list. Its table is then sound, whatever the plug-in said; or it has a failure.
void probePlugin(PluginModule& module, PluginInfo& plugin);

} // namespace stretto
