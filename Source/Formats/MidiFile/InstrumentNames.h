#pragma once

#include "Formats/MidiFile/MidiFileParts.h"

namespace stretto {

/// For each part, what a General MIDI synth plays its first note on, whichever part of that port set the
/// channel up: an instrument or "Drums". A part with no notes is "Setup".
std::vector<std::string_view> instrumentNames(std::span<const MidiFilePart> parts);

} // namespace stretto
