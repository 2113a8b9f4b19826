#include "Model/Edits.h"

#include "Core/Error.h"
#include "Model/TrackTree.h"

#include <unordered_set>

namespace stretto {
namespace {

using TrackFilter = std::function<bool(const Track&)>;
using TrackChange = std::function<void(Track&)>;

/// Changes the tracks that `concerns` picks, copying only them and their ancestors.
Shared<Track> rewrite(const Shared<Track>& track, const TrackFilter& concerns, const TrackChange& change) {
    std::optional<Track> copy;
    if (concerns(*track))
        change(copy.emplace(*track));
    for (std::size_t index = 0; index < (copy ? *copy : *track).children.size(); ++index) {
        const Shared<Track>& child = (copy ? *copy : *track).children[index];
        const Shared<Track> rewritten = rewrite(child, concerns, change);
        if (rewritten.get() != child.get())
            (copy ? *copy : copy.emplace(*track)).children[index] = rewritten;
    }
    return copy ? Shared<Track>(std::move(*copy)) : track;
}

const Track& requireTrack(const Project& project, std::string_view id) {
    if (const Track* track = findTrack(project, id))
        return *track;
    throw Error(R"(there is no track "{}")", id);
}

void removeAutomationOf(std::string_view processorId, Track& track) {
    const std::string prefix = parameterTarget(processorId, "");
    std::erase_if(track.automation,
                  [&](const AutomationLane& lane) { return lane.target.starts_with(prefix); });
}

template <typename Visit>
void forEachProcessor(Track& track, const Visit& visit) {
    if (track.instrument)
        visit(*track.instrument);
    std::ranges::for_each(track.effects, visit);
}

bool hasProcessor(const Track& track, std::string_view id) {
    return std::ranges::any_of(processorsOf(track),
                               [id](const auto* processor) { return processor->id == id; });
}

/// Makes ids like "track1" and "eq2" that a project does not use yet.
class IdSource {
public:
    explicit IdSource(const Project& project) {
        for (const PlacedTrack& placed : placeTracks(project)) {
            used_.insert(placed->id);
            for (const ProcessorSettings* processor : processorsOf(*placed.track))
                used_.insert(processor->id);
            // A lane that leads nowhere must not be given a processor by chance.
            for (const AutomationLane& lane : placed->automation)
                used_.insert(lane.target.substr(0, lane.target.find('.')));
        }
    }

    void fill(std::string& id, const std::string& stem) {
        while (id.empty())
            if (std::string next = stem + std::to_string(++counts_[stem]); used_.insert(next).second)
                id = std::move(next);
    }

private:
    std::unordered_set<std::string> used_;
    std::map<std::string, int> counts_;
};

} // namespace

Project withTrack(Project project, std::string_view id, const TrackChange& change) {
    const Track* target = &requireTrack(project, id);
    project.master =
        rewrite(project.master, [target](const Track& track) { return &track == target; }, change);
    return project;
}

Project withTracksWhere(Project project, const TrackFilter& concerns, const TrackChange& change) {
    project.master = rewrite(project.master, concerns, change);
    return project;
}

Project withProcessor(Project project, std::string_view id,
                      const std::function<void(ProcessorSettings&)>& change) {
    const Shared<Track> before = project.master;
    project.master = rewrite(
        before, [id](const Track& track) { return hasProcessor(track, id); },
        [&](Track& track) {
            forEachProcessor(track, [&](ProcessorSettings& processor) {
                if (processor.id == id)
                    change(processor);
            });
        });
    if (project.master.get() == before.get())
        throw Error(R"(there is no effect or instrument "{}")", id);
    return project;
}

Project withTrackAdded(Project project, Track track, std::string_view parent, std::size_t index) {
    return withIds(withTrack(std::move(project), parent, [&](Track& holder) {
        if (holder.type != TrackType::metatrack)
            throw Error(R"("{}" is not a metatrack, so it cannot hold other tracks)", holder.label());
        const auto position = static_cast<std::ptrdiff_t>(std::min(index, holder.children.size()));
        holder.children.emplace(holder.children.begin() + position, std::move(track));
    }));
}

Project withTrackRemoved(Project project, std::string_view id) {
    const Track* parent = findParent(project, id);
    if (!parent)
        throw Error(R"(there is no track "{}" to remove)", id);
    project = withTrack(project, parent->id, [id](Track& holder) {
        std::erase_if(holder.children, [id](const Shared<Track>& child) { return child->id == id; });
    });

    std::unordered_set<TrackId> remaining;
    for (const PlacedTrack& placed : placeTracks(project))
        remaining.insert(placed->id);
    const auto leadsNowhere = [&](const Send& send) { return !remaining.contains(send.bus); };
    project.master = rewrite(
        project.master, [&](const Track& track) { return std::ranges::any_of(track.sends, leadsNowhere); },
        [&](Track& track) { std::erase_if(track.sends, leadsNowhere); });
    return project;
}

Project withEffectAdded(Project project, std::string_view track, ProcessorSettings effect) {
    return withIds(withTrack(std::move(project), track,
                             [&](Track& holder) { holder.effects.push_back(std::move(effect)); }));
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

Project withEffectRemoved(Project project, std::string_view track, std::string_view effectId) {
    return withTrack(std::move(project), track, [effectId](Track& holder) {
        if (std::erase_if(holder.effects, [effectId](const auto& effect) { return effect.id == effectId; }) ==
            0)
            throw Error(R"("{}" has no effect "{}")", holder.label(), effectId);
        removeAutomationOf(effectId, holder);
    });
}

Project withInstrument(Project project, std::string_view track, std::optional<ProcessorSettings> instrument) {
    return withIds(withTrack(std::move(project), track, [&](Track& player) {
        if (player.type != TrackType::midi)
            throw Error(R"("{}" is not a MIDI track, so it cannot have an instrument)", player.label());
        if (player.instrument && !(instrument && instrument->id == player.instrument->id))
            removeAutomationOf(player.instrument->id, player);
        player.instrument = std::move(instrument);
        player.port.clear();
    }));
}

Project withIds(Project project) {
    IdSource ids(project);
    project.master = rewrite(
        project.master, [](const Track& track) { return track.id.empty() || hasProcessor(track, ""); },
        [&](Track& track) {
            ids.fill(track.id, "track");
            forEachProcessor(track,
                             [&](ProcessorSettings& processor) { ids.fill(processor.id, processor.type); });
        });
    return project;
}

Track withoutSolos(Track track) {
    track.solo = false;
    for (Shared<Track>& child : track.children)
        child = withoutSolos(*child);
    return track;
}

} // namespace stretto
