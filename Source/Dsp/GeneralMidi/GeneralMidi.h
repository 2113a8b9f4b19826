#pragma once

#include "Dsp/ProcessorType.h"

namespace stretto {

/// A General MIDI synth with one output for each of its 16 channels. Events take effect at the next
/// multiple of 64 frames.
extern const ProcessorType generalMidiType;
/// The same with half the voices. Two of these can play one device on two threads.
extern const ProcessorType halfGeneralMidiType;

} // namespace stretto
