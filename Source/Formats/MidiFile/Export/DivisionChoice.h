#pragma once

#include "Formats/MidiFile/Export/FlatSong.h"

namespace stretto {

/// The header's division: that of an imported file, or else 480 ticks a beat, or the least multiple of one of
/// those, whichever first has all of the song on whole ticks. With none, one of at least 960.
int chooseDivision(const Project& project, const FlatSong& song);

} // namespace stretto
