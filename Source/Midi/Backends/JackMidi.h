#pragma once

#include "Midi/Backends/JackClient.h"
#include "Midi/MidiInput.h"
#include "Midi/MidiOutput.h"

// JACK MIDI ports that keep each message's frame, which RtMidi cannot. These throw an Error.

namespace stretto {

/// With no `peer`, it is left for others to connect to.
std::unique_ptr<MidiOutput> openJackMidiOutput(std::shared_ptr<JackClient> client, const std::string& peer);

std::shared_ptr<MidiInput> openJackMidiInput(std::shared_ptr<JackClient> client, const std::string& peer);

} // namespace stretto
