#pragma once

#include "Model/TrackTree.h"

#include <functional>
#include <set>
#include <span>
#include <unordered_map>

namespace stretto {

/// Answers questions about a project's tree. A track is named by its index in placeTracks(), so the master
/// is 0. The project must outlive this, and need not be valid.
class TrackIndex {
public:
    explicit TrackIndex(const Project& project);

    std::span<const PlacedTrack> all() const { return tracks_; }
    const PlacedTrack& operator[](std::size_t track) const { return tracks_[track]; }

    std::optional<std::size_t> find(std::string_view id) const;
    /// These throw an Error when there is no such track. The master does not count as a metatrack.
    std::size_t require(std::string_view id) const;
    std::size_t requireMetatrack(std::string_view id) const;
    /// Those of the tracks that are not inside another of them, from top to bottom. Refuses the master.
    std::vector<std::size_t> outermost(const std::vector<TrackId>& ids) const;

    /// The track, and then all that it holds.
    std::span<const PlacedTrack> subtree(std::size_t track) const {
        return all().subspan(track, sizes_[track]);
    }
    /// A track holds itself.
    bool holds(std::size_t outer, std::size_t inner) const {
        return outer <= inner && inner < outer + sizes_[outer];
    }
    bool holds(std::size_t outer, std::string_view id) const;
    std::size_t commonAncestor(std::size_t first, std::size_t second) const;
    std::size_t placeAmongSiblings(std::size_t track) const;

    struct ClipOfSource {
        std::size_t track = 0;
        const MetatrackClip* clip = nullptr;
    };
    const std::vector<ClipOfSource>& clipsOf(std::size_t source) const { return clips_[source]; }
    /// The metatracks that are played by clips in `track`, or by clips in those, and so on.
    std::set<std::size_t> sourcesPlayedBy(std::size_t track) const;

    /// A bus in `holder` that is among the busesOutside() one of `senders`.
    std::optional<std::size_t> busFedBy(const std::set<std::size_t>& senders, std::size_t holder) const;
    /// A bus in `track` that its clips feed by way of a metatrack outside it. They would not feed a copy's.
    std::optional<std::size_t> busFedByWayOfOutside(std::size_t track) const;
    /// The buses outside the track that are sent sound by it or by the tracks inside it.
    std::set<std::size_t> busesOutside(std::size_t track) const;

private:
    std::vector<PlacedTrack> tracks_;
    std::vector<std::size_t> sizes_;
    std::vector<std::vector<ClipOfSource>> clips_;
    std::unordered_map<std::string_view, std::size_t> byId_;
};

} // namespace stretto
