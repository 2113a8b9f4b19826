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

Seconds playedLength(const AudioClip& clip, std::optional<Seconds> fileLength) {
    if (!fileLength)
        return clip.duration.value_or(Seconds{0});
    const Seconds rest = std::max(Seconds{0}, *fileLength - clip.offset);
    return std::min(rest, clip.duration.value_or(rest));
}

Interval<Beats> soundingSpan(const Clip& clip, const Transform& transform, const TempoMap& tempo,
                             const AudioLengths& audioLengths) {
    const Beats start = transform.toOuter(clip.start);
    if (const AudioClip* audio = clip.audio())
        return {start,
                tempo.beatAt(tempo.secondsAt(start) + playedLength(*audio, audioLengths(audio->file)))};
    const Beats length = clip.midi() ? clip.midi()->length : clip.metatrack()->length.value_or(Beats{0});
    return {start, transform.toOuter(clip.start + length)};
}

Beats contentEnd(const Project& project, const AudioLengths& audioLengths) {
    Beats end;
    for (const PlacedTrack& placed : placeTracks(project))
        for (const Clip& clip : placed->clips)
            end = std::max(end, soundingSpan(clip, placed.transform, *project.tempo, audioLengths).end);
    return end;
}

} // namespace stretto
