#include "App/Plugins/ProcessorTypes.h"

#include "Core/Error.h"
#include "Dsp/Plugins/PluginHost.h"

namespace stretto {
namespace {

PluginName pluginNameIn(const PluginSettings& plugin) {
    return {plugin.format, plugin.id, plugin.name};
}

} // namespace

const ProcessorType* knownTypeOf(const ProcessorSettings& processor) {
    if (!processor.plugin || !PluginHost::current())
        return findProcessorType(processor.type);
    const PluginType* type = PluginHost::current()->catalogue().find(pluginNameIn(*processor.plugin));
    return type != nullptr && type->info().failure.empty() ? &type->processor() : nullptr;
}

bool isAvailable(const ProcessorSettings& processor) {
    if (!processor.plugin || !PluginHost::current())
        return findProcessorType(processor.type) != nullptr;
    try {
        PluginHost::current()->find(pluginNameIn(*processor.plugin));
        return true;
    } catch (const Error&) {
        return false;
    }
}

ProcessorSettings settingsFor(const PluginInfo& plugin) {
    return {.type = std::string(PluginSettings::type),
            .plugin = PluginSettings{.format = plugin.format, .id = plugin.id, .name = plugin.name}};
}

} // namespace stretto
