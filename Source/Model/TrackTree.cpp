#include "Model/TrackTree.h"

namespace stretto {
namespace {

void placeChildren(std::size_t parentIndex, std::vector<PlacedTrack>& placed) {
    const PlacedTrack parent = placed[parentIndex];
    for (const Shared<Track>& child : parent->children) {
        placed.push_back(
            {child.get(), parentIndex, parent.depth + 1, parent.transform.around(child->transform)});
        placeChildren(placed.size() - 1, placed);
    }
}

template <typename Predicate>
const Track* findBelow(const Track& track, const Predicate& matches) {
    if (matches(track))
        return &track;
    for (const Shared<Track>& child : track.children)
        if (const Track* found = findBelow(*child, matches))
            return found;
    return nullptr;
}

} // namespace

std::vector<PlacedTrack> placeTracks(const Project& project) {
    std::vector<PlacedTrack> placed{{.track = project.master.get()}};
    placeChildren(0, placed);
    return placed;
}

const Track* findTrack(const Project& project, std::string_view id) {
    return findBelow(*project.master, [id](const Track& track) { return track.id == id; });
}

const Track* findParent(const Project& project, std::string_view id) {
    return findBelow(*project.master, [id](const Track& track) {
        return std::ranges::any_of(track.children,
                                   [id](const Shared<Track>& child) { return child->id == id; });
    });
}

std::vector<const ProcessorSettings*> processorsOf(const Track& track) {
    std::vector<const ProcessorSettings*> processors;
    if (track.instrument)
        processors.push_back(&*track.instrument);
    for (const ProcessorSettings& effect : track.effects)
        processors.push_back(&effect);
    return processors;
}

} // namespace stretto
