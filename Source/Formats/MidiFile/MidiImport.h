#pragma once

#include "Formats/MidiFile/MidiFile.h"
#include "Model/Project.h"

namespace stretto {

/// A valid project called `name`, with the file's tempo and meter maps and one metatrack of MIDI tracks
/// that share a device for each port. docs/midi-files.md says what goes where.
Project importMidiFile(const MidiFile& file, std::string_view name);

} // namespace stretto
