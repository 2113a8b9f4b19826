#pragma once

#include "App/Export.h"
#include "Model/FileReferences.h"

namespace stretto {

struct Collection {
    FileMoves moves{};
    /// Those that could not be collected because they are not there.
    std::vector<Path> missing{};
};

/// Copies each file that the project needs from outside the folder of `projectFile` into its audio folder,
/// on the calling thread. Returns nothing when cancelled. Then, and when it throws an Error, it leaves no
/// copy.
std::optional<Collection> collectFiles(const Project& project, const Path& projectFile,
                                       const Progress& progress = {});

} // namespace stretto
