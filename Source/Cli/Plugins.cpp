#include "Cli/Commands.h"
#include "Cli/Terminal.h"
#include "Dsp/Plugins/PluginHost.h"
#include "Host/Interrupt.h"

#include <nlohmann/json.hpp>

namespace stretto::cli {
namespace {

std::string_view statusOf(const PluginInfo& plugin) {
    if (!plugin.failure.empty())
        return "skipped";
    return plugin.isInstrument ? "instrument" : "effect";
}

nlohmann::ordered_json pluginAsJson(const PluginInfo& plugin) {
    nlohmann::ordered_json parameters = nlohmann::ordered_json::array();
    for (const PluginParameter& each : plugin.parameters)
        parameters.push_back({{"id", each.id},
                              {"name", each.name},
                              {"min", each.min},
                              {"max", each.max},
                              {"default", each.defaultValue},
                              {"choices", each.choices}});
    return {{"format", plugin.format},  {"plugin", plugin.id},         {"name", plugin.name},
            {"maker", plugin.maker},    {"category", plugin.category}, {"file", plugin.module},
            {"kind", statusOf(plugin)}, {"failure", plugin.failure},   {"params", parameters}};
}

std::string pluginAsLine(const PluginInfo& plugin) {
    const std::string where = plugin.id.empty() ? plugin.module.string() : plugin.id;
    return fmt::format("{:6}  {:10}  {:32}  {}{}", plugin.format, statusOf(plugin), plugin.name, where,
                       plugin.failure.empty() ? "" : " (" + plugin.failure + ")");
}

} // namespace

void plugins(bool scansAgain, bool asJson) {
    PluginHost& host = *PluginHost::current();
    catchInterrupts();
    StatusLine status;
    const auto show = [&](double done, const Path& module) {
        if (status.isDue())
            status.show(fmt::format("{:3.0f}%  scanning ", done * 100), module.string());
        return !wasInterrupted();
    };
    if (!host.scan(scansAgain ? PluginHost::Rescan::everything : PluginHost::Rescan::whatChanged, show))
        throw Error("interrupted, so the scan is not complete");
    status.clear();

    nlohmann::ordered_json all = nlohmann::ordered_json::array();
    for (const PluginType* type : host.catalogue().types()) {
        if (asJson)
            all.push_back(pluginAsJson(type->info()));
        else
            printResult(pluginAsLine(type->info()));
    }
    if (asJson)
        printResult(all.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
    else if (host.catalogue().types().empty())
        printResult("No VST3, LV2, LADSPA or CLAP plug-ins are installed.");
}

} // namespace stretto::cli
