#pragma once

#include "Model/Track.h"

#include <set>

namespace stretto::projectfile {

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

/// Whoever copies a track in a text editor copies its processors' ids, which a project needs to differ.
class ProcessorIds {
public:
    /// Renames the processors whose ids an earlier track had, and has their automation follow.
    void makeUnique(Track& track);

private:
    /// Nor does any lane of the track name it.
    std::string unusedId(const std::string& stem, const Track& track);

    std::set<std::string> used_;
    std::map<std::string, std::size_t> copies_;
};

} // namespace stretto::projectfile
