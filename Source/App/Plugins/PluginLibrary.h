#pragma once

#include "App/Plugins/ModuleScan.h"
#include "Dsp/Plugins/PluginHost.h"

namespace stretto {

/// The plug-ins in some folders: it keeps a catalogue of them, and a cache of that between runs. The calls
/// are PluginHost's, and are for any thread.
class PluginLibrary {
public:
    PluginLibrary(std::vector<PluginFolder> folders, Path cacheFile, ScannerCommand scanner)
        : folders_(std::move(folders)), cacheFile_(std::move(cacheFile)), scanner_(std::move(scanner)) {}

    /// The first call reads the cache.
    const PluginCatalogue& catalogue();
    bool scan(PluginHost::Rescan rescan, const PluginHost::ScanProgress& progress);
    const PluginType& find(const PluginName& wanted);

private:
    /// Scans `modules` in order, a few at a time, until `goesOn` returns false.
    bool scanEach(std::span<const PluginModuleFile> modules, const PluginHost::ScanProgress& goesOn);
    /// Those of `folders_`, having forgotten any that has gone or changed. With no format, of all.
    std::vector<PluginModuleFile> survey(std::string_view format);
    const PluginType* findCurrent(const PluginName& wanted);
    bool isScanned(const PluginModuleFile& file);
    void keep(ScannedModule module);
    void writeCache();

    const std::vector<PluginFolder> folders_;
    const Path cacheFile_;
    const ScannerCommand scanner_;
    std::once_flag cacheRead_;
    PluginCatalogue catalogue_;

    /// Is never held during a scan.
    std::mutex mutex_;
    std::map<Path, ScannedModule> scanned_;
};

} // namespace stretto
