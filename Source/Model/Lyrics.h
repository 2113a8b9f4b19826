#pragma once

#include "Model/Project.h"

namespace stretto {

/// One line of a song's words, short enough to be read at a glance.
struct LyricLine {
    /// Never empty, and in the project's beats. Put end to end they spell the line: each has the space that
    /// follows it, and none has a line break or any other control character.
    std::vector<Lyric> syllables{};
    /// Whether a gap belongs above it.
    bool startsVerse = false;

    Beats start() const { return syllables.front().beat; }
    std::string text() const;
    /// How many syllables have begun by `beat`.
    std::size_t sungAt(Beats beat) const;

    bool operator==(const LyricLine&) const = default;
};

/// The words as they are sung, through transforms and metatrack clips, with each line after the one before.
/// Where several tracks have words at once, those of one that is heard, and then of the fullest, are given.
/// A muted track keeps its words, and a muted metatrack or clip does not. The project passes validate().
std::vector<LyricLine> lyricsOf(const Project& project);

/// The index of the last line to have begun by `beat`, or 0 before the first.
std::size_t lineAt(std::span<const LyricLine> lines, Beats beat);

} // namespace stretto
