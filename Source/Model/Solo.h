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

/// Which tracks are heard. `renderOrder` has each after all that feed it.
std::vector<bool> audibleAmong(std::span<const SoloNode> tracks, std::span<const std::size_t> renderOrder);

} // namespace stretto
