#pragma once

#include "Formats/MidiFile/MidiFile.h"
#include "Model/Project.h"

namespace stretto {

struct MidiExportOptions {
    /// 1 for a track of the file to each of the song's, or 0 for one track and one port.
    int format = 1;
    /// Also sets the lyrics out as a .kar file has them.
    bool isKaraoke = false;
};

/// What the project would send if each of its synths were behind a port, for writeMidiFile(). The warnings
/// say what a MIDI file cannot hold; docs/midi-files.md says what goes where. The project passes validate().
/// Throws an Error for a song too large or too long for a file.
MidiFile exportMidiFile(const Project& project, const MidiExportOptions& options = {});

} // namespace stretto
