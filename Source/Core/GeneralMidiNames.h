#pragma once

#include <string_view>

namespace stretto {

/// The General MIDI instrument of a program number from 0 to 127.
std::string_view generalMidiName(int program);

} // namespace stretto
