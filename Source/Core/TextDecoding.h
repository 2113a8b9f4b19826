#pragma once

#include "Core/Bytes.h"

#include <bit>

namespace stretto {

bool isValidUtf8(std::string_view text);

/// Whether a byte of UTF-8 is any but the first of its character.
constexpr bool continuesCharacter(char byte) {
    return (byte & 0xC0) == 0x80;
}

/// As many whole characters from the start of `text` as fit in `mostBytes`.
std::string_view utf8Prefix(std::string_view text, std::size_t mostBytes);

/// The name of the encoding that `sample` is most likely in: "UTF-8" whenever that is valid. Give it
/// all of a file's text, since a few bytes say little.
std::string guessEncoding(std::string_view sample);

/// Valid UTF-8, whatever `text` holds: bytes that mean nothing in `encoding` are read as Windows-1252.
std::string toUtf8(std::string_view text, const std::string& encoding);

/// Valid UTF-8, with U+FFFD for each broken unit.
std::string fromUtf16(std::string_view text, std::endian order);

/// A text file as UTF-8, without its byte-order mark: from UTF-8, UTF-16, UTF-32 or a legacy code page.
std::string decodeTextFile(ByteView contents);

} // namespace stretto
