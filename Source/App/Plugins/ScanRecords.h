#pragma once

#include "App/Plugins/PluginFolders.h"
#include "Dsp/Plugins/PluginType.h"

// What a scan has learnt, as lines of JSON: on its way from the child, and in the cache.

namespace stretto {

struct ScannedModule {
    PluginModuleFile file{};
    std::vector<PluginInfo> plugins{};

    bool operator==(const ScannedModule&) const = default;
};

/// With its newline.
std::string toRecord(const ScannedModule& module);
/// A line that is damaged, cut short or of another version is left out: its module is scanned again.
std::vector<ScannedModule> readRecords(const Path& file);

} // namespace stretto
