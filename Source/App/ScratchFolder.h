#pragma once

#include "Core/FileLocks.h"

#include <optional>

namespace stretto {

/// A folder of Stretto's own that goes, with all it holds, when this does. Making one also removes those that
/// killed programs have left.
class ScratchFolder {
public:
    /// Throws an Error when it cannot be made.
    ScratchFolder();
    ~ScratchFolder();
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;

    const Path& path() const { return path_; }

private:
    bool tryToMakeIn(const Path& root);

    Path path_;
    std::optional<FileLock> lock_;
};

} // namespace stretto
