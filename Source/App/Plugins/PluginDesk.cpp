#include "App/Plugins/PluginDesk.h"

#include "App/Plugins/ProcessorTypes.h"
#include "Dsp/Plugins/Plugin.h"
#include "Model/Edits.h"
#include "Model/TrackTree.h"

#include <charconv>

namespace stretto {
namespace {

/// A hand that has rested this long has finished.
constexpr std::chrono::milliseconds gestureRest{600};
/// Many plug-ins never say that their state has changed.
constexpr std::chrono::milliseconds timeBetweenAskings{1200};

std::map<std::string, const ProcessorSettings*> pluginsOf(const Project& project) {
    std::map<std::string, const ProcessorSettings*> found;
    for (const PlacedTrack& track : placeTracks(project))
        for (const ProcessorSettings* processor : processorsOf(*track.track))
            if (processor->plugin)
                found[processor->id] = processor;
    return found;
}

/// A plan lags behind the document, where the id may by now be another plug-in's or nobody's.
bool isInstanceOf(const Plugin& plugin, const std::map<std::string, const ProcessorSettings*>& processors,
                  const std::string& id) {
    const auto found = processors.find(id);
    return found != processors.end() && knownTypeOf(*found->second) == &plugin.type().processor();
}

/// The shortest decimal that is the same float, so that the project file says 0.1.
double asWritten(float value) {
    const std::string digits = fmt::format("{}", value);
    double written = value;
    std::from_chars(digits.data(), digits.data() + digits.size(), written);
    return written;
}

} // namespace

bool PluginDesk::poll(std::vector<LoadedPlugin> loaded, HostTime now) {
    const bool areSame =
        std::ranges::equal(loaded, loaded_, {}, &LoadedPlugin::plugin, &LoadedPlugin::plugin);
    const auto isGoing = [&](const auto& open) {
        return std::ranges::count(loaded, open.second.plugin, &LoadedPlugin::plugin) == 0;
    };
    if (std::ranges::any_of(editing_, isGoing))
        keepEdits();
    loaded_ = std::move(loaded);
    std::erase_if(editing_, [this](const auto& open) { return open.second.plugin != find(open.first); });
    followDocument();
    for (auto& [id, editing] : editing_)
        listen(id, editing, now);

    const int revision = PluginHost::current() ? PluginHost::current()->catalogue().revision() : 0;
    return std::exchange(catalogueRevision_, revision) != revision || !areSame;
}

std::shared_ptr<Plugin> PluginDesk::find(std::string_view processorId) const {
    const auto found = std::ranges::find_if(loaded_, [&](const LoadedPlugin& each) {
        return each.isOriginal && each.processorId == processorId;
    });
    return found == loaded_.end() ? nullptr : found->plugin;
}

void PluginDesk::beginEditing(const std::string& processorId) {
    const std::shared_ptr<Plugin> plugin = find(processorId);
    if (!plugin || editing_.contains(processorId))
        return;
    plugin->takeEdits();
    plugin->markState();
    editing_[processorId] = {plugin, fmt::format("plug-in {}", ++gestures_)};
}

void PluginDesk::endEditing(const std::string& processorId) {
    keepStates();
    editing_.erase(processorId);
}

void PluginDesk::keep(Keeping keeping) {
    followDocument();
    for (auto& [id, editing] : editing_) {
        takeEdits(id, editing, std::chrono::steady_clock::now());
        if (editing.plugin->instance().hasChangedState.exchange(false) || editing.awaitsState ||
            editing.plugin->isStateStill() || keeping == Keeping::states)
            takeState(id, editing);
    }
}

void PluginDesk::letGo() {
    keepStates();
    editing_.clear();
    loaded_.clear();
}

void PluginDesk::listen(const std::string& processorId, Editing& editing, HostTime now) {
    takeEdits(processorId, editing, now);
    if (editing.plugin->instance().hasChangedState.exchange(false))
        editing.awaitsState = true;
    const bool isWorthAsking = editing.plugin->isStateStill() && now - editing.askedAt >= timeBetweenAskings;
    if (now - editing.editedAt >= gestureRest && (editing.awaitsState || isWorthAsking)) {
        takeState(processorId, editing);
        editing.askedAt = now;
        editing.gesture = fmt::format("plug-in {}", ++gestures_);
    }
}

void PluginDesk::takeEdits(const std::string& processorId, Editing& editing, HostTime now) {
    const std::vector<SharedValues::Change> edits = editing.plugin->takeEdits();
    if (edits.empty())
        return;
    editing.editedAt = now;
    editing.awaitsState = true;
    change(processorId, editing, [&](ProcessorSettings& processor) {
        for (const SharedValues::Change& edit : edits)
            processor.setValue(editing.plugin->type().processor().parameters[edit.row],
                               asWritten(edit.value));
    });
}

void PluginDesk::takeState(const std::string& processorId, Editing& editing) {
    editing.awaitsState = false;
    try {
        if (const std::optional<Shared<std::string>> state = editing.plugin->takeNewState())
            change(processorId, editing,
                   [&](ProcessorSettings& processor) { processor.plugin->state = *state; });
    } catch (const Error& error) {
        warnings_.push_back(
            fmt::format(R"(the plug-in "{}": {})", editing.plugin->type().info().name, error.what()));
    }
}

void PluginDesk::change(const std::string& processorId, const Editing& editing,
                        const std::function<void(ProcessorSettings&)>& edit) {
    if (isInstanceOf(*editing.plugin, pluginsOf(document_.project()), processorId))
        document_.edit("Change " + editing.plugin->type().info().name,
                       withProcessor(document_.project(), processorId, edit), editing.gesture);
}

void PluginDesk::followDocument() {
    if (loaded_.empty())
        return;
    const auto processors = pluginsOf(document_.project());
    for (const LoadedPlugin& each : loaded_) {
        const auto found = processors.find(each.processorId);
        if (found == processors.end() || each.plugin->hasState(found->second->plugin->state) ||
            !isInstanceOf(*each.plugin, processors, each.processorId))
            continue;
        try {
            each.plugin->follow(found->second->plugin->state);
        } catch (const Error& error) {
            warnings_.push_back(
                fmt::format(R"(the plug-in "{}": {})", each.plugin->type().info().name, error.what()));
        }
    }
}

} // namespace stretto
