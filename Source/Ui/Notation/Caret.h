#pragma once

#include "Notation/Draft.h"

// Moving about in a text by the notation's own lines and columns.

namespace stretto::ui {

/// A typed character, with those that are attached to it.
struct TypedCharacter {
    /// Its cells, and its bytes.
    notation::Span cells;
    notation::Span bytes;
    int column = 1;
    int width = 1;
};

/// The one that covers a column, unless the line ends before that.
std::optional<TypedCharacter> characterAt(const notation::Text& text, notation::Place place);

struct Caret {
    /// In bytes.
    std::size_t offset = 0;
    /// How many columns it is past the end of its line. Typing there fills them with spaces, so that a mark
    /// can be put straight above or below its note.
    int overhang = 0;

    bool operator==(const Caret&) const = default;
};

notation::Place placeOf(const notation::Text& text, Caret caret);
/// As near as there is room for. It overhangs only on the lines that marks go on.
Caret caretAt(const notation::Draft& draft, notation::Place place);

/// One character on, or back. A line ending is one.
Caret nextCaret(const notation::Text& text, Caret caret);
Caret previousCaret(const notation::Text& text, Caret caret);
/// Past the next word, or to the start of the last.
Caret nextWordCaret(const notation::Text& text, Caret caret);
Caret previousWordCaret(const notation::Text& text, Caret caret);

/// The end of what differs in `after`: where the caret belongs after an undo.
Caret caretAfterChange(std::string_view before, std::string_view after);

} // namespace stretto::ui
