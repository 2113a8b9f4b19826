#include "Model/ClipTiers.h"

#include <algorithm>
#include <span>

namespace stretto {
namespace {

/// Clips that follow one another may overlap by this much, from rounding to frames.
constexpr Beats touchingClips{1e-3};

bool wouldHide(const StackedClip& later, const StackedClip& earlier) {
    return (later.span.start - earlier.span.start) * 16.0 <
           std::min(later.span.length(), earlier.span.length());
}

void assignTiers(std::span<StackedClip> pile, const Track& track) {
    const auto isHeard = [&](const StackedClip& clip) { return !track.clips[clip.index].mute; };
    const bool isAllMuted = std::ranges::none_of(pile, isHeard);
    const StackedClip* top = nullptr;
    std::vector<Beats> tierEnds;
    for (StackedClip& clip : pile) {
        if ((isAllMuted || isHeard(clip)) && !(top && wouldHide(clip, *top))) {
            top = &clip;
            continue;
        }
        const auto free = std::ranges::find_if(tierEnds, [&](Beats end) { return end <= clip.span.start; });
        clip.tier = static_cast<int>(free - tierEnds.begin()) + 1;
        (free == tierEnds.end() ? tierEnds.emplace_back() : *free) = clip.span.end - touchingClips;
    }
    for (StackedClip& clip : pile)
        clip.lowerTiers = static_cast<int>(tierEnds.size());
}

} // namespace

std::vector<StackedClip> stackClips(const PlacedTrack& track, const ClipTiming& timing) {
    std::vector<StackedClip> clips;
    clips.reserve(track->clips.size());
    for (const Clip& clip : track->clips)
        clips.push_back({clips.size(), timing.span(clip, track.transform)});
    std::ranges::stable_sort(clips, {}, [](const StackedClip& clip) { return clip.span.start; });
    for (auto first = clips.begin(); first != clips.end();) {
        auto last = first + 1;
        for (Beats end = first->span.end; last != clips.end() && last->span.start + touchingClips < end;
             ++last)
            end = std::max(end, last->span.end);
        assignTiers({first, last}, *track.track);
        first = last;
    }
    return clips;
}

} // namespace stretto
