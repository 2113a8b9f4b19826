#pragma once

#include "Model/FileReferences.h"

namespace stretto {

/// Given that the file `lost` is now at `found`, works out where the other `missing` ones are. It looks where
/// the same move would have taken each, and then beside `found`, with names in any case. It gives no file to
/// two of them, and does not guess between two of one name. The result includes `lost`.
FileMoves findNeighbours(const Path& lost, const Path& found, const std::vector<Path>& missing);

} // namespace stretto
