#pragma once

#include "Midi/MidiPortDirectory.h"

namespace stretto {

/// The machine's ALSA and JACK ports. The virtual output is JACK's while a server runs, and otherwise ALSA's.
std::unique_ptr<MidiPortDirectory> makeSystemPorts();

} // namespace stretto
