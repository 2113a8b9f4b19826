#pragma once

#include <span>
#include <vector>

namespace stretto {

/// A track as muting and soloing see it. Tracks are named by their index: the master is 0, and each comes
/// after its parent.
struct SoloNode {
    std::size_t parent = 0;
    std::span<const std::size_t> sendTargets{};
    bool mute = false;
    bool solo = false;
};

/// By track.
struct Audibility {
    std::vector<bool> tracks;
    /// A solo may need a track only as the way out for what feeds it, and then its own clips stay silent.
    std::vector<bool> clips;
};

/// `renderOrder` has each after all that feed it.
Audibility audibleAmong(std::span<const SoloNode> tracks, std::span<const std::size_t> renderOrder);

} // namespace stretto
