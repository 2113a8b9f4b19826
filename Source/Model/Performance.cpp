#include "Model/Performance.h"

namespace stretto {

Performance::Performance(const Project& project)
    : tracks_(placeTracks(project)),
      expansion_(expand(
          project, [](const Path&) { return std::nullopt; }, Tails::ignored)),
      audible_(audibleInstances(expansion_, tracks_).tracks) {}

std::vector<Performance::SelectedClip> Performance::clips(std::size_t index, std::size_t turn) const {
    Interval<Beats> window = turns(index)[turn].window;
    window.start = std::max(window.start, Beats{0});
    if (window.empty())
        return {};

    std::vector<SelectedClip> clips;
    for (const Clip& clip : track(index).clips) {
        if (const std::optional<PlayedClip> played =
                playedClip(clip, instance(index).transforms[turn], window)) {
            const auto [end, isNew] = sequenceEnds_.try_emplace(played->sequence);
            if (isNew)
                end->second = played->sequence->end();
            clips.push_back({*played, ClipSelection(*played, end->second)});
        }
    }
    std::ranges::stable_sort(
        clips, {}, [](const PlayedClip& clip) { return clip.transform.toOuter(clip.window.start); });
    return clips;
}

} // namespace stretto
