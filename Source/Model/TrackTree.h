#pragma once

#include "Model/Project.h"

namespace stretto {

/// A track and where it stands in its project, which must outlive this.
struct PlacedTrack {
    const Track* track = nullptr;
    /// The parent's index in the same list. The master is its own parent.
    std::size_t parent = 0;
    /// 0 for the master, 1 for the top level.
    int depth = 0;
    /// From the beats of its content (clips, children, automation) to the project's.
    Transform transform{};

    const Track* operator->() const { return track; }
};

/// The master, then every track, each before its children: the order in which they are shown.
std::vector<PlacedTrack> placeTracks(const Project& project);

/// Null when there is none.
const Track* findTrack(const Project& project, std::string_view id);
/// Null for the master too.
const Track* findParent(const Project& project, std::string_view id);

/// The effects, after the instrument if there is one.
std::vector<const ProcessorSettings*> processorsOf(const Track& track);

} // namespace stretto
