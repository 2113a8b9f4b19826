#pragma once

#include "Notation/Lines.h"
#include "Notation/Melody.h"

namespace stretto::notation {

/// Applies the lines above and below each content line to its notes, by column: octave marks, slurs, beat
/// groups, ornaments, captions and lyrics. Throws a NotationError.
Melody withMarks(Melody melody, const Text& text, const Lines& lines, Problems& warnings);

} // namespace stretto::notation
