#pragma once

#include "Model/Track.h"

#include <functional>
#include <map>

namespace stretto {

/// Something known of each of a track's processors, by its id.
template <typename Value>
using ByProcessorId = std::map<std::string, Value, std::less<>>;

/// The entry of the processor that an automation target names, or end(). Both an id and a plug-in's
/// parameter may have dots of their own, so the longest id that fits is taken.
template <typename Value>
auto findTargetOwner(const ByProcessorId<Value>& processors, std::string_view target) {
    for (std::size_t dot = 0; (dot = target.rfind('.')) != std::string_view::npos;) {
        target = target.substr(0, dot);
        if (const auto found = processors.find(target); found != processors.end())
            return found;
    }
    return processors.end();
}

/// Gives the name that is to take the place of one, which may be the same.
using Rename = std::function<std::string(const std::string&)>;

/// Gives the track's own processors other ids, and has its automation follow.
void renameProcessors(Track& track, const Rename& rename);

struct Renames {
    Rename track;
    Rename processor;
    Rename device;
};

/// The track and all that it holds, with their sends, clips and automation following. None is frozen.
Track renamedCopyOf(Track track, const Renames& renames);

} // namespace stretto
