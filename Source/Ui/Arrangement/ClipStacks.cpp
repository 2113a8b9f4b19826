#include "Ui/Arrangement/ClipStacks.h"

namespace stretto::ui {

const ClipStacks::Stack& ClipStacks::stackOf(const TrackId& track) {
    // A paint or a click can come between an edit and the refresh that follows it.
    if (const Project& project = session_.project();
        project.master.get() != master_.get() || project.tempo.get() != tempo_.get()) {
        master_ = project.master;
        tempo_ = project.tempo;
        clear();
    }
    const auto [entry, isNew] = stacks_.try_emplace(track);
    Stack& stack = entry->second;
    if (isNew) {
        stack.clips = stackClips(session_.track(track), session_.timing());
        for (const StackedClip& clip : stack.clips)
            stack.endsSoFar.push_back(
                stack.endsSoFar.empty() ? clip.span.end : std::max(stack.endsSoFar.back(), clip.span.end));
    }
    return stack;
}

std::span<const StackedClip> ClipStacks::around(const TrackId& track, Interval<Beats> span) {
    const Stack& stack = stackOf(track);
    const auto first = stack.clips.begin() +
                       (std::ranges::lower_bound(stack.endsSoFar, span.start) - stack.endsSoFar.begin());
    return {first, std::partition_point(first, stack.clips.end(), [&](const StackedClip& clip) {
                return clip.span.start <= span.end;
            })};
}

std::optional<Interval<Beats>> ClipStacks::extentOf(const TrackId& metatrack) {
    std::optional<Interval<Beats>> extent;
    for (const ShownTrack& inner : session_.outline().descendants(metatrack)) {
        if (inner->clips.empty())
            continue;
        const Stack& stack = stackOf(inner->id);
        const Interval span{stack.clips.front().span.start, stack.endsSoFar.back()};
        extent =
            extent ? Interval{std::min(extent->start, span.start), std::max(extent->end, span.end)} : span;
    }
    return extent;
}

} // namespace stretto::ui
