#include "App/Plugins/PluginCrashes.h"
#include "App/Plugins/PluginLibrary.h"
#include "Host/OwnStreams.h"
#include "Host/Plugins/CrashWatch.h"
#include "Host/Plugins/Probing.h"
#include "Host/Plugins/SystemPlugins.h"

#include <juce_events/juce_events.h>

namespace juce {
// JUCE's own way to run its loop for a moment, which its plug-in wrappers also declare.
// NOLINTNEXTLINE(misc-use-internal-linkage)
bool dispatchNextMessageOnSystemQueue(bool returnIfNoPendingMessages);
} // namespace juce

namespace stretto {
namespace {

class SystemPlugins final : public PluginHost {
public:
    explicit SystemPlugins(FrontEnd frontEnd) : frontEnd_(frontEnd) {}
    ~SystemPlugins() override { attend(); }

    const PluginCatalogue& catalogue() override { return library_.catalogue(); }
    bool scan(Rescan rescan, const ScanProgress& progress) override {
        return library_.scan(rescan, progress);
    }
    const PluginType& find(const PluginName& wanted) override { return library_.find(wanted); }

private:
    std::unique_ptr<PluginInstance> instantiate(const PluginInfo& plugin, const PluginSetup& setup) override {
        if (frontEnd_ == FrontEnd::commandLine)
            silenceOthers();
        watchForCrashes(plugin, frontEnd_ == FrontEnd::window ? usualCrashFolder() : Path());
        if (!juce_)
            juce_.emplace();
        std::unique_ptr<PluginModule>& module = modules_[plugin.module];
        if (!module)
            module = openPluginModule(plugin.format, plugin.module);
        return module->instantiate(plugin, setup);
    }

    void wakeMainThread() override {
        if (frontEnd_ == FrontEnd::window)
            juce::MessageManager::callAsync(attend);
    }

    void idle() override {
        constexpr int mostMessages = 16;
        for (int count = 0; frontEnd_ == FrontEnd::commandLine && juce_ && count < mostMessages; ++count)
            if (!juce::dispatchNextMessageOnSystemQueue(true))
                break;
    }

    const FrontEnd frontEnd_;
    // This path stays good even if the program's file is replaced while it runs.
    PluginLibrary library_{
        usualPluginFolders(), cacheFolder() / "plugins.jsonl", {{"/proc/self/exe", probeSubcommand}}};
    std::optional<juce::ScopedJuceInitialiser_GUI> juce_;
    std::map<Path, std::unique_ptr<PluginModule>> modules_;
};

} // namespace

std::unique_ptr<PluginHost> makeSystemPlugins(FrontEnd frontEnd) {
    return std::make_unique<SystemPlugins>(frontEnd);
}

} // namespace stretto
