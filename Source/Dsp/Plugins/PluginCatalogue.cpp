#include "Dsp/Plugins/PluginCatalogue.h"

#include "Core/Text.h"

namespace stretto {
namespace {

/// 0 for not at all.
int fitOf(const PluginInfo& plugin, const PluginName& wanted) {
    if (plugin.format != wanted.format || wanted.id.empty())
        return 0;
    if (plugin.id == wanted.id)
        return 4;
    std::string_view path = wanted.id;
    if (path.ends_with('/'))
        path.remove_suffix(1);
    const std::string_view module = plugin.module.native();
    if (module == path || module.substr(module.rfind('/') + 1) == path)
        return plugin.name == wanted.name ? 3 : 2;
    return plugin.name == wanted.id || std::ranges::count(plugin.aliases, wanted.id) > 0 ? 1 : 0;
}

} // namespace

void PluginCatalogue::setModule(const Path& module, std::vector<PluginInfo> plugins) {
    const std::scoped_lock lock(mutex_);
    std::vector<const PluginType*>& types = modules_[module];
    if (std::ranges::equal(types, plugins, {}, &PluginType::info))
        return;
    types.clear();
    for (PluginInfo& plugin : plugins)
        types.push_back(&everKnown_.emplace_back(std::move(plugin)));
    ++revision_;
}

std::vector<const PluginType*> PluginCatalogue::types() const {
    const std::scoped_lock lock(mutex_);
    std::vector<const PluginType*> all;
    for (const auto& [module, types] : modules_)
        all.insert(all.end(), types.begin(), types.end());
    std::ranges::stable_sort(all, {}, [](const PluginType* type) { return inLowerCase(type->info().name); });
    return all;
}

const PluginType* PluginCatalogue::find(const PluginName& wanted) const {
    const std::scoped_lock lock(mutex_);
    const PluginType* best = nullptr;
    std::pair bestFit{0, true};
    for (const auto& [module, types] : modules_) {
        for (const PluginType* type : types) {
            if (const std::pair fit{fitOf(type->info(), wanted), type->info().failure.empty()};
                fit > bestFit) {
                best = type;
                bestFit = fit;
            }
        }
    }
    return best;
}

int PluginCatalogue::revision() const {
    const std::scoped_lock lock(mutex_);
    return revision_;
}

} // namespace stretto
