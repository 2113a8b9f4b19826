#include "Model/Routing.h"

#include "Core/Error.h"
#include "Model/Solo.h"

#include <unordered_map>

namespace stretto {

Routing::Routing(const Project& project)
    : tracks_(placeTracks(project)),
      sendTargets_(tracks_.size()),
      clipSources_(tracks_.size()),
      feeders_(tracks_.size()) {
    link();
    order();
}

void Routing::link() {
    std::unordered_map<std::string_view, std::size_t> indexOf;
    for (std::size_t index = 0; index < tracks_.size(); ++index)
        if (!indexOf.emplace(tracks_[index]->id, index).second)
            throw Error(R"(two tracks have the id "{}")", tracks_[index]->id);

    const auto resolve = [&](const Track& from, const TrackId& id, TrackType type) {
        const auto found = indexOf.find(id);
        if (found != indexOf.end() && tracks_[found->second]->type == type)
            return found->second;
        if (type == TrackType::bus)
            throw Error(R"(track "{}" sends to "{}", but no bus has that id)", from.label(), id);
        throw Error(R"(track "{}" has a clip of "{}", but no metatrack has that id)", from.label(), id);
    };

    for (std::size_t index = 1; index < tracks_.size(); ++index) {
        const Track& track = *tracks_[index].track;
        feeders_[tracks_[index].parent].push_back(index);
        for (const Send& send : track.sends) {
            sendTargets_[index].push_back(resolve(track, send.bus, TrackType::bus));
            feeders_[sendTargets_[index].back()].push_back(index);
        }
        for (const Clip& clip : track.clips)
            if (const MetatrackClip* placement = clip.metatrack())
                clipSources_[index].push_back(resolve(track, placement->metatrack, TrackType::metatrack));
    }
}

// Depth first, with a stack of our own, since a chain of sends can be thousands of buses long.
void Routing::order() {
    enum class Visit { notYet, underWay, done };
    struct Step {
        std::size_t track = 0;
        std::size_t needsMet = 0;
    };
    std::vector<Visit> visits(tracks_.size());
    std::vector<Step> path(1);
    while (!path.empty()) {
        const std::size_t track = path.back().track;
        const std::size_t need = path.back().needsMet++;
        const std::size_t feederCount = feeders_[track].size();
        if (need == feederCount + clipSources_[track].size()) {
            visits[track] = Visit::done;
            renderOrder_.push_back(track);
            path.pop_back();
            continue;
        }
        visits[track] = Visit::underWay;
        const std::size_t next =
            need < feederCount ? feeders_[track][need] : clipSources_[track][need - feederCount];
        if (visits[next] == Visit::notYet) {
            path.push_back({next});
        } else if (visits[next] == Visit::underWay) {
            std::string cycle = tracks_[next]->label();
            for (; path.back().track != next; path.pop_back())
                cycle += " → " + tracks_[path.back().track]->label();
            throw Error("these tracks feed each other in a cycle: {} → {}", cycle, tracks_[next]->label());
        }
    }
}

std::vector<bool> Routing::audible() const {
    std::vector<SoloNode> nodes;
    nodes.reserve(tracks_.size());
    for (std::size_t index = 0; index < tracks_.size(); ++index)
        nodes.push_back(
            {tracks_[index].parent, sendTargets_[index], tracks_[index]->mute, tracks_[index]->solo});
    return audibleAmong(nodes, renderOrder_).tracks;
}

} // namespace stretto
