#pragma once

#include "Dsp/Plugins/PluginHost.h"

namespace stretto {

/// A library or bundle of plug-ins, opened in this process. Its calls are for the main thread, and throw an
/// Error. It outlives its instances.
class PluginModule {
public:
    PluginModule() = default;
    PluginModule(const PluginModule&) = delete;
    PluginModule& operator=(const PluginModule&) = delete;
    virtual ~PluginModule() = default;

    /// With at least a name for each. It runs as little of their code as it can.
    virtual std::vector<PluginInfo> list() = 0;
    /// Makes one of those once, to learn the rest.
    virtual void describe(PluginInfo& plugin) = 0;
    /// `plugin` outlives the instance.
    virtual std::unique_ptr<PluginInstance> instantiate(const PluginInfo& plugin,
                                                        const PluginSetup& setup) = 0;
};

/// `format` is one of pluginFormats.
std::unique_ptr<PluginModule> openPluginModule(std::string_view format, const Path& path);

std::unique_ptr<PluginModule> openVst3Module(const Path& bundle);
std::unique_ptr<PluginModule> openLv2Module(const Path& bundle);
std::unique_ptr<PluginModule> openLadspaModule(const Path& library);
std::unique_ptr<PluginModule> openClapModule(const Path& library);

/// The address of a symbol in a library, which then stays loaded: few plug-ins survive being unloaded.
void* symbolIn(const Path& library, const char* symbol);

/// A plug-in's own text, which may be null or in any encoding, as UTF-8.
std::string textOfPlugin(const char* text);

/// Makes it a choice of off and on.
void makeSwitch(PluginParameter& parameter);

} // namespace stretto
