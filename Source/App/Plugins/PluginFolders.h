#pragma once

#include "Core/Files.h"

namespace stretto {

struct PluginFolder {
    std::string format{};
    Path path{};
};

/// For each format, those of its variable, such as LV2_PATH, and then the standard ones.
std::vector<PluginFolder> usualPluginFolders();

/// A library or a bundle, which holds any number of plug-ins.
struct PluginModuleFile {
    std::string format{};
    Path path{};
    /// Changes when it does.
    std::string stamp{};

    bool operator==(const PluginModuleFile&) const = default;
};

/// Nothing when `path` is not there, or is not what that format keeps its plug-ins in.
std::optional<PluginModuleFile> moduleAt(std::string_view format, const Path& path);

/// Each once, in the order of the folders. It loads nothing.
std::vector<PluginModuleFile> findModules(std::span<const PluginFolder> folders);

/// Whether a module's name or manifest suggests that it has this plug-in, so that it is worth scanning first.
bool seemsToHold(const PluginModuleFile& module, std::string_view id);

} // namespace stretto
