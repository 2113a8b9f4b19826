#include "Model/MixEdits.h"

#include "Core/Error.h"
#include "Model/Edits.h"
#include "Model/Routing.h"

#include <set>

namespace stretto {
namespace {

template <typename Item>
auto requireAt(std::vector<Item>& items, std::size_t index, std::string_view noun) {
    if (index >= items.size())
        throw Error("there is no {} {}", noun, index + 1);
    return items.begin() + static_cast<std::ptrdiff_t>(index);
}

std::string unusedTrackName(const Project& project, TrackType type) {
    constexpr std::array stems{"Audio", "MIDI", "Metatrack", "Bus"};
    std::set<std::string> used;
    for (const PlacedTrack& placed : placeTracks(project))
        used.insert(placed->name);
    for (int number = 1;; ++number)
        if (std::string name = fmt::format("{} {}", stems.at(static_cast<std::size_t>(type)), number);
            !used.contains(name))
            return name;
}

std::size_t indexAmongChildren(const Track& parent, std::string_view id) {
    const auto child =
        std::ranges::find_if(parent.children, [id](const auto& each) { return each->id == id; });
    return static_cast<std::size_t>(child - parent.children.begin());
}

} // namespace

Project withNewTrack(Project project, TrackType type, std::string_view beside) {
    Track track{.type = type, .name = unusedTrackName(project, type)};
    const Track* parent = findParent(project, beside);
    if (!parent || findTrack(project, beside)->type == TrackType::metatrack)
        return withTrackAdded(std::move(project), std::move(track), beside);
    return withTrackAdded(project, std::move(track), parent->id, indexAmongChildren(*parent, beside) + 1);
}

Project withTrackMoved(Project project, std::string_view id, std::string_view parent, std::size_t index) {
    const Track* oldParent = findParent(project, id);
    if (!oldParent)
        throw Error(R"(there is no track "{}" to move)", id);
    Track moved = *findTrack(project, id);
    const bool parentExists = findTrack(project, parent) != nullptr;
    project = withTrack(project, oldParent->id, [id](Track& holder) {
        holder.children.erase(requireAt(holder.children, indexAmongChildren(holder, id), "track"));
    });
    if (parentExists && !findTrack(project, parent))
        throw Error(R"("{}" cannot be put inside itself)", moved.label());
    return withTrackAdded(std::move(project), std::move(moved), parent, index);
}

Project withTrackShifted(const Project& project, std::string_view id, int places) {
    const Track* parent = findParent(project, id);
    if (!parent)
        throw Error(R"(there is no track "{}" to move)", id);
    const int index = std::max(0, static_cast<int>(indexAmongChildren(*parent, id)) + places);
    return withTrackMoved(project, id, parent->id, index);
}

Project withLoopToggled(Project project, Beats beat) {
    Region& loop = project.loop;
    loop.enabled = !loop.isActive();
    if (loop.span.empty()) {
        const Bar first = project.meter->barAt(beat);
        loop.span = {first.span.start, project.meter->bar(first.number + 4).span.start};
    }
    return project;
}

Project withEffectMoved(Project project, std::string_view track, std::string_view effectId, int places) {
    return withTrack(std::move(project), track, [&](Track& holder) {
        const auto effect = std::ranges::find(holder.effects, effectId, &ProcessorSettings::id);
        if (effect == holder.effects.end())
            throw Error(R"("{}" has no effect "{}")", holder.label(), effectId);
        const std::ptrdiff_t target = std::clamp<std::ptrdiff_t>(effect - holder.effects.begin() + places, 0,
                                                                 std::ssize(holder.effects) - 1);
        ProcessorSettings moved = std::move(*effect);
        holder.effects.erase(effect);
        holder.effects.insert(holder.effects.begin() + target, std::move(moved));
    });
}

std::vector<TrackId> possibleSends(const Project& project, std::string_view track) {
    const Routing routing(project);
    const std::vector<PlacedTrack>& tracks = routing.tracks();
    // A send would close a cycle if its bus is among all that the track is made from.
    std::vector<bool> isUpstream(tracks.size());
    const auto leadsUpstream = [&](std::size_t index) -> bool { return isUpstream[index]; };
    for (std::size_t position = tracks.size(); position-- > 0;) {
        const std::size_t index = routing.renderOrder()[position];
        if (tracks[index]->id == track || isUpstream[tracks[index].parent] ||
            std::ranges::any_of(routing.sendTargets(index), leadsUpstream))
            isUpstream[index] = true;
        if (isUpstream[index])
            for (const std::size_t source : routing.clipSources(index))
                isUpstream[source] = true;
    }

    std::vector<TrackId> buses;
    for (std::size_t index = 0; index < tracks.size(); ++index)
        if (tracks[index]->type == TrackType::bus && !isUpstream[index])
            buses.push_back(tracks[index]->id);
    if (const Track* sender = findTrack(project, track))
        for (const Send& send : sender->sends)
            std::erase(buses, send.bus);
    return buses;
}

Project withSendAdded(Project project, std::string_view track, const TrackId& bus) {
    return withTrack(std::move(project), track,
                     [&](Track& sender) { sender.sends.push_back({.bus = bus, .gainDb = newSendDb}); });
}

Project withSendToNewBus(Project project, std::string_view track) {
    project = withNewTrack(std::move(project), TrackType::bus);
    const TrackId bus = project.tracks().back()->id;
    return withSendAdded(std::move(project), track, bus);
}

Project withSend(Project project, std::string_view track, std::size_t index,
                 const std::function<void(Send&)>& change) {
    return withTrack(std::move(project), track,
                     [&](Track& sender) { change(*requireAt(sender.sends, index, "send")); });
}

Project withSendRemoved(Project project, std::string_view track, std::size_t index) {
    return withTrack(std::move(project), track,
                     [index](Track& sender) { sender.sends.erase(requireAt(sender.sends, index, "send")); });
}

const AutomationLane* findLane(const Track& track, std::string_view target) {
    const auto lane = std::ranges::find(track.automation, target, &AutomationLane::target);
    return lane == track.automation.end() ? nullptr : &*lane;
}

std::string targetOf(const Track& track, const ProcessorSettings& processor, const ParameterSpec& parameter) {
    const std::string prefix = parameterTarget(processor.id, "");
    for (const AutomationLane& lane : track.automation)
        if (lane.target.starts_with(prefix) &&
            processor.isKeyOf(std::string_view(lane.target).substr(prefix.size()), parameter))
            return lane.target;
    return parameterTarget(processor.id, parameter.id);
}

Project withLaneAdded(Project project, std::string_view track, const std::string& target) {
    return withTrack(std::move(project), track, [&](Track& holder) {
        if (!findLane(holder, target))
            holder.automation.push_back({.target = target});
    });
}

Project withLaneRemoved(Project project, std::string_view track, std::string_view target) {
    return withTrack(std::move(project), track, [target](Track& holder) {
        std::erase_if(holder.automation,
                      [target](const AutomationLane& lane) { return lane.target == target; });
    });
}

Project withLanePoints(Project project, const LaneRef& lane, const std::function<void(LanePoints&)>& change) {
    return withTrack(withLaneAdded(std::move(project), lane.track, lane.target), lane.track,
                     [&](Track& track) {
                         AutomationLane& changed =
                             *std::ranges::find(track.automation, lane.target, &AutomationLane::target);
                         LanePoints points = *changed.points;
                         change(points);
                         changed.points = std::move(points);
                     });
}

Project withPointAdded(Project project, const LaneRef& lane, AutomationPoint point) {
    point.beat = std::max(Beats{0}, point.beat);
    return withLanePoints(std::move(project), lane, [&](LanePoints& points) {
        points.insert(std::ranges::upper_bound(points, point.beat, {}, &AutomationPoint::beat), point);
    });
}

} // namespace stretto
