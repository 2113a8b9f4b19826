#pragma once

#include "Midi/Backends/JackClient.h"
#include "Midi/MidiInput.h"
#include "Midi/MidiOutput.h"

// MIDI ports through RtMidi: those of the JACK server if one is given, and otherwise ALSA's. The functions
// that open throw an Error.

namespace stretto {

bool hasAlsaSequencer();
std::vector<std::string> alsaOutputNames();
std::vector<std::string> alsaInputNames();

/// With no `name`, it is left for others to connect to.
std::unique_ptr<MidiOutput> openRtMidiOutput(const std::string& name, std::shared_ptr<JackClient> jack);

std::shared_ptr<MidiInput> openRtMidiInput(const std::string& name, std::shared_ptr<JackClient> jack);

} // namespace stretto
