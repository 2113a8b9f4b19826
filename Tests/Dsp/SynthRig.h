#pragma once

#include "Rig.h"

namespace stretto::test {

/// The peak of a plainSynth() note at full velocity: the default channel volume of 100, squared.
inline constexpr double fullNote = 100.0 * 100 / (127 * 127);

/// A sine at 0 dB that starts and stops as fast as it can.
inline Rig plainSynth(int sampleRate = testRate) {
    return Rig{"synth",
               {{"waveform", 0}, {"attackSeconds", 0}, {"sustain", 1}, {"releaseSeconds", 0}, {"levelDb", 0}},
               sampleRate};
}

/// Key 69 on the first channel.
inline MidiView concertA(int velocity = 127) {
    return MidiView::noteOn(0, 69, velocity);
}

} // namespace stretto::test
