#pragma once

#include "Core/Bytes.h"

namespace stretto::notation {

/// A file as UTF-8, with no byte-order mark and with "\n" for every kind of line ending. Unlike
/// decodeTextFile(), it guesses no code page: the notation's rules name one encoding for each file.
std::string decode(ByteView contents);

/// With "\n" for every kind of line ending.
std::string withPlainLineEndings(std::string_view text);

/// The length of the line ending that `text` begins with, or 0.
std::size_t lineEndingLength(std::string_view text);

struct Character {
    char32_t code = 0;
    /// In bytes.
    std::size_t length = 0;
};

/// `text` is UTF-8, and not empty.
Character firstCharacter(std::string_view text);

} // namespace stretto::notation
