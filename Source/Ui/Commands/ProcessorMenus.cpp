#include "Ui/Commands/ProcessorMenus.h"

#include "Model/Edits.h"
#include "Ui/Commands/TrackMenus.h"
#include "Ui/Controls/Bindings.h"
#include "Ui/Look/Drawing.h"
#include "Ui/Plugins/EditorWindows.h"

namespace stretto::ui {
namespace {

void editProcessor(Session& session, std::string name, const std::string& id,
                   const std::function<void(ProcessorSettings&)>& change) {
    session.edit(std::move(name), [&](const Project& project) { return withProcessor(project, id, change); });
}

} // namespace

void setBypass(Session& session, const std::string& processorId, bool bypass) {
    editProcessor(session, bypass ? "Bypass" : "End Bypass", processorId,
                  [bypass](ProcessorSettings& processor) { processor.bypass = bypass; });
}

void setDisabled(Session& session, const std::string& processorId, bool disabled) {
    editProcessor(session, disabled ? "Disable Plug-in" : "Enable Plug-in", processorId,
                  [&](ProcessorSettings& processor) {
                      processor.plugin->disabled = disabled;
                      std::erase_if(session.workspace().shunnedPlugins, [&](const PluginSettings& shunned) {
                          return shunned.name == processorName(processor);
                      });
                  });
}

void moveEffect(Session& session, const TrackId& track, const std::string& effectId, int places,
                std::string_view gesture) {
    session.edit(
        "Move Effect",
        [&](const Project& project) { return withEffectMoved(project, track, effectId, places); }, gesture);
}

void removeEffect(Session& session, const TrackId& track, const std::string& effectId) {
    session.edit("Remove Effect",
                 [&](const Project& project) { return withEffectRemoved(project, track, effectId); });
}

juce::PopupMenu processorMenu(Session& session, const TrackId& track, const std::string& processorId) {
    const ProcessorSettings& processor = processorOf(*session.track(track).track, processorId);
    juce::PopupMenu menu;
    if (const auto& plugin = processor.plugin) {
        menu.addItem("Open Its Editor", session.editors != nullptr && session.editors->canOpen(processorId),
                     false, [&session, track, processorId] { session.editors->open(track, processorId); });
        menu.addItem("Disable", true, plugin->disabled,
                     std::bind_front(setDisabled, std::ref(session), processorId, !plugin->disabled));
    }
    menu.addItem("Bypass", true, processor.bypass,
                 std::bind_front(setBypass, std::ref(session), processorId, !processor.bypass));
    if (const juce::PopupMenu lanes = parameterLanesMenu(session, track, processorId);
        lanes.getNumItems() > 0) {
        menu.addSubMenu("Automate", lanes);
        const bool hasState = processor.plugin && !processor.plugin->state->empty();
        menu.addItem("Reset Its Values", !processor.params.empty() || hasState, false,
                     [&session, processorId] {
                         editProcessor(session, "Reset Values", processorId, [](ProcessorSettings& changed) {
                             changed.params.clear();
                             if (changed.plugin)
                                 changed.plugin->state = {};
                         });
                     });
    }

    const std::vector<ProcessorSettings>& chain = session.track(track)->effects;
    if (std::ranges::find(chain, processorId, &ProcessorSettings::id) == chain.end())
        return menu;
    const auto moving = [&](int places) {
        return [&session, track, processorId, places] { moveEffect(session, track, processorId, places); };
    };
    menu.addSeparator();
    menu.addItem("Move Earlier", chain.front().id != processorId, false, moving(-1));
    menu.addItem("Move Later", chain.back().id != processorId, false, moving(1));
    menu.addItem("Remove Effect", std::bind_front(removeEffect, std::ref(session), track, processorId));
    return menu;
}

juce::PopupMenu chainMenu(Session& session, const TrackId& track) {
    juce::PopupMenu menu;
    for (const ProcessorSettings* processor : processorsOf(*session.track(track).track))
        menu.addSubMenu(toJuce(processorName(*processor)), processorMenu(session, track, processor->id));
    return menu;
}

} // namespace stretto::ui
