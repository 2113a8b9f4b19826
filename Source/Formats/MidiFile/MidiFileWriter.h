#pragma once

#include "Formats/MidiFile/MidiFile.h"

namespace stretto {

/// The bytes of a Standard MIDI File of format 0 or 1, with at most 65,535 tracks. A gap too long for one
/// delta is bridged with empty text events. Throws an Error when it would pass the limit for a MIDI file.
Bytes writeMidiFile(const MidiFile& file);

/// Throws that Error if a file of this size would pass the limit.
void requireWritableSize(std::size_t bytes);

} // namespace stretto
