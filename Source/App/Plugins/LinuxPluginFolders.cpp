#include "App/Plugins/PluginFolders.h"
#include "Core/Text.h"
#include "Dsp/Plugins/PluginType.h"

#include <sstream>

namespace stretto {

std::vector<PluginFolder> usualPluginFolders() {
    const Path home = environmentPath("HOME");
    std::vector<PluginFolder> folders;
    for (const std::string_view each : pluginFormats) {
        const std::string format(each);
        std::istringstream chosen(environmentPath((format + "_PATH").c_str()));
        for (std::string folder; std::getline(chosen, folder, ':');)
            if (!folder.empty())
                folders.push_back(
                    {format, folder.starts_with("~/") ? home / folder.substr(2) : Path(folder)});
        const std::string name = inLowerCase(format);
        folders.push_back({format, home / ("." + name)});
        for (const Path libraries : {"/usr/local/lib", "/usr/local/lib64", "/usr/lib", "/usr/lib64",
                                     "/usr/lib/x86_64-linux-gnu", "/usr/lib/aarch64-linux-gnu"})
            folders.push_back({format, libraries / name});
    }
    return folders;
}

} // namespace stretto
