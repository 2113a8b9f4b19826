#pragma once

#include "Notation/Directives.h"
#include "Notation/Form.h"
#include "Notation/Rhythm.h"

// The way in to the notation, whose rules are in docs/notation.md. Every stage is a pure function:
//
//   bytes ─ decode() ─ Text ─ sortLines() ─ readHeading() ─ parseMelody() ─ withMarks() ─ timeMelody()
//         ─ formOf() ─ Score ─┬─ playOut() ─ toSequence()
//                             └─ sheetOf() ─ toLilyPond(), toVexFlow()

namespace stretto::notation {

/// All that a text says, and all that a renderer needs.
struct Score {
    Heading heading{};
    Melody melody{};
    Rhythm rhythm{};
    Form form{};
    /// In the order of the text.
    Problems warnings{};
};

/// Throws an Error that names the limit if this UTF-8 is too long for readScore().
void checkLength(std::string_view text);

/// Takes UTF-8. Throws a NotationError: the first that the earliest stage finds.
Score readScore(std::string_view text);
/// For a caller that has run the first stages already.
Score readScore(const Text& text, const Lines& lines);

} // namespace stretto::notation
