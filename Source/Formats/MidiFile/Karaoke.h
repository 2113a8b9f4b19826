#pragma once

#include "Core/MidiSequence.h"

// A .kar file has its words in text events. A line begins with "/", a verse with "\" and a header with "@".

namespace stretto {

bool startsKaraokeLine(std::string_view text);
/// Whether it is the header that gives a title or a language.
bool isKaraokeTitle(std::string_view text);

/// These two trade the marks for line breaks, of which a verse has two, and back.
std::string fromKaraoke(std::string syllable);
std::string toKaraoke(std::string syllable);

/// Whether the sequence's lyrics were imported from text events.
bool hasKaraokeLyrics(const MidiSequence& sequence);

} // namespace stretto
