#pragma once

#include "Core/Files.h"

namespace stretto {

/// The same for all names that differ only in case, which some disks take for one name.
std::u32string caselessName(const Path& file);

/// Safe on any file system, and short enough for one.
std::string asFileName(std::string name);

/// Where the audio that a saved project makes or collects goes: beside its file.
Path renderFolderOf(const Path& projectFile);

} // namespace stretto
