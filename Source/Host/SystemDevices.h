#pragma once

#include "App/Devices.h"

namespace stretto {

/// The machine's sound devices, through JUCE, and its MIDI ports. Use it on the main thread.
std::unique_ptr<Devices> makeSystemDevices();

} // namespace stretto
