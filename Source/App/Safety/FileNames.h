#pragma once

#include "Core/Files.h"

namespace stretto {

/// The same for all names that differ only in case, which some disks take for one name.
std::u32string caselessName(const Path& file);

} // namespace stretto
