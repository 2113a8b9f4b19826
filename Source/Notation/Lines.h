#pragma once

#include "Notation/Text.h"

namespace stretto::notation {

enum class LineKind : std::uint8_t {
    blank,
    directive,
    title,
    commentary,
    /// "###", which other notations put between simultaneous parts.
    partDivider,
    upper,
    content,
    lower,
    lyric
};

/// Indices of lines. Those from `first` up to `content` are upper lines, and those after it, up to `end`,
/// are lower and lyric lines.
struct StaveLines {
    std::uint32_t first = 0;
    std::uint32_t content = 0;
    std::uint32_t end = 0;
    bool opensBlock = false;
};

struct Lines {
    /// One for each line of the text.
    std::vector<LineKind> kinds{};
    std::vector<StaveLines> staves{};
};

/// Tells what each line is. It never fails, so a text with an error can still be highlighted.
Lines sortLines(const Text& text);

} // namespace stretto::notation
