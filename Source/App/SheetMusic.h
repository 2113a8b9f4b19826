#pragma once

#include "App/Engraving.h"
#include "Core/Error.h"
#include "Core/Files.h"

namespace stretto {

/// Whether the name ends in .ly, .json or .pdf.
bool isSheetMusicName(const Path& file);

/// Writes a notation file as LilyPond, VexFlow JSON or PDF, by the name of `output`: whole, or not at all.
/// Gives the warnings, or nothing if it was cancelled. Those and its Errors start with a file's name.
std::optional<Warnings> convertToSheetMusic(const Path& file, const Path& output, const Progress& progress);

} // namespace stretto
