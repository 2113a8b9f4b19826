#include "Model/Renaming.h"

namespace stretto {

void renameProcessors(Track& track, const Rename& rename) {
    ByProcessorId<std::string> newIds;
    const auto renameOne = [&](ProcessorSettings& processor) {
        processor.id = newIds.emplace(processor.id, rename(processor.id)).first->second;
    };
    if (track.instrument)
        renameOne(*track.instrument);
    std::ranges::for_each(track.effects, renameOne);
    for (AutomationLane& lane : track.automation)
        if (const auto owner = findTargetOwner(newIds, lane.target); owner != newIds.end())
            lane.target.replace(0, owner->first.size(), owner->second);
}

Track renamedCopyOf(Track track, const Renames& renames) {
    track.id = renames.track(track.id);
    if (!track.device.empty())
        track.device = renames.device(track.device);
    renameProcessors(track, renames.processor);
    for (Send& send : track.sends)
        send.bus = renames.track(send.bus);
    for (Clip& clip : track.clips)
        if (auto* placement = std::get_if<MetatrackClip>(&clip.content))
            placement->metatrack = renames.track(placement->metatrack);
    for (Shared<Track>& child : track.children)
        child = renamedCopyOf(*child, renames);
    // What was frozen was rendered for another place.
    track.frozen.reset();
    return track;
}

} // namespace stretto
