#pragma once

#include "Formats/MidiFile/MidiFileParts.h"
#include "Formats/MidiFile/MidiFileText.h"

namespace stretto {

/// Gives each track's lyrics and other meta events to its first part. Those of a track that has no part go to
/// the first part with notes, which grows to last as long. Tempo, meter, port and the names that parts take
/// are left out, since a project has places of its own for them. There must be at least one part.
void addMetaEvents(std::vector<MidiFilePart>& parts, const MidiFile& file, const MidiFileText& text);

} // namespace stretto
