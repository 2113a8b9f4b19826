#pragma once

#include "Notation/Lines.h"
#include "Notation/Melody.h"

namespace stretto::notation {

/// Builds the syntax tree from the content lines alone. With no `system`, their pitches decide it. Throws a
/// NotationError.
Melody parseMelody(const Text& text, const Lines& lines, std::optional<System> system);

} // namespace stretto::notation
