#pragma once

#include "Dsp/ProcessorType.h"

namespace stretto {

/// A General MIDI synth with one output for each of its 16 channels. Events take effect at the next
/// multiple of 64 frames.
extern const ProcessorType generalMidiType;

} // namespace stretto
