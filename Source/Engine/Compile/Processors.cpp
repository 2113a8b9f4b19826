#include "Engine/Compile/Processors.h"

#include "Dsp/Plugins/Plugin.h"
#include "Model/LaneEdits.h"

namespace stretto {

std::string keyOf(const ProcessorType& type) {
    return type.plugin ? nodeKey(type.id, fmt::ptr(type.plugin)) : std::string(type.id);
}

std::string ProcessorDraft::aboutPlugin(std::string_view text) const {
    return fmt::format(R"(track "{}": the plug-in "{}" {})", track().label(), settings().plugin->label(),
                       text);
}

const ProcessorType* ProcessorDraft::findType(ProcessorRole role) const {
    if (settings().plugin)
        return findPlugin(role);
    if (const ProcessorType* type = findProcessorType(settings().type); type != nullptr && type->role == role)
        return type;
    std::vector<std::string_view> known;
    for (const ProcessorType* other : processorTypes())
        if (other->role == role)
            known.push_back(other->id);
    draft_.reportMissing(fmt::format(
        R"(track "{}": "{}" is not one of the {}, which are {})", track().label(), settings().type,
        role == ProcessorRole::effect ? "effects" : "instruments", fmt::join(known, ", ")));
    return nullptr;
}

const ProcessorType* ProcessorDraft::findPlugin(ProcessorRole role) const {
    const PluginSettings& wanted = *settings().plugin;
    if (wanted.disabled) {
        draft_.warn(aboutPlugin("is disabled"));
        return nullptr;
    }
    // Looking may be slow, so it is done once in a plan.
    struct Search {
        const ProcessorType* found = nullptr;
        std::string failure = "plug-ins cannot be loaded here";
    };
    const std::string key = nodeKey(wanted.format, wanted.id, wanted.name);
    std::shared_ptr<Search> search = draft_.nodes.findCurrent<Search>(key);
    if (!search) {
        search = std::make_shared<Search>();
        draft_.nodes.put(key, search);
        try {
            if (PluginHost* host = PluginHost::current())
                search->found = &host->find({wanted.format, wanted.id, wanted.name}).processor();
        } catch (const Error& error) {
            search->failure = error.what();
        }
    }
    if (!search->found)
        draft_.reportMissing(aboutPlugin("is not available: " + search->failure));
    else if (search->found->role == role)
        return search->found;
    else
        draft_.reportMissing(aboutPlugin(role == ProcessorRole::effect ? "is an instrument, not an effect"
                                                                       : "is an effect, not an instrument"));
    return nullptr;
}

std::shared_ptr<Processor> ProcessorDraft::make(const ProcessorType& type, const Path& file) const {
    if (!type.plugin)
        return type.create({draft_.settings.sampleRate, file});
    try {
        return PluginHost::current()->load(*type.plugin,
                                           {draft_.settings.sampleRate, draft_.settings.live,
                                            settings().plugin->state, valuesGiven(type.parameters)});
    } catch (const std::exception& error) {
        throw Error("{}", aboutPlugin(fmt::format("cannot be loaded: {}", error.what())));
    }
}

int ProcessorDraft::enter(const std::shared_ptr<Processor>& processor) const {
    const int latency = processor->latency();
    if (const auto plugin = std::dynamic_pointer_cast<Plugin>(processor)) {
        draft_.plan->plugins.push_back(
            {settings().id, draft_.instance(instance_).copy == 0, plugin, latency});
        if (!plugin->stateFailure().empty())
            draft_.warn(aboutPlugin("starts afresh: " + plugin->stateFailure()));
        warnOfStrayValues(plugin->type().processor().parameters);
    }
    return latency;
}

std::vector<std::pair<std::size_t, float>> ProcessorDraft::valuesGiven(ParameterTable table) const {
    std::vector<std::pair<std::size_t, float>> values;
    for (std::size_t row = 0; row < table.size(); ++row) {
        const ParameterSpec& spec = table[row];
        const AutomationLane* lane = findLane(track(), targetOf(track(), settings(), spec));
        if (lane != nullptr && !lane->points->empty())
            values.emplace_back(row, std::clamp(valueAt(*lane->points, Beats{0}), spec.min, spec.max));
        else if (settings().find(spec))
            values.emplace_back(row, settings().value(spec));
    }
    return values;
}

// The reader does this for our own processors, but does not know a plug-in's table.
void ProcessorDraft::warnOfStrayValues(ParameterTable table) const {
    const auto specOf = [&](std::string_view key) -> const ParameterSpec* {
        const auto found = std::ranges::find_if(
            table, [&](const ParameterSpec& spec) { return settings().isKeyOf(key, spec); });
        if (found != table.end())
            return &*found;
        draft_.warn(aboutPlugin(fmt::format(R"(has no parameter "{}")", key)));
        return nullptr;
    };
    for (const auto& [key, value] : settings().params) {
        const ParameterSpec* spec = specOf(key);
        if (!spec)
            continue;
        const auto* number = std::get_if<double>(&value);
        // Its range was once in floats.
        const double slack = 1e-6 * (spec->max - spec->min);
        if (number ? *number < spec->min - slack || *number > spec->max + slack
                   : std::ranges::count(spec->choices, std::get<std::string>(value)) == 0)
            draft_.warn(aboutPlugin(
                fmt::format(R"(takes a number from {:g} to {:g} for "{}")", spec->min, spec->max, key)));
    }
    const std::string prefix = parameterTarget(settings().id, "");
    for (const AutomationLane& lane : track().automation)
        if (lane.target.starts_with(prefix))
            specOf(std::string_view(lane.target).substr(prefix.size()));
}

ProcessorControls ProcessorDraft::controls(const std::string& key, const ProcessorType& type,
                                           bool* isSettled) const {
    ProcessorControls made;
    const auto add = [&](const ParameterSpec& spec) {
        Control::Setup setup{spec.isChoice() ? Control::Kind::choice : Control::Kind::plain, spec.min,
                             spec.max};
        // A glide would come back to the plug-in's own editor as a knob that fights the hand.
        setup.glides = type.plugin == nullptr;
        setup.isOwnerSettled = isSettled;
        made.parameters.push_back(draft_.control(
            nodeKey(key, spec.id), setup,
            [&spec, instance = instance_, find = find_](const Mix& now) {
                return find(now.track(instance))->value(spec);
            },
            instance_, targetOf(track(), settings(), spec)));
    };
    if (type.plugin) {
        made.plugin = {.sections = draft_.sectionsOf(instance_)};
        for (const auto& [row, value] : valuesGiven(type.parameters)) {
            made.plugin->rows.push_back(row);
            add(type.parameters[row]);
        }
    } else {
        std::ranges::for_each(type.parameters, add);
    }
    return made;
}

} // namespace stretto
