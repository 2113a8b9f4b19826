#include "Model/Metatracks/TrackIndex.h"

#include "Core/Error.h"

namespace stretto {

TrackIndex::TrackIndex(const Project& project)
    : tracks_(placeTracks(project)), sizes_(tracks_.size(), 1), clips_(tracks_.size()) {
    for (std::size_t track = tracks_.size() - 1; track > 0; --track)
        sizes_[tracks_[track].parent] += sizes_[track];
    for (std::size_t track = 0; track < tracks_.size(); ++track)
        byId_.emplace(tracks_[track]->id, track);
    for (std::size_t track = 0; track < tracks_.size(); ++track)
        for (const Clip& clip : tracks_[track]->clips)
            if (const auto source = clip.metatrack() ? find(clip.metatrack()->metatrack) : std::nullopt)
                clips_[*source].push_back({track, clip.metatrack()});
}

std::optional<std::size_t> TrackIndex::find(std::string_view id) const {
    const auto found = byId_.find(id);
    return found == byId_.end() ? std::nullopt : std::optional(found->second);
}

std::size_t TrackIndex::require(std::string_view id) const {
    if (const auto track = find(id))
        return *track;
    throw Error(R"(there is no track "{}")", id);
}

std::size_t TrackIndex::requireMetatrack(std::string_view id) const {
    const std::size_t track = require(id);
    if (track == 0 || tracks_[track]->type != TrackType::metatrack)
        throw Error(R"("{}" is not a metatrack)", tracks_[track]->label());
    return track;
}

std::vector<std::size_t> TrackIndex::outermost(const std::vector<TrackId>& ids) const {
    std::set<std::size_t> inOrder;
    for (const TrackId& id : ids)
        inOrder.insert(require(id));
    if (inOrder.empty() || inOrder.contains(0))
        throw Error("choose one or more tracks other than the master");
    std::vector<std::size_t> tracks;
    for (const std::size_t track : inOrder)
        if (tracks.empty() || !holds(tracks.back(), track))
            tracks.push_back(track);
    return tracks;
}

bool TrackIndex::holds(std::size_t outer, std::string_view id) const {
    const auto inner = find(id);
    return inner && holds(outer, *inner);
}

std::size_t TrackIndex::commonAncestor(std::size_t first, std::size_t second) const {
    while (!holds(first, second))
        first = tracks_[first].parent;
    return first;
}

std::size_t TrackIndex::placeAmongSiblings(std::size_t track) const {
    std::size_t place = 0;
    for (std::size_t sibling = tracks_[track].parent + 1; sibling < track; sibling += sizes_[sibling])
        ++place;
    return place;
}

std::set<std::size_t> TrackIndex::sourcesPlayedBy(std::size_t track) const {
    std::set<std::size_t> sources;
    for (std::vector waiting{track}; !waiting.empty();) {
        const std::span<const PlacedTrack> players = subtree(waiting.back());
        waiting.pop_back();
        for (const PlacedTrack& player : players)
            for (const Clip& clip : player->clips)
                if (const auto source = clip.metatrack() ? find(clip.metatrack()->metatrack) : std::nullopt;
                    source && sources.insert(*source).second)
                    waiting.push_back(*source);
    }
    return sources;
}

std::optional<std::size_t> TrackIndex::busFedByWayOfOutside(std::size_t track) const {
    std::set<std::size_t> senders;
    for (const std::size_t source : sourcesPlayedBy(track)) {
        if (!holds(track, source)) {
            senders.insert(source);
            senders.merge(sourcesPlayedBy(source));
        }
    }
    return busFedBy(senders, track);
}

std::optional<std::size_t> TrackIndex::busFedBy(const std::set<std::size_t>& senders,
                                                std::size_t holder) const {
    for (const std::size_t sender : senders)
        for (const std::size_t bus : busesOutside(sender))
            if (holds(holder, bus))
                return bus;
    return std::nullopt;
}

std::set<std::size_t> TrackIndex::busesOutside(std::size_t track) const {
    std::set<std::size_t> buses;
    for (const PlacedTrack& inner : subtree(track))
        for (const Send& send : inner->sends)
            if (const auto bus = find(send.bus); bus && !holds(track, *bus))
                buses.insert(*bus);
    return buses;
}

} // namespace stretto
