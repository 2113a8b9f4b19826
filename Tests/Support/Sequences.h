#pragma once

#include "Core/MidiSequence.h"

namespace stretto::test {

/// `channel` counts from 0.
inline Note noteAt(double start, double length, int pitch, int channel = 0, int velocity = 100) {
    return {Beats{start}, Beats{length}, static_cast<std::uint8_t>(pitch),
            static_cast<std::uint8_t>(velocity), static_cast<std::uint8_t>(channel)};
}

inline SequenceEvent eventAt(double beat, std::string_view hex) {
    return {Beats{beat}, MidiMessage(MidiView(fromHex(hex).value()))};
}

} // namespace stretto::test
