#include "Formats/ProjectFile/ProcessorIds.h"

#include "Model/TrackTree.h"

namespace stretto::projectfile {

void ProcessorIds::makeUnique(Track& track) {
    ByProcessorId<std::string> newIds;
    std::vector<std::string> repeated;
    for (const ProcessorSettings* processor : processorsOf(track)) {
        newIds[processor->id] = processor->id;
        if (!processor->id.empty() && !used_.insert(processor->id).second)
            repeated.push_back(processor->id);
    }
    for (const std::string& id : repeated)
        newIds[id] = unusedId(id, track);
    renameProcessors(track, [&](const std::string& id) { return newIds[id]; });
}

std::string ProcessorIds::unusedId(const std::string& stem, const Track& track) {
    while (true) {
        std::string id = stem + '-' + std::to_string(++copies_[stem] + 1);
        const auto namesIt = [prefix = id + '.'](const AutomationLane& lane) {
            return lane.target.starts_with(prefix);
        };
        if (std::ranges::none_of(track.automation, namesIt) && used_.insert(id).second)
            return id;
    }
}

} // namespace stretto::projectfile
