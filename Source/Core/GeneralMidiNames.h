#pragma once

#include <string_view>

namespace stretto {

/// The General MIDI instrument of a program number from 0 to 127.
std::string_view generalMidiName(int program);

/// What a part is called when only its sound is known.
inline std::string_view nameForPart(int program, bool isDrums) {
    return isDrums ? "Drums" : generalMidiName(program);
}

} // namespace stretto
