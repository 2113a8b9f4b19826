#include "Model/Solo.h"

#include <algorithm>
#include <ranges>

namespace stretto {
namespace {

Audibility neededBySolos(std::span<const SoloNode> tracks, std::span<const std::size_t> renderOrder) {
    // A solo reaches all that feeds it: a metatrack's descendants, and what is sent to a bus.
    std::vector<bool> soloed(tracks.size());
    // What is inside a soloed metatrack keeps its buses; what is sent to a soloed bus does not.
    std::vector<bool> keepsSends(tracks.size());
    for (std::size_t index = 1; index < tracks.size(); ++index)
        keepsSends[index] = soloed[index] = tracks[index].solo || soloed[tracks[index].parent];
    const auto isSoloed = [&](std::size_t track) -> bool { return soloed[track]; };
    for (const std::size_t track : renderOrder | std::views::reverse)
        soloed[track] = soloed[track] || soloed[tracks[track].parent] ||
                        std::ranges::any_of(tracks[track].sendTargets, isSoloed);

    std::vector<bool> needed = soloed;
    for (const std::size_t track : renderOrder) {
        const std::size_t parent = tracks[track].parent;
        needed[parent] = needed[parent] || needed[track];
        if (!keepsSends[track])
            continue;
        keepsSends[parent] = true;
        for (const std::size_t bus : tracks[track].sendTargets)
            needed[bus] = keepsSends[bus] = true;
    }
    return {needed, soloed};
}

} // namespace

Audibility audibleAmong(std::span<const SoloNode> tracks, std::span<const std::size_t> renderOrder) {
    Audibility heard = neededBySolos(tracks, renderOrder);
    if (const bool anySolo = heard.tracks.front(); !anySolo)
        heard.clips = heard.tracks = std::vector(tracks.size(), true);
    for (std::size_t index = 0; index < tracks.size(); ++index)
        heard.tracks[index] =
            heard.tracks[index] && !tracks[index].mute && heard.tracks[tracks[index].parent];
    return heard;
}

} // namespace stretto
