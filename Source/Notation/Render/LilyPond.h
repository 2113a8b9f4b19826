#pragma once

#include "Notation/Score.h"

namespace stretto::notation {

/// A source file for LilyPond 2.24. Whatever the user typed is in quoted strings, and nowhere else.
std::string toLilyPond(const Score& score);

} // namespace stretto::notation
