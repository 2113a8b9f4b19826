#include "Host/Plugins/PluginModule.h"

#include "Core/Error.h"
#include "Core/TextDecoding.h"

namespace stretto {

std::unique_ptr<PluginModule> openPluginModule(std::string_view format, const Path& path) {
    constexpr std::array openers{openVst3Module, openLv2Module, openLadspaModule, openClapModule};
    const auto* const found = std::ranges::find(pluginFormats, format);
    if (found == pluginFormats.end())
        throw Error(R"("{}" is not a format of plug-ins)", format);
    return openers[found - pluginFormats.begin()](path);
}

std::string textOfPlugin(const char* text) {
    std::string_view trimmed = text ? text : "";
    trimmed = trimmed.substr(0, trimmed.find_last_not_of(" \t\r\n") + 1);
    return toUtf8(trimmed, guessEncoding(trimmed));
}

void makeSwitch(PluginParameter& parameter) {
    parameter = {.id = parameter.id,
                 .name = parameter.name,
                 .defaultValue = parameter.defaultValue > 0 ? 1.0 : 0.0,
                 .isWhole = true,
                 .choices = {"Off", "On"}};
}

} // namespace stretto
