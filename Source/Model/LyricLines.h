#pragma once

#include "Model/Lyrics.h"

namespace stretto {

/// Sets one singer's syllables, which are in order and as a file has them, in lines. It goes by the breaks
/// that they hold, and where those are too few by rests, punctuation and length.
std::vector<LyricLine> breakIntoLines(std::span<const Lyric> syllables, const TempoMap& tempo);

} // namespace stretto
