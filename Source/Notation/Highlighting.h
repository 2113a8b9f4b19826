#pragma once

#include "Notation/Lines.h"

namespace stretto::notation {

/// What a character does, for an editor to colour it by.
enum class Role : std::uint8_t {
    commentary,
    title,
    name,
    value,
    pitch,
    rhythm,
    barline,
    mark,
    caption,
    lyric
};

/// One for each of the line's cells.
std::vector<Role> rolesOf(const Run& line, LineKind kind);

} // namespace stretto::notation
