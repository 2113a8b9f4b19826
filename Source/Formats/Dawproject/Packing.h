#pragma once

#include "Formats/Dawproject.h"

namespace stretto::dawproject {

/// Makes a new ZIP file. `progress` is told how much is done, from 0 to 1, and returns false to cancel, as
/// this then does. Its Errors do not name the file.
bool pack(std::span<const Entry> entries, const Path& file, const std::function<bool(double)>& progress = {});

} // namespace stretto::dawproject
