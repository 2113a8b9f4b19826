#include "Host/Plugins/Probing.h"

#include "App/Plugins/ModuleScan.h"
#include "Core/Error.h"

#include <cmath>
#include <fstream>
#include <set>

namespace stretto {
namespace {

void makeDistinct(std::string& word, std::set<std::string>& taken) {
    const std::string stem = word;
    for (int number = 2; word.empty() || !taken.insert(word).second; ++number)
        word = fmt::format("{} {}", stem.empty() ? "Parameter" : stem, number);
}

void mendTable(std::vector<PluginParameter>& table) {
    std::set<std::string> ids;
    std::set<std::string> names;
    for (PluginParameter& row : table) {
        makeDistinct(row.id, ids);
        makeDistinct(row.name, names);
        if (!std::isfinite(row.min))
            row.min = 0;
        if (!std::isfinite(row.max) || row.max <= row.min)
            row.max = row.min + std::max(1.0, std::abs(row.min));
        row.defaultValue =
            std::isfinite(row.defaultValue) ? std::clamp(row.defaultValue, row.min, row.max) : row.min;
    }
}

} // namespace

void probePlugin(PluginModule& module, PluginInfo& plugin) {
    try {
        if (plugin.failure.empty())
            module.describe(plugin);
    } catch (const std::exception& error) {
        plugin.failure = error.what();
    }
    if (plugin.name.empty())
        plugin.name = plugin.id;
    mendTable(plugin.parameters);
}

void probePlugins(const std::string& format, const Path& path, std::size_t skipped) {
    std::ofstream report(ScannerCommand::reportName);
    const auto tell = [&](std::vector<PluginInfo> plugins) {
        report << toRecord({{format, path}, std::move(plugins)}) << std::flush;
    };
    std::unique_ptr<PluginModule> module;
    std::vector<PluginInfo> plugins;
    try {
        module = openPluginModule(format, path);
        plugins = module->list();
    } catch (const std::exception& error) {
        plugins = {{.name = path.filename(), .failure = error.what()}};
    }
    tell(plugins);
    for (std::size_t index = skipped; index < plugins.size(); ++index) {
        if (module)
            probePlugin(*module, plugins[index]);
        tell({plugins[index]});
    }
    // All is told, so what a library does as it is unloaded cannot matter.
    std::_Exit(EXIT_SUCCESS);
}

} // namespace stretto
