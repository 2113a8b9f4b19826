#include "Ui/Plugins/CrashOffer.h"

#include "App/Plugins/PluginCrashes.h"
#include "Ui/Dialogs/Dialogs.h"

#include <fmt/format.h>

namespace stretto::ui {

void offerToShunPlugins(Session& session, const Path& noteFolder, const std::function<void()>& reopen) {
    std::vector<PluginSettings>& shunned = session.workspace().shunnedPlugins;
    std::vector<std::string> names;
    std::ranges::transform(shunned, std::back_inserter(names), [](const PluginSettings& plugin) {
        return fmt::format("the {} plug-in “{}”", plugin.format, plugin.label());
    });
    const auto loadAgain = [&shunned, noteFolder, reopen] {
        forgetCrashes(noteFolder);
        shunned.clear();
        reopen();
    };
    session.dialogs->ask(
        "A plug-in has crashed",
        fmt::format("Stretto stopped inside {}. Songs and recovered work can open with it disabled. "
                    "It keeps its settings, and its card in the Effects tab enables it again.",
                    fmt::join(names, ", and inside ")),
        {{"Load It Anyway", loadAgain},
         {"Open With It Disabled", [noteFolder] { forgetCrashes(noteFolder); }}});
}

} // namespace stretto::ui
