#pragma once

#include "Core/Error.h"
#include "Core/Files.h"

#include <functional>

// What it takes, beyond an AtomicFile, to write among files that matter.

namespace stretto {

/// From AtomicFile::commit(): the new file has taken its place, but the disk could not promise to keep it.
class UnconfirmedWrite : public Error {
public:
    using Error::Error;
};

/// Where a write to `path` lands: absolute, and past every symbolic link, even one that leads to nothing yet.
Path followLinks(const Path& path);

/// By their names alone. Both are absolute and normal.
bool isInside(const Path& file, const Path& folder);

/// What a folder holds, in order of name. Nothing when it cannot be read.
std::vector<Path> contentsOf(const Path& folder);

/// Removes what AtomicFiles left in the folder because their programs were killed.
void removeAbandonedParts(const Path& folder);

/// Removes what this program's own AtomicFiles have written. It is for a handler of a fatal signal.
void removeOwnParts() noexcept;

enum class Duplication {
    copy,
    /// A second name for the same data where the disk allows it, which takes no time and no room.
    linkOrCopy
};

/// Is told how many more bytes are done, and returns false to cancel.
using CopyProgress = std::function<bool(std::size_t)>;

/// Makes `to`, with the permissions and the time of `from`, and puts it on the disk. It never replaces a
/// file. When it is cancelled it returns false; then, and when it throws an Error, it has made nothing.
bool duplicateFile(const Path& from, const Path& to, Duplication how, const CopyProgress& progress = {});

} // namespace stretto
