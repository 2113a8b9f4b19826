#pragma once

#include "Formats/MidiFile/MidiFile.h"
#include "Formats/MidiFile/MidiFileError.h"

namespace stretto {

/// Reads all the music that can be read, with a warning for each kind of damage, in time proportional to
/// the file's size. Throws a MidiFileError when there is none to read.
MidiFile readMidiFile(ByteView bytes);

/// Whether a file that begins with `start` (64 KB is plenty) is a MIDI file, perhaps wrapped or damaged.
/// A file of another kind that merely contains one is not.
bool looksLikeMidi(ByteView start);

} // namespace stretto
