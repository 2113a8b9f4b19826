#include "Model/Takes/Choosing.h"

#include "Core/Error.h"
#include "Model/Edits.h"
#include "Model/Takes/ClipStack.h"
#include "Model/Takes/TakeNames.h"

namespace stretto {

ClipRefs alternativesTo(const Project& project, const ClipRef& clip, const AudioLengths& audioLengths) {
    const Clip* own = findClip(project, clip);
    if (!own)
        return {};
    const ClipStack stack(project, clip.track, audioLengths);
    const Interval<Beats> span = stack.spanOf(*own);
    ClipRefs found;
    for (std::size_t index = 0; index < stack.clips.size(); ++index)
        if (const Clip& other = stack.clips[index];
            index == clip.index ||
            (ClipStack::areRivals(*own, other) && stack.overlap(span, stack.spanOf(other))))
            found.push_back({clip.track, index});
    std::ranges::stable_sort(found, {}, [&](const ClipRef& one) {
        const Clip& other = stack.clips[one.index];
        return std::tuple(takeNameOf(other).value_or(TakeName{}).number, other.name, other.start);
    });
    return found;
}

EditedClips useTake(const Project& project, const ClipRef& clip, const AudioLengths& audioLengths) {
    const Clip* chosen = findClip(project, clip);
    if (!chosen)
        throw Error("that take is no longer there");
    ClipStack stack(project, clip.track, audioLengths);
    stack.clips.erase(stack.clips.begin() + static_cast<std::ptrdiff_t>(clip.index));
    stack.putOnTop(*chosen);
    stack.mendLast();
    return {withTrack(project, clip.track, [&](Track& track) { track.clips = stack.clips; }),
            {{clip.track, stack.clips.size() - 1}}};
}

} // namespace stretto
