#pragma once

#include "Model/TrackTree.h"

namespace stretto {

/// How sound flows between a project's tracks, which are named by their index in placeTracks().
class Routing {
public:
    /// Throws an Error for a send to something that is not a bus, a clip of something that is not a
    /// metatrack, and a cycle, naming its tracks. The project must outlive this.
    explicit Routing(const Project& project);

    const std::vector<PlacedTrack>& tracks() const { return tracks_; }
    /// Where each of the track's sends goes.
    const std::vector<std::size_t>& sendTargets(std::size_t track) const { return sendTargets_[track]; }
    /// The source of each of the track's metatrack clips.
    const std::vector<std::size_t>& clipSources(std::size_t track) const { return clipSources_[track]; }
    /// Every track after all that it needs, so the master is last.
    const std::vector<std::size_t>& renderOrder() const { return renderOrder_; }

    /// Which tracks are heard, after every mute and solo.
    std::vector<bool> audible() const;

private:
    using Links = std::vector<std::vector<std::size_t>>;

    void link();
    void order();

    std::vector<PlacedTrack> tracks_;
    Links sendTargets_;
    Links clipSources_;
    /// A metatrack's children, or the tracks that send to a bus.
    Links feeders_;
    std::vector<std::size_t> renderOrder_;
};

} // namespace stretto
