#pragma once

#include "Core/Error.h"
#include "Model/Project.h"

namespace stretto {

/// Whether it ends in .mid, .midi or .kar, in any case.
bool isNameOfMidiFile(const Path& file);

/// Writes the project atomically as a MIDI file of format 0 or 1, with karaoke text if it is named .kar. Any
/// thread. Its warnings and Errors name the file.
Warnings saveMidiFile(const Project& project, const Path& file, int format);

} // namespace stretto
