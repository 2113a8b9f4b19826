#pragma once

#include "Model/Renaming.h"

#include <set>

namespace stretto::projectfile {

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
