#pragma once

#include "Midi/MidiPortDirectory.h"

namespace stretto {

/// The machine's ALSA and JACK ports, through RtMidi.
std::unique_ptr<MidiPortDirectory> makeRtMidiPorts();

} // namespace stretto
