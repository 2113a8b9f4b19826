#include "App/Plugins/PluginCrashes.h"

#include "App/Plugins/ProcessorTypes.h"
#include "Core/SafeWriting.h"
#include "Model/Edits.h"
#include "Model/TrackTree.h"

#include <nlohmann/json.hpp>

namespace stretto {

Path usualCrashFolder() {
    return dataFolder() / "plugin-crashes";
}

std::string crashNoteFor(const PluginInfo& plugin) {
    const nlohmann::json note{{"format", plugin.format}, {"plugin", plugin.id}, {"name", plugin.name}};
    return note.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::vector<PluginSettings> findCrashedPlugins(const Path& folder) {
    std::vector<PluginSettings> crashed;
    for (const Path& file : contentsOf(folder)) {
        try {
            const nlohmann::json note = nlohmann::json::parse(readFile(file));
            const PluginSettings plugin{
                .format = note.at("format"), .id = note.at("plugin"), .name = note.at("name")};
            if (std::ranges::count(crashed, plugin) == 0)
                crashed.push_back(plugin);
        } catch (const std::exception&) { // NOLINT(bugprone-empty-catch): the crash cut it short.
        }
    }
    return crashed;
}

void forgetCrashes(const Path& folder) {
    std::error_code ignored;
    for (const Path& file : contentsOf(folder))
        std::filesystem::remove(file, ignored);
}

Project withPluginsDisabled(Project project, std::span<const PluginSettings> plugins) {
    const auto isAmongThem = [&](const ProcessorSettings& processor) {
        const ProcessorType* type = knownTypeOf(processor);
        const std::string& id = type ? type->plugin->info().id : processor.plugin->id;
        return std::ranges::any_of(plugins, [&](const PluginSettings& plugin) {
            return plugin.format == processor.plugin->format && plugin.id == id;
        });
    };
    const Project before = project;
    for (const PlacedTrack& track : placeTracks(before))
        for (const ProcessorSettings* processor : processorsOf(*track.track))
            if (processor->plugin && isAmongThem(*processor))
                project = withProcessor(std::move(project), processor->id,
                                        [](ProcessorSettings& found) { found.plugin->disabled = true; });
    return project;
}

} // namespace stretto
