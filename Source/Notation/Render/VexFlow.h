#pragma once

#include "Notation/Score.h"

namespace stretto::notation {

/// JSON that a page can draw with VexFlow, with a line for each measure. Throws an Error that names the limit
/// when its lists of lyrics would hold too many blanks.
std::string toVexFlow(const Score& score);

} // namespace stretto::notation
