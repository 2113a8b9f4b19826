#include "Ui/Controls/Bindings.h"

#include "App/Plugins/PluginDesk.h"
#include "App/Plugins/ProcessorTypes.h"
#include "Dsp/Plugins/Plugin.h"
#include "Model/Edits.h"
#include "Model/LaneEdits.h"
#include "Model/SendEdits.h"

namespace stretto::ui {
namespace {

constexpr Quantity offsetQuantity{
    .spec = {.name = "Offset", .min = -100'000, .max = 100'000, .unit = ParameterUnit::beats},
    .step = 1,
    .travel = 200'000 * 8};
constexpr Quantity sendQuantity{
    {.name = "Send Level", .min = silenceDb, .max = 12, .unit = ParameterUnit::decibels}};

/// `field` picks the number out of a track, whether or not that is const.
template <typename Field>
Binding bindTrackField(Session& session, const TrackId& id, const Quantity& quantity, Field field) {
    return bindEdit(
        session, quantity, [&session, id, field] { return field(*session.track(id).track); },
        [id, field](const Project& project, double value) {
            return withTrack(project, id, [&](Track& track) { field(track) = value; });
        });
}

Binding followingLane(Binding binding, Session& session, const TrackId& id, const std::string& target) {
    const auto points = [&session, id, target]() -> std::span<const AutomationPoint> {
        if (const AutomationLane* lane = findLane(*session.track(id).track, target))
            return *lane->points;
        return {};
    };
    binding.lane = {id, target};
    binding.isAutomated = [points] { return !points().empty(); };
    binding.read = [&session, id, points, setting = std::move(binding.read)] {
        if (points().empty())
            return setting();
        return valueAt(points(), session.track(id).transform.toInner(session.status().position));
    };
    return binding;
}

/// What the project does not set, a plug-in's state may have.
double shownValue(const Session& session, const ProcessorSettings& processor,
                  const ParameterSpec& parameter) {
    if (processor.plugin && !processor.find(parameter))
        if (const std::shared_ptr<Plugin> plugin = session.workspace().plugins().find(processor.id))
            if (const auto row = findParameter(plugin->type().processor().parameters, parameter.id))
                return std::clamp<double>(plugin->restingValue(*row), parameter.min, parameter.max);
    return processor.value(parameter);
}

} // namespace

Binding bindEdit(Session& session, const Quantity& quantity, std::function<double()> read,
                 std::function<Project(const Project&, double)> change) {
    return {.quantity = quantity,
            .read = std::move(read),
            .write = [&session, name = fmt::format("Change {}", quantity.spec.name),
                      change = std::move(change)](double value, std::string_view gesture) {
                session.edit(name, [&](const Project& project) { return change(project, value); }, gesture);
            }};
}

Binding bindVolume(Session& session, const TrackId& track) {
    return followingLane(
        bindTrackField(session, track, volumeQuantity, [](auto& each) -> auto& { return each.volumeDb; }),
        session, track, std::string(AutomationLane::volume));
}

Binding bindPan(Session& session, const TrackId& track) {
    return followingLane(
        bindTrackField(session, track, panQuantity, [](auto& each) -> auto& { return each.pan; }), session,
        track, std::string(AutomationLane::pan));
}

Binding bindSpeed(Session& session, const TrackId& metatrack) {
    return bindTrackField(session, metatrack, speedQuantity,
                          [](auto& each) -> auto& { return each.transform.speed; });
}

Binding bindPitch(Session& session, const TrackId& metatrack) {
    return bindTrackField(session, metatrack, pitchQuantity,
                          [](auto& each) -> auto& { return each.transform.pitch; });
}

Binding bindOffset(Session& session, const TrackId& metatrack) {
    return bindTrackField(session, metatrack, offsetQuantity,
                          [](auto& each) -> auto& { return each.transform.offset.value; });
}

Binding bindSendLevel(Session& session, const TrackId& track, std::size_t send) {
    return bindEdit(
        session, sendQuantity,
        [&session, track, send] {
            const std::vector<Send>& sends = session.track(track)->sends;
            return send < sends.size() ? sends[send].gainDb : silenceDb;
        },
        [track, send](const Project& project, double value) {
            return withSend(project, track, send, [value](Send& changed) { changed.gainDb = value; });
        });
}

Binding bindParameter(Session& session, const TrackId& track, const std::string& processorId,
                      const ParameterSpec& parameter) {
    Quantity quantity{parameter};
    if (parameter.unit == ParameterUnit::semitones || parameter.isWhole)
        quantity.step = 1;
    else if (parameter.unit == ParameterUnit::beats)
        quantity.step = 0.25;
    Binding binding = bindEdit(
        session, quantity,
        [&session, track, processorId, parameter] {
            return shownValue(session, processorOf(*session.track(track).track, processorId), parameter);
        },
        [processorId, parameter](const Project& project, double value) {
            return withProcessor(project, processorId,
                                 [&](ProcessorSettings& processor) { processor.setValue(parameter, value); });
        });
    const Track& owner = *session.track(track).track;
    return followingLane(std::move(binding), session, track,
                         targetOf(owner, processorOf(owner, processorId), parameter));
}

const ProcessorSettings& processorOf(const Track& track, std::string_view id) {
    static const ProcessorSettings blank;
    if (track.instrument && track.instrument->id == id)
        return *track.instrument;
    const auto effect = std::ranges::find(track.effects, id, &ProcessorSettings::id);
    return effect == track.effects.end() ? blank : *effect;
}

std::string processorName(const ProcessorSettings& processor) {
    if (const ProcessorType* type = knownTypeOf(processor))
        return std::string(type->name);
    return processor.plugin ? processor.plugin->label() : processor.type;
}

std::vector<AutomationTarget> automationTargets(Session& session, const TrackId& track) {
    std::vector<AutomationTarget> targets{
        {std::string(AutomationLane::volume), "", bindVolume(session, track)},
        {std::string(AutomationLane::pan), "", bindPan(session, track)}};
    for (const ProcessorSettings* processor : processorsOf(*session.track(track).track))
        if (const ProcessorType* type = knownTypeOf(*processor))
            for (const ParameterSpec& parameter : type->parameters)
                targets.push_back({targetOf(*session.track(track).track, *processor, parameter),
                                   std::string(type->name),
                                   bindParameter(session, track, processor->id, parameter)});
    return targets;
}

} // namespace stretto::ui
